package dev.podbind.internal.content.math;

import dev.podbind.layout.MathNode;
import java.util.ArrayList;
import java.util.List;

/** Makes MathML nodes. Attributes are given as a name and a value in turn. */
final class MathMl {
    private MathMl() {}

    static MathNode leaf(String element, String text, String... attributes) {
        return new MathNode(element, pairs(attributes), text, List.of());
    }

    static MathNode node(String element, List<MathNode> children, String... attributes) {
        return new MathNode(element, pairs(attributes), "", children);
    }

    static MathNode space(String width) {
        return leaf("mspace", "", "width", width);
    }

    static MathNode fence(String glyph, String form) {
        return leaf(
                "mo",
                glyph,
                "form",
                form,
                "fence",
                "true",
                "stretchy",
                "true",
                "symmetric",
                "true",
                "lspace",
                "0",
                "rspace",
                "0");
    }

    /** Takes the space from around operators, as TeX does in scripts and browsers do not. */
    static MathNode tight(MathNode node) {
        List<MathNode.Attribute> attributes = new ArrayList<>(node.attributes());
        if (node.element().equals("mo")
                && attributes.stream().noneMatch(known -> known.name().equals("lspace"))) {
            attributes.addAll(pairs("lspace", "0", "rspace", "0"));
        }
        return new MathNode(
                node.element(),
                attributes,
                node.text(),
                node.children().stream().map(MathMl::tight).toList());
    }

    private static List<MathNode.Attribute> pairs(String... attributes) {
        List<MathNode.Attribute> pairs = new ArrayList<>();
        for (int i = 0; i < attributes.length; i += 2) {
            pairs.add(new MathNode.Attribute(attributes[i], attributes[i + 1]));
        }
        return pairs;
    }
}
