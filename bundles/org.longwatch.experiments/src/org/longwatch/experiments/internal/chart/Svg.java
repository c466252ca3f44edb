package org.longwatch.experiments.internal.chart;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Turns drawing into SVG, in which text is still text: it can be searched, read aloud and restyled. */
final class Svg {

    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    /** These have the same widths, so a chart that was laid out with one looks right in the others. */
    private static final List<String> FAMILIES = List.of("Arial", "Liberation Sans", "Helvetica");

    private Svg() {}

    static Font font() {
        return FAMILIES.stream()
                .map(family -> new Font(family, Font.PLAIN, 1))
                .filter(font -> FAMILIES.contains(font.getFamily(Locale.ROOT)))
                .findFirst()
                .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, 1));
    }

    static String draw(int width, int height, String description, Consumer<Graphics2D> painter) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
            context.setComment(null);
            context.setPrecision(2);
            SVGGraphics2D canvas = new SVGGraphics2D(context, false);
            canvas.setSVGCanvasSize(new Dimension(width, height));
            painter.accept(canvas);
            Element root = canvas.getRoot();
            root.setAttribute("viewBox", "0 0 " + width + " " + height);
            NodeList elements = root.getElementsByTagName("*");
            for (int i = 0, count = elements.getLength(); i < count; i++) {
                ((Element) elements.item(i)).removeAttribute("font-family");
            }
            root.setAttribute("font-family", String.join(",", FAMILIES) + ",sans-serif");
            Element title = document.createElementNS(NAMESPACE, "title");
            title.setTextContent(description);
            root.insertBefore(title, root.getFirstChild());
            StringWriter text = new StringWriter();
            canvas.stream(root, text, false, true);
            // The document type names a DTD on the web, which some readers would fetch.
            return text.toString().substring(text.toString().indexOf("<svg")).replace("\r\n", "\n");
        } catch (ParserConfigurationException | IOException e) {
            throw new IllegalStateException("The XML support of the JDK failed", e);
        }
    }
}
