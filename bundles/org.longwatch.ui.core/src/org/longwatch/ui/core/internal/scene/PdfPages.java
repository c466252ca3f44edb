package org.longwatch.ui.core.internal.scene;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.IntSummaryStatistics;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;

/**
 * Turns a page of a PDF into a picture. A refusal is an {@link IllegalArgumentException} with the cause for the user.
 */
public final class PdfPages {
    /** A line of 10 cm still shows on a site of 300 m. */
    private static final int LONGER_SIDE = 3000;

    private static final int WHITE = 0xffffffff;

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

    /** A PNG of a page, which is counted from 1, without its blank margins. It may take seconds. */
    public static byte[] picture(byte[] pdf, int page) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            if (page > document.getNumberOfPages()) {
                throw new IllegalArgumentException("it has no page " + page);
            }
            PDRectangle paper = document.getPage(page - 1).getCropBox();
            float side = Math.max(paper.getWidth(), paper.getHeight());
            if (!(side > 0)) {
                throw new IllegalArgumentException("page " + page + " has no size");
            }
            PDFRenderer renderer = new PDFRenderer(document);
            renderer.setSubsamplingAllowed(true);
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(trimmed(renderer.renderImage(page - 1, LONGER_SIDE / side)), "png", out);
            }
            return png.toByteArray();
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    private static BufferedImage trimmed(BufferedImage page) {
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
        return page.getSubimage(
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
