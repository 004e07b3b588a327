package dev.podbind.pdf.fo;

import dev.podbind.theme.Color;
import java.util.ArrayDeque;
import java.util.Deque;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Sends XSL-FO as SAX events, so text can never become markup. Properties follow their element's {@link #open}. */
final class FoWriter {
    private static final String FO = "http://www.w3.org/1999/XSL/Format";
    private static final String FOX = "http://xmlgraphics.apache.org/fop/extensions";
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final String SVG = "http://www.w3.org/2000/svg";

    /** An element weighs about as much in the formatter's memory as this many characters. */
    private static final int ELEMENT_WEIGHT = 20;

    private static final int CELL_WEIGHT = 100;

    private record Element(String namespace, String name, String qualifiedName, AttributesImpl attributes) {}

    private interface Event {
        void send() throws SAXException;
    }

    private final ContentHandler out;
    private final Deque<Element> open = new ArrayDeque<>();
    private final boolean hinting;
    private final double thinnestRule;
    private boolean startPending;
    private long weight;

    FoWriter(ContentHandler out, boolean hinting, double thinnestRule) {
        this.thinnestRule = thinnestRule;
        this.hinting = hinting;
        this.out = out;
    }

    void startDocument() {
        send(() -> {
            out.startDocument();
            out.startPrefixMapping("fo", FO);
            out.startPrefixMapping("fox", FOX);
            out.startPrefixMapping("svg", SVG);
            out.startPrefixMapping("xlink", XLINK);
        });
    }

    void endDocument() {
        send(out::endDocument);
    }

    FoWriter open(String name) {
        return open(FO, name, "fo:" + name);
    }

    FoWriter openSvg(String name) {
        return open(SVG, name, "svg:" + name);
    }

    FoWriter set(String property, String value) {
        attributes().addAttribute("", property, property, "CDATA", value);
        return this;
    }

    FoWriter set(String property, double points) {
        return set(property, number(points) + "pt");
    }

    FoWriter set(String property, Color colour) {
        return set(property, colour.hex());
    }

    FoWriter setBorder(String side, double thickness, Color colour) {
        return set("border-" + side, number(Math.max(thickness, thinnestRule)) + "pt solid " + colour.hex());
    }

    FoWriter setIf(boolean condition, String property, Color colour) {
        return condition ? set(property, colour) : this;
    }

    FoWriter setIf(boolean condition, String property, String value) {
        return condition ? set(property, value) : this;
    }

    /** Pads above and below, also where a page break cuts the element. */
    void setRetainedPadding(double points) {
        set("padding-before.length", points).set("padding-before.conditionality", "retain");
        set("padding-after.length", points).set("padding-after.conditionality", "retain");
    }

    void setSvgLink(String target) {
        if (attributes().getIndex(XLINK, "href") < 0) {
            attributes().addAttribute(XLINK, "href", "xlink:href", "CDATA", target);
        }
    }

    /** Sets one of FOP's own properties. */
    FoWriter extension(String property, String value) {
        attributes().addAttribute(FOX, property, "fox:" + property, "CDATA", XmlText.clean(value));
        return this;
    }

    /** Sets a property that only podbind's own formatter gets. */
    FoWriter hint(Hint hint, String value) {
        return setIf(hinting, hint.attribute(), value);
    }

    FoWriter text(String text) {
        sendStart();
        weight += text.length();
        send(() -> out.characters(text.toCharArray(), 0, text.length()));
        return this;
    }

    FoWriter close() {
        sendStart();
        Element element = open.pop();
        send(() -> out.endElement(element.namespace, element.name, element.qualifiedName));
        return this;
    }

    /** Whether nothing but blocks is open in the flow. */
    boolean isAmongBlocks() {
        return open.stream()
                .filter(element -> !element.name.equals("block"))
                .findFirst()
                .filter(element -> element.name.equals("flow"))
                .isPresent();
    }

    /** Closes the open blocks, lets {@code between} write, and opens them again without their ids. */
    void interruptBlocks(Runnable between) {
        Deque<Element> blocks = new ArrayDeque<>();
        while (open.element().name.equals("block")) {
            blocks.push(open.element());
            close();
        }
        between.run();
        for (Element block : blocks) {
            open("block");
            attributes().setAttributes(block.attributes);
            if (attributes().getIndex("id") >= 0) {
                attributes().removeAttribute(attributes().getIndex("id"));
            }
        }
    }

    /** Returns a measure of all that has been written, in characters. */
    long weight() {
        return weight;
    }

    static String number(double value) {
        long thousandths = Math.round(value * 1000);
        StringBuilder digits = new StringBuilder(12).append(thousandths < 0 ? "-" : "");
        digits.append(Math.abs(thousandths) / 1000);
        // Double.toString takes many times as long, and a book has a million numbers.
        for (long rest = Math.abs(thousandths) % 1000, unit = 100; rest > 0; rest %= unit, unit /= 10) {
            digits.append(unit == 100 ? "." : "").append(rest / unit);
        }
        return digits.toString();
    }

    private FoWriter open(String namespace, String name, String qualifiedName) {
        sendStart();
        weight += name.equals("table-cell") ? CELL_WEIGHT : ELEMENT_WEIGHT;
        open.push(new Element(namespace, name, qualifiedName, new AttributesImpl()));
        startPending = true;
        return this;
    }

    private AttributesImpl attributes() {
        if (!startPending) {
            throw new IllegalStateException("a property must follow the opening of its element");
        }
        return open.element().attributes;
    }

    private void sendStart() {
        if (startPending) {
            startPending = false;
            Element element = open.element();
            send(() -> out.startElement(element.namespace, element.name, element.qualifiedName, element.attributes));
        }
    }

    private static void send(Event event) {
        try {
            event.send();
        } catch (SAXException e) {
            throw new FormatterFailure(e);
        }
    }
}
