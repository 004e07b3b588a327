package dev.podbind.pdf.fo;

import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import dev.podbind.pdf.design.Typefaces;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Copies an SVG picture into the FO. FOP 2.12 measures an external one with Java's own fonts, and fails on a machine
 * that has none.
 */
final class SvgCopy extends DefaultHandler {
    private static final double POINTS_PER_PIXEL = 0.75;

    private final Image image;
    private final Context context;
    private final FoWriter fo;
    private boolean atRoot = true;

    private SvgCopy(Image image, Context context) {
        this.image = image;
        this.context = context;
        this.fo = context.fo;
    }

    static void write(Image image, Context context) {
        try {
            SAXParserFactory parsers = SAXParserFactory.newDefaultNSInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parsers.newSAXParser().parse(new ByteArrayInputStream(image.bytes()), new SvgCopy(image, context));
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalStateException("the layout model holds only well-formed SVG", e);
        }
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        if (name.equals("text")) {
            context.formatter.useGenericFonts();
        }
        fo.openSvg(name);
        for (int i = 0; i < attributes.getLength(); i++) {
            String attribute = attributes.getLocalName(i);
            if (attribute.equals("href")) {
                fo.setSvgLink(attributes.getValue(i));
            } else if (attributes.getURI(i).equals(XMLConstants.NULL_NS_URI)
                    && !(atRoot && (attribute.equals("width") || attribute.equals("height")))) {
                fo.set(attribute, attributes.getValue(i));
            }
        }
        if (atRoot) {
            fo.set("width", FoWriter.number(image.width() / POINTS_PER_PIXEL));
            fo.set("height", FoWriter.number(image.height() / POINTS_PER_PIXEL));
            atRoot = false;
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        String text = new String(characters, start, length);
        text.codePoints().filter(c -> c > '~').forEach(this::useFallbackFor);
        fo.text(text);
    }

    private void useFallbackFor(int character) {
        Typefaces typefaces = context.design.typefaces();
        String face = typefaces.faceFor(Character.toString(character), Styles.NONE);
        if (face != null && !face.equals(Inline.Text.MAIN_FACE)) {
            context.formatter.use(
                    new FontUse(typefaces.fallback(face, context.language), false, false, FontUse.Variant.PLAIN));
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        fo.close();
    }
}
