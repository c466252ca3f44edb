package org.longwatch.site.internal.pdf;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;

/**
 * Reads a page of a PDF, as a picture or as lines. A refusal is an {@link IllegalArgumentException} with the
 * cause for the user.
 */
public final class PdfPages {
    /** A line of 10 cm still shows on a site of 300 m. */
    private static final int LONGER_SIDE = 3000;

    private static final int WHITE = 0xffffffff;

    /** The library tells of every font that it lacks, which says nothing about walls. */
    private static final Logger CHATTER = Logger.getLogger("org.apache.pdfbox");

    static {
        CHATTER.setLevel(Level.OFF);
    }

    /**
     * A page without its blank margins.
     *
     * @param toPixels from the points of a {@link PdfDrawing}
     */
    public record Scan(byte[] png, AffineTransform toPixels) {}

    private PdfPages() {}

    public static int count(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            if (document.getNumberOfPages() < 1) {
                throw new IllegalArgumentException("it has no pages");
            }
            return document.getNumberOfPages();
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** Pages are counted from 1. */
    public static PdfDrawing drawing(byte[] pdf, int page) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            requirePage(document, page);
            return PdfDrawing.of(document, page);
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** It may take seconds. */
    public static Scan picture(byte[] pdf, int page) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            requirePage(document, page);
            PDRectangle paper = document.getPage(page - 1).getCropBox();
            float side = Math.max(paper.getWidth(), paper.getHeight());
            if (!(side > 0)) {
                throw new IllegalArgumentException("page " + page + " has no size");
            }
            PDFRenderer renderer = new PDFRenderer(document);
            renderer.setSubsamplingAllowed(true);
            float scale = LONGER_SIDE / side;
            BufferedImage whole = renderer.renderImage(page - 1, scale);
            Rectangle inked = inked(whole);
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(whole.getSubimage(inked.x, inked.y, inked.width, inked.height), "png", out);
            }
            return new Scan(
                    png.toByteArray(), new AffineTransform(scale, 0, 0, -scale, -inked.x, whole.getHeight() - inked.y));
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    private static void requirePage(PDDocument document, int page) {
        if (page > document.getNumberOfPages()) {
            throw new IllegalArgumentException("it has no page " + page);
        }
    }

    private static Rectangle inked(BufferedImage page) {
        IntSummaryStatistics columns = new IntSummaryStatistics();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        int[] pixels = new int[page.getWidth()];
        for (int y = 0; y < page.getHeight(); y++) {
            page.getRGB(0, y, pixels.length, 1, pixels, 0, pixels.length);
            for (int x = 0; x < pixels.length; x++) {
                if (pixels[x] != WHITE) {
                    columns.accept(x);
                    rows.accept(y);
                }
            }
        }
        if (rows.getCount() == 0) {
            throw new IllegalArgumentException(
                    "that page is blank, or holds only a JBIG2 or JPEG 2000 scan; export it as PNG");
        }
        return new Rectangle(
                columns.getMin(),
                rows.getMin(),
                columns.getMax() - columns.getMin() + 1,
                rows.getMax() - rows.getMin() + 1);
    }

    private static IllegalArgumentException refusal(IOException e) {
        return new IllegalArgumentException(
                e instanceof InvalidPasswordException
                        ? "it needs a password; save a copy without one"
                        : "it is not a whole PDF",
                e);
    }
}
