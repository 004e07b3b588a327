package dev.podbind.internal.content.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element of an SVG file, or a run of its text. */
final class SvgNode {
    static final String TEXT = "#text";

    String name;
    final @Nullable SvgNode parent;
    final Map<String, String> attributes = new LinkedHashMap<>();
    final List<SvgNode> children = new ArrayList<>();
    final StringBuilder text = new StringBuilder(0);

    /** The elements that attributes of this one point to, by attribute. */
    final Map<String, SvgNode> references = new LinkedHashMap<>(0);

    /** The cost of a picture file that this element holds. */
    long embeddedCost;

    SvgNode(String name, @Nullable SvgNode parent) {
        this.name = name;
        this.parent = parent;
    }

    SvgNode add(String childName) {
        SvgNode child = new SvgNode(childName, this);
        children.add(child);
        return child;
    }

    /** Returns the value of an attribute, or the empty string. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Returns this node and all below it, in document order. */
    List<SvgNode> all() {
        List<SvgNode> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<SvgNode> all) {
        all.add(this);
        children.forEach(child -> child.collect(all));
    }

    void write(StringBuilder xml) {
        if (name.equals(TEXT)) {
            escape(text, xml);
            return;
        }
        xml.append('<').append(name);
        attributes.forEach((attribute, value) -> {
            xml.append(' ').append(attribute).append("=\"");
            escape(value, xml);
            xml.append('"');
        });
        if (children.isEmpty()) {
            xml.append("/>");
            return;
        }
        xml.append('>');
        children.forEach(child -> child.write(xml));
        xml.append("</").append(name).append('>');
    }

    private static void escape(CharSequence text, StringBuilder xml) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '&' -> xml.append("&amp;");
                case '"' -> xml.append("&quot;");
                default -> xml.append(c < ' ' ? ' ' : c);
            }
        }
    }
}
