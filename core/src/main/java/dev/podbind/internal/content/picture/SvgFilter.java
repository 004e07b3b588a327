package dev.podbind.internal.content.picture;

import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Removes every element and attribute of an SVG that is not on the allow-list. */
final class SvgFilter {
    private static final String BOX = "x y width height ";
    private static final String PRIMITIVE = BOX + "result in ";
    private static final String GRADIENT = "gradientUnits gradientTransform spreadMethod href ";
    private static final String GLYPHS = "x y dx dy rotate textLength lengthAdjust ";
    private static final Set<String> TEXTUAL = Set.of("text", "tspan", "textPath", "title", "desc");

    /** Numbers, keywords, path data and transforms; no colon, slash, quote or escape, so never an address. */
    private static final Pattern PLAIN_VALUE = Pattern.compile("[-+\\w\\s.,%()]++");

    private static final Set<String> SIZES = Set.of("width", "height", "r", "rx", "ry");
    private static final Set<String> COORDINATES =
            Set.of("x", "y", "dx", "dy", "cx", "cy", "x1", "y1", "x2", "y2", "fx", "fy");
    private static final Pattern SIZE = Pattern.compile("(?!-)" + SvgProperties.LENGTH);
    private static final Pattern LENGTHS = Pattern.compile("(?:" + SvgProperties.LENGTH + "[,\\s]*+)++");
    private static final Pattern TRANSFORMS =
            Pattern.compile("(?:(?:matrix|translate|scale|rotate|skew[XY])\\s*+\\([-+\\d\\s.,eE]++\\)[,\\s]*+)++");
    private static final Pattern DATA = Pattern.compile("data:image/[-+\\w;=]{1,60}?;base64,");
    private static final Map<String, Set<String>> ELEMENTS = new HashMap<>();

    static {
        allow("svg", BOX + "viewBox preserveAspectRatio");
        allow("g defs", "transform");
        allow("title desc feMerge", "");
        allow("symbol", "viewBox preserveAspectRatio");
        allow("use", BOX + "transform href");
        allow("image", BOX + "transform preserveAspectRatio href");
        allow("path", "d pathLength transform");
        allow("rect", BOX + "rx ry transform");
        allow("circle", "cx cy r transform");
        allow("ellipse", "cx cy rx ry transform");
        allow("line", "x1 y1 x2 y2 transform");
        allow("polyline polygon", "points transform");
        allow("text", GLYPHS + "transform");
        allow("tspan", GLYPHS);
        allow("textPath", "href startOffset");
        allow("marker", "viewBox preserveAspectRatio refX refY markerUnits markerWidth markerHeight orient");
        allow("linearGradient", GRADIENT + "x1 y1 x2 y2");
        allow("radialGradient", GRADIENT + "cx cy r fx fy");
        allow("stop", "offset");
        allow("pattern", BOX + "viewBox preserveAspectRatio patternUnits patternContentUnits patternTransform href");
        allow("clipPath", "clipPathUnits transform");
        allow("mask", BOX + "maskUnits maskContentUnits");
        allow("filter", BOX + "filterUnits primitiveUnits");
        allow("feGaussianBlur", PRIMITIVE + "stdDeviation");
        allow("feOffset", PRIMITIVE + "dx dy");
        allow("feFlood", BOX + "result");
        allow("feBlend", PRIMITIVE + "in2 mode");
        allow("feComposite", PRIMITIVE + "in2 operator k1 k2 k3 k4");
        allow("feColorMatrix", PRIMITIVE + "type values");
        allow("feComponentTransfer", PRIMITIVE);
        allow("feFuncR feFuncG feFuncB feFuncA", "type tableValues slope intercept amplitude exponent offset");
        allow("feMergeNode", "in");
    }

    /** The attributes without which an element draws nothing in a browser, and stops Batik. */
    private static final Map<String, List<String>> NEEDED = Map.of(
            "rect", List.of("width", "height"),
            "circle", List.of("r"),
            "ellipse", List.of("rx", "ry"),
            "path", List.of("d"),
            "polygon", List.of("points"),
            "polyline", List.of("points"),
            "image", List.of("xlink:href"));

