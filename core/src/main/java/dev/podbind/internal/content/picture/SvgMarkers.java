package dev.podbind.internal.content.picture;

import java.util.LinkedHashMap;
import java.util.Map;

/** Gives the arrowheads of SVG 2, which Inkscape writes, their look in SVG 1.1. */
final class SvgMarkers {
    private static final String REVERSED_AT_START = "auto-start-reverse";
    private static final int MOST_COPIED_NODES = 20_000;

    private record Variant(SvgNode marker, boolean reversed, String colour) {}

    private final Map<Variant, SvgNode> variants = new LinkedHashMap<>();
    private final SvgNode definitions;
    private int copied;

    private SvgMarkers(SvgNode root) {
        definitions = new SvgNode("defs", root);
    }

    static void modernise(SvgNode root) {
        SvgMarkers markers = new SvgMarkers(root);
        for (SvgNode node : root.all()) {
            node.references.replaceAll((attribute, target) ->
                    target.name.equals("marker") ? markers.variant(node, attribute, target) : target);
        }
        if (!markers.variants.isEmpty()) {
            root.children.add(markers.definitions);
        }
        root.all().forEach(node -> node.attributes.replace("orient", REVERSED_AT_START, "auto"));
    }

    /** Returns a marker that points the right way and, where it asked for the colour of its line, has that colour. */
    private SvgNode variant(SvgNode line, String end, SvgNode marker) {
        boolean reversed = end.equals("marker-start") && marker.get("orient").equals(REVERSED_AT_START);
        boolean coloured = marker.all().stream().anyMatch(node -> node.attributes.containsValue("currentColor"));
        Variant variant = new Variant(marker, reversed, coloured ? stroke(line) : "");
        if ((!reversed && variant.colour().isEmpty()) || copied > MOST_COPIED_NODES) {
            return variants.getOrDefault(variant, marker);
        }
        return variants.computeIfAbsent(variant, this::create);
    }

    private SvgNode create(Variant variant) {
        SvgNode marker = definitions.add("marker");
        marker.attributes.putAll(variant.marker().attributes);
        SvgNode content = marker.add("g");
        if (!variant.colour().isEmpty()) {
            content.attributes.put("color", variant.colour());
        }
        if (variant.reversed()) {
            marker.attributes.put("overflow", "visible");
            String centre =
                    marker.attributes.getOrDefault("refX", "0") + " " + marker.attributes.getOrDefault("refY", "0");
            content.attributes.put("transform", "rotate(180 " + centre + ")");
        }
        variant.marker().children.forEach(child -> copy(child, content));
        return marker;
    }

    private void copy(SvgNode original, SvgNode parent) {
        SvgNode copy = parent.add(original.name);
        copy.attributes.putAll(original.attributes);
        copy.references.putAll(original.references);
        copy.text.append(original.text);
        copied += 1 + (original.text.length() + original.attributes.toString().length()) / 100;
        original.children.forEach(child -> copy(child, copy));
    }

    private static String stroke(SvgNode line) {
        for (SvgNode node = line; node != null; node = node.parent) {
            String stroke = node.get("stroke");
            if (!stroke.isEmpty()) {
                return stroke.equals("none") || stroke.equals("currentColor") ? "" : stroke;
            }
        }
        return "";
    }
}
