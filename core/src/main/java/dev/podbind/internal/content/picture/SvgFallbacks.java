package dev.podbind.internal.content.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Replaces the elements that are not allowed, but hold something to show, with plain ones. */
final class SvgFallbacks {
    private static final Set<String> NEVER_CHOSEN =
            Set.of(SvgNode.TEXT, "title", "desc", "metadata", "script", "foreignObject");

    private SvgFallbacks() {}

    static void apply(SvgNode node, boolean inText) {
        switch (node.name) {
            case "a" -> node.name = inText ? "tspan" : "g";
            case "switch" -> choose(node);
            case "foreignObject" -> centreText(node);
            case "flowRoot" -> unflow(node);
            default -> {}
        }
    }

    /** Settles a choice here, so that all formats show the same. draw.io offers plain text beside each HTML label. */
    private static void choose(SvgNode choice) {
        Optional<SvgNode> chosen = choice.children.stream()
                .filter(child -> !NEVER_CHOSEN.contains(child.name) && !child.name.startsWith(SvgReader.FOREIGN))
                .filter(child -> child.get("requiredExtensions").isEmpty())
                .min(Comparator.comparing(child -> child.attributes.containsKey("systemLanguage")))
                .or(() -> first(choice, "foreignObject"));
        choice.name = "g";
        choice.children.clear();
        chosen.ifPresent(choice.children::add);
    }

    /** Keeps the words of an HTML label, such as Mermaid writes, in the middle of its box. */
    private static void centreText(SvgNode label) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        collectLines(label, line, lines);
        endLine(line, lines);
        double x = coordinate(label.get("x")) + Svg.pixels(label.get("width")) / 2;
        double y = coordinate(label.get("y")) + Svg.pixels(label.get("height")) / 2;
        label.name = "g";
        label.children.clear();
        label.attributes.put("text-anchor", "middle");
        label.attributes.put("stroke", "none");
        label.attributes.put("fill", "currentColor");
        addLines(label, lines, x, y, 0.35 - 0.6 * (lines.size() - 1));
    }

    private static void collectLines(SvgNode node, StringBuilder line, List<String> lines) {
        String name = node.name.replace(SvgReader.FOREIGN, "");
        if (name.equals("script") || name.equals("style")) {
            return;
        }
        if (Set.of("br", "p", "div", "li", "flowPara").contains(name)) {
            endLine(line, lines);
        }
        line.append(node.text);
        node.children.forEach(child -> collectLines(child, line, lines));
    }

    private static void endLine(StringBuilder line, List<String> lines) {
        if (!line.toString().isBlank()) {
            lines.add(line.toString().strip());
        }
        line.setLength(0);
    }

    /** Sets the flowed text of older Inkscape versions, which no browser shows, a paragraph to a line. */
    private static void unflow(SvgNode flow) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        collectLines(flow, line, lines);
        endLine(line, lines);
        SvgNode box = first(flow, "flowRegion")
                .flatMap(region -> first(region, "rect"))
                .orElse(flow);
        flow.name = "g";
        flow.children.clear();
        addLines(flow, lines, coordinate(box.get("x")), coordinate(box.get("y")), 1);
    }

    private static void addLines(SvgNode group, List<String> lines, double x, double y, double firstBaseline) {
        for (int i = 0; i < lines.size(); i++) {
            SvgNode text = group.add("text");
            text.attributes.put("x", Svg.decimal(x));
            text.attributes.put("y", Svg.decimal(y));
            text.attributes.put("dy", Svg.decimal(firstBaseline + 1.2 * i) + "em");
            text.add(SvgNode.TEXT).text.append(lines.get(i));
        }
    }

    private static double coordinate(String length) {
        return length.startsWith("-") ? -Svg.pixels(length.substring(1)) : Svg.pixels(length);
    }

    private static Optional<SvgNode> first(SvgNode parent, String name) {
        return parent.children.stream().filter(child -> child.name.equals(name)).findFirst();
    }
}