    private final int depth;
    private long spent;

    SvgFilter(int depth) {
        this.depth = depth;
    }

    private static void allow(String elements, String attributes) {
        for (String element : elements.split(" ", -1)) {
            ELEMENTS.put(element, Set.copyOf(List.of((attributes + " id xml:space").split(" +", -1))));
        }
    }

    /** Cleans an element and all in it, and tells whether anything of it is to be kept. */
    boolean clean(SvgNode node) throws BadPicture {
        SvgFallbacks.apply(node, node.parent != null && TEXTUAL.contains(node.parent.name));
        Set<String> allowed = ELEMENTS.get(node.name);
        if (allowed == null) {
            return false;
        }
        cleanAttributes(node, allowed);
        if (node.name.equals("image")) {
            cleanImage(node);
        } else if (node.name.equals("stop")) {
            node.attributes.putIfAbsent("offset", "0");
        }
        boolean described = node.name.equals("title") || node.name.equals("desc");
        boolean whole = true;
        List<SvgNode> children = List.copyOf(node.children);
        node.children.clear();
        for (SvgNode child : children) {
            if (child.name.equals(SvgNode.TEXT) ? TEXTUAL.contains(node.name) : !described && clean(child)) {
                node.children.add(child);
            } else if (child.name.startsWith("fe")) {
                whole = false;
            }
        }
        // Half a filter can blank what it is applied to; without the filter, only an effect is lost.
        if (node.name.equals("filter")) {
            return whole && !node.children.isEmpty();
        }
        return node.attributes.keySet().containsAll(NEEDED.getOrDefault(node.name, List.of()));
    }

    private static void cleanAttributes(SvgNode node, Set<String> allowed) {
        Map<String, String> kept = new LinkedHashMap<>();
        node.attributes.forEach((name, value) -> {
            if (!allowed.contains(name)) {
                SvgProperties.clean(name, value)
                        .forEach((property, clean) -> kept.merge(property, clean, SvgFilter::both));
            } else if (name.equals("id") || name.equals("href") || isSound(name, value)) {
                kept.put(name, value);
            }
        });
        node.attributes.clear();
        node.attributes.putAll(kept);
    }

    /** Combines an opacity with the alpha of its colour, the one case in which two properties give one attribute. */
    private static String both(String opacity, String other) {
        return Svg.decimal(Double.parseDouble(opacity) * Double.parseDouble(other));
    }

    /** A browser ignores a faulty measure or transform, where Batik would give up the picture. */
    private static boolean isSound(String name, String value) {
        if (SIZES.contains(name)) {
            return SIZE.matcher(value).matches();
        }
        if (COORDINATES.contains(name)) {
            return LENGTHS.matcher(value).matches();
        }
        if (name.endsWith("ransform")) {
            return TRANSFORMS.matcher(value).matches();
        }
        return PLAIN_VALUE.matcher(value).matches()
                && !value.toLowerCase(Locale.ROOT).contains("url(");
    }

    private void cleanImage(SvgNode image) throws BadPicture {
        String address = image.get("href");
        image.attributes.remove("href");
        Matcher data = DATA.matcher(address);
        if (!data.lookingAt()) {
            return;
        }
        ValidatedPicture picture;
        try {
            picture = Pictures.check(Base64.getMimeDecoder().decode(address.substring(data.end())), depth + 1);
        } catch (BadPicture | IllegalArgumentException e) {
            throw new BadPicture("it holds a picture that cannot be shown: " + e.getMessage());
        }
        image.embeddedCost = picture.cost();
        spent += picture.cost();
        SvgReferences.checkCost(spent);
        String encoded = Base64.getEncoder().encodeToString(picture.bytes());
        image.attributes.put("xlink:href", "data:" + picture.type().mediaType() + ";base64," + encoded);
        image.attributes.putIfAbsent("width", Svg.decimal(picture.width() / 0.75));
        image.attributes.putIfAbsent("height", Svg.decimal(picture.height() / 0.75));
    }
}
