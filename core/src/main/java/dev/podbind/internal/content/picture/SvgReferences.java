package dev.podbind.internal.content.picture;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;

/**
 * Resolves the references between the elements of an SVG. It drops those that lead nowhere or to the wrong kind of
 * element, gives the targets fresh ids, and bounds the drawing that references can multiply.
 */
final class SvgReferences {
    private static final long MOST_COST = 2_000_000;
    private static final int MOST_DEPTH = 150;
    private static final int CHARACTERS_PER_SHAPE = 40;
    private static final long OPEN = -1;
    private static final Set<String> GRADIENTS = Set.of("linearGradient", "radialGradient");
    private static final Set<String> DRAWABLE = Set.of(
            "svg",
            "g",
            "symbol",
            "use",
            "image",
            "path",
            "rect",
            "circle",
            "ellipse",
            "line",
            "polyline",
            "polygon",
            "text");

    private final Map<String, SvgNode> byId = new HashMap<>();
    private final IdentityHashMap<SvgNode, Long> costs = new IdentityHashMap<>();
    private int targets;

    private SvgReferences() {}

    /** Returns the cost of drawing the picture. */
    static long resolve(SvgNode root) throws BadPicture {
        SvgReferences references = new SvgReferences();
        List<SvgNode> nodes = root.all();
        for (SvgNode node : nodes) {
            String id = node.attributes.remove("id");
            if (id != null) {
                references.byId.putIfAbsent(id, node);
            }
        }
        nodes.forEach(references::link);
        long cost = references.cost(root, 0);
        SvgMarkers.modernise(root);
        for (SvgNode node : root.all()) {
            node.references.forEach((attribute, target) -> references.write(node, attribute, target));
        }
        return cost;
    }

    static void checkCost(long cost) throws BadPicture {
        if (cost > MOST_COST) {
            throw new BadPicture("with all its repetitions, it is past the limit of " + MOST_COST + " shapes");
        }
    }

    private void link(SvgNode node) {
        String address = node.attributes.remove("href");
        if (address != null && address.startsWith("#")) {
            link(node, "href", address.substring(1));
        }
        if (node.references.isEmpty() && (node.name.equals("use") || node.name.equals("textPath"))) {
            node.name = node.name.equals("use") ? "g" : "tspan";
            node.attributes.keySet().removeAll(Set.of("x", "y", "width", "height", "startOffset"));
        }
        for (String attribute : List.copyOf(node.attributes.keySet())) {
            if (node.get(attribute).startsWith("url(")) {
                Matcher reference = SvgProperties.REFERENCE.matcher(node.get(attribute));
                node.attributes.put(attribute, "none");
                if (reference.matches()) {
                    link(node, attribute, reference.group(1));
                }
            }
        }
    }

    private void link(SvgNode node, String attribute, String id) {
        SvgNode target = byId.get(id);
        if (target != null && fits(attribute.equals("href") ? node.name : attribute, target.name)) {
            node.references.put(attribute, target);
        }
    }

    private static boolean fits(String source, String target) {
        return switch (source) {
            case "use" -> DRAWABLE.contains(target);
            case "textPath" -> target.equals("path");
            case "fill", "stroke" -> GRADIENTS.contains(target) || target.equals("pattern");
            case "linearGradient", "radialGradient" -> GRADIENTS.contains(target);
            case "clip-path" -> target.equals("clipPath");
            case "marker-start", "marker-mid", "marker-end" -> target.equals("marker");
            default -> target.equals(source);
        };
    }

    private void write(SvgNode node, String attribute, SvgNode target) {
        String id = target.attributes.computeIfAbsent("id", unused -> "r" + ++targets);
        if (attribute.equals("href")) {
            node.attributes.put("xlink:href", "#" + id);
        } else {
            node.attributes.put(attribute, "url(#" + id + ")");
        }
    }

    private long cost(SvgNode node, int depth) throws BadPicture {
        Long known = costs.putIfAbsent(node, OPEN);
        if (known != null) {
            if (known == OPEN) {
                throw new BadPicture("its elements refer to each other in a cycle");
            }
            return known;
        }
        if (depth > MOST_DEPTH) {
            throw new BadPicture("it is past the limit of " + MOST_DEPTH + " nested references");
        }
        int characters = node.get("d").length() + node.get("points").length() + node.text.length();
        long cost = 1 + characters / CHARACTERS_PER_SHAPE + node.embeddedCost;
        for (SvgNode child : node.children) {
            cost += cost(child, depth + 1);
        }
        SvgNode used = node.references.get("href");
        long content = cost + (used == null ? 0 : cost(used, depth + 1));
        checkCost(content);
        cost = content;
        for (Map.Entry<String, SvgNode> reference : node.references.entrySet()) {
            cost += repetitions(node, reference.getKey(), reference.getValue(), content)
                    * cost(reference.getValue(), depth + 1);
            checkCost(cost);
        }
        costs.put(node, cost);
        return cost;
    }

    /** Patterns and markers are inherited, so each shape below an element may draw them, at each of its corners. */
    private static long repetitions(SvgNode node, String attribute, SvgNode target, long content) {
        if (attribute.equals("href") || GRADIENTS.contains(target.name)) {
            return 0;
        }
        if (attribute.equals("marker-mid")) {
            return content * CHARACTERS_PER_SHAPE / 4;
        }
        boolean inherited = target.name.equals("pattern") || target.name.equals("marker");
        return inherited && (!node.children.isEmpty() || node.name.equals("use")) ? content : 1;
    }
}
