package dev.podbind.layout;

import java.util.List;

/**
 * The structure of a formula, in the vocabulary of presentation MathML. The root is an {@code mrow}.
 *
 * @param text of a leaf such as {@code mi}; empty in a node with children
 */
public record MathNode(String element, List<Attribute> attributes, String text, List<MathNode> children) {
    /** An attribute, in a list so that its order is stable. */
    public record Attribute(String name, String value) {}

    public MathNode {
        attributes = List.copyOf(attributes);
        children = List.copyOf(children);
    }
}
