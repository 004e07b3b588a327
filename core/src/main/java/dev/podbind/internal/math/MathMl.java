package dev.podbind.internal.math;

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

    private static List<MathNode.Attribute> pairs(String... attributes) {
        List<MathNode.Attribute> pairs = new ArrayList<>();
        for (int i = 0; i < attributes.length; i += 2) {
            pairs.add(new MathNode.Attribute(attributes[i], attributes[i + 1]));
        }
        return pairs;
    }
}
