package dev.podbind.internal.content.picture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses an SVG file without opening any other. Names from foreign namespaces get a prefix that nothing allows. */
final class SvgReader extends DefaultHandler {
    static final String NAMESPACE = "http://www.w3.org/2000/svg";
    static final String XLINK = "http://www.w3.org/1999/xlink";
    static final String FOREIGN = "foreign:";

    private static final int MOST_DEPTH = 100;
    private static final int MOST_ELEMENTS = 200_000;

    private final SvgNode document = new SvgNode("", null);
    private final Deque<SvgNode> open = new ArrayDeque<>(List.of(document));
    private int elements;

    private SvgReader() {}

    static SvgNode read(byte[] bytes) throws BadPicture {
        SvgReader reader = new SvgReader();
        int start = 0;
        while (start + 1 < bytes.length && Character.isWhitespace(bytes[start]) && bytes[start + 1] != 0) {
            start++;
        }
        try {
            parser().parse(new ByteArrayInputStream(bytes, start, bytes.length - start), reader);
        } catch (SAXParseException e) {
            throw new BadPicture("it is not well-formed XML at line " + e.getLineNumber() + ": " + e.getMessage());
        } catch (SAXException e) {
            throw new BadPicture(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new BadPicture("its text is not in an encoding that can be read");
        }
        SvgNode root = reader.document.children.get(0);
        if (!root.name.equals("svg")) {
            throw new BadPicture("it is XML or HTML, but not an SVG picture");
        }
        return root;
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            // Illustrator abbreviates namespaces and styles with entities, so a modest use of them is expanded.
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "1000000");
            parser.setProperty("jdk.xml.entityExpansionLimit", "2500");
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the runtime's own XML parser has these settings", e);
        }
    }

    @Override
    public InputSource resolveEntity(String publicId, String systemId) {
        return new InputSource(new StringReader(""));
    }

    @Override
    public void startElement(String namespace, String name, String qualified, Attributes attributes)
            throws SAXException {
        if (open.size() > MOST_DEPTH) {
            throw new SAXException("it is past the limit of " + MOST_DEPTH + " nested elements");
        }
        if (++elements > MOST_ELEMENTS) {
            throw new SAXException("it is past the limit of " + MOST_ELEMENTS + " elements");
        }
        SvgNode node = open.element().add(namespace.isEmpty() || namespace.equals(NAMESPACE) ? name : FOREIGN + name);
        for (int i = 0; i < attributes.getLength(); i++) {
            String local = attributes.getLocalName(i);
            if (attributes.getURI(i).isEmpty() || (attributes.getURI(i).equals(XLINK) && local.equals("href"))) {
                node.attributes.put(local, attributes.getValue(i).strip());
            } else if (attributes.getQName(i).equals("xml:space")) {
                node.attributes.put("xml:space", attributes.getValue(i));
            }
        }
        open.push(node);
    }

    @Override
    public void endElement(String namespace, String name, String qualified) {
        open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        List<SvgNode> siblings = open.element().children;
        if (siblings.isEmpty() || !siblings.get(siblings.size() - 1).name.equals(SvgNode.TEXT)) {
            open.element().add(SvgNode.TEXT);
        }
        siblings.get(siblings.size() - 1).text.append(characters, start, length);
    }
}
