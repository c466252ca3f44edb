package org.longwatch.io.internal.xml;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Problems;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The one way in which XML is read. A document type is refused, and with it every entity; nothing is included or
 * validated; so a file can never make the parser open another file or a URL.
 */
public final class SafeXml extends DefaultHandler {

    public static final int LONGEST_TEXT = 1 << 20;

    private static final int DEEPEST = 64;

    /** What a reader does with the elements of a document. Names are local. */
    public interface Elements {

        /** The line is that on which the tag ends. */
        void start(String namespace, String name, Attributes attributes, int line) throws FileException;

        /** The text of the open element that comes before a child's tag. */
        default void lead(String text) {}

        /** The text is that since the last tag, cut short if it is longer than a million characters. */
        void end(String name, String text) throws FileException;
    }

    private final Elements elements;
    private final Problems problems;
    private final StringBuilder text = new StringBuilder();
    private Locator locator;
    private int depth;

    private SafeXml(Elements elements, Problems problems) {
        this.elements = elements;
        this.problems = problems;
    }

    public static void read(InputStream in, Problems problems, Elements elements) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(in, new SafeXml(elements, problems));
        } catch (SAXParseException e) {
            String cause = e.getMessage().contains("disallow-doctype-decl")
                    ? "a DOCTYPE is refused, because its entities could read other files; delete it"
                    : "this is not well-formed XML: " + e.getMessage();
            throw problems.fatal(Math.max(0, e.getLineNumber()), cause);
        } catch (SAXException e) {
            throw e.getException() instanceof FileException known
                    ? known
                    : problems.fatal(0, "this is not well-formed XML");
        } catch (UnsupportedEncodingException | CharConversionException e) {
            throw problems.fatal(1, "the XML is in an unknown encoding, or not in the one that it declares");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("Java's own XML parser lacks a standard feature", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes)
            throws SAXException {
        elements.lead(text.toString());
        text.setLength(0);
        try {
            if (++depth > DEEPEST) {
                throw problems.fatal(locator.getLineNumber(), "the XML is nested more than " + DEEPEST + " deep");
            }
            elements.start(namespace, name, attributes, locator.getLineNumber());
        } catch (FileException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, Math.min(length, LONGEST_TEXT - text.length()));
    }

    @Override
    public void endElement(String namespace, String name, String qualified) throws SAXException {
        depth--;
        try {
            elements.end(name, text.toString());
        } catch (FileException e) {
            throw new SAXException(e);
        }
        text.setLength(0);
    }
}
