package org.longwatch.site.internal.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.longwatch.model.internal.geometry.Spot;

/**
 * What is drawn on a page, in points from its bottom left corner as it is shown.
 *
 * @param layers the straight sides, each two spots, by the name of their layer or else of their pen
 * @param curves how many each of those has besides
 */
public record PdfDrawing(Map<String, List<List<Spot>>> layers, Map<String, Integer> curves, List<Run> texts) {

    /** A point is 1/72 of an inch. */
    public static final double METRES_IN_A_POINT = 0.0254 / 72;

    /** A run of text, at its middle. */
    public record Run(String text, Spot at) {}

    static PdfDrawing of(PDDocument document, int number) throws IOException {
        PDPage page = document.getPage(number - 1);
        PDRectangle paper = page.getCropBox();
        AffineTransform upright = AffineTransform.getQuadrantRotateInstance(-page.getRotation() / 90);
        Point2D far = upright.transform(new Point2D.Double(paper.getWidth(), paper.getHeight()), null);
        upright.preConcatenate(
                AffineTransform.getTranslateInstance(Math.max(0, -far.getX()), Math.max(0, -far.getY())));
        List<Run> texts = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> letters) {
                Matrix middle = letters.get(letters.size() / 2).getTextMatrix();
                texts.add(new Run(text, moved(upright, new Spot(middle.getTranslateX(), middle.getTranslateY()))));
            }
        };
        reader.setStartPage(number);
        reader.setEndPage(number);
        reader.getText(document);
        // The library has counted the text from the corner of the page, but not the lines.
        upright.translate(-paper.getLowerLeftX(), -paper.getLowerLeftY());
        PdfStrokes strokes = new PdfStrokes(page, upright);
        strokes.processPage(page);
        return new PdfDrawing(strokes.layers(), strokes.curves(), texts);
    }

    public static Spot moved(AffineTransform by, Spot spot) {
        Point2D place = by.transform(new Point2D.Double(spot.x(), spot.y()), null);
        return new Spot(place.getX(), place.getY());
    }
}
