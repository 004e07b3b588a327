package dev.podbind.internal.content.picture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The presentation attributes that are kept, and the values that each may have. Batik gives up a whole picture at one
 * value that SVG 1.1 lacks, so newer forms are translated or dropped.
 */
final class SvgProperties {
    static final Pattern REFERENCE = Pattern.compile("url\\(\\s*+['\"]?#([^'\"()\\s]++)['\"]?\\s*+\\).*");

    private static final int LONGEST_VALUE = 500;
    private static final String NUMBER = "[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
    static final String LENGTH = NUMBER + "(?:px|pt|pc|mm|cm|in|em|ex|%)?";
    private static final Set<String> PAINTS = Set.of("fill", "stroke");
    private static final Set<String> COLOURS = Set.of("color", "stop-color", "flood-color", "lighting-color");
    private static final Pattern LIGHT_DARK = Pattern.compile("light-dark\\(\\s*+((?:[^(),]|\\([^()]*+\\))++),.*\\)");
    private static final Pattern VARIABLE = Pattern.compile("var\\([^(),]*+,\\s*+(.*)\\)");
    private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{3}|#\\p{XDigit}{6}|[a-z]{3,20}");
    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\(\\s*+(" + NUMBER + "%?)(?:deg)?[,\\s]++("
            + NUMBER + "%?)[,\\s]++(" + NUMBER + "%?)(?:[,/\\s]++(" + NUMBER + "%?))?\\s*+\\)");
    private static final Pattern EXPONENTIAL = Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)[eE][-+]?\\d++");
    private static final Map<String, Pattern> VALUES = new HashMap<>();

    static {
        allow("opacity fill-opacity stroke-opacity stop-opacity flood-opacity stroke-miterlimit", NUMBER);
        allow("stroke-width stroke-dashoffset", LENGTH);
        allow("stroke-dasharray", "none|(?:" + LENGTH + "[,\\s]*+)++");
        allow("stroke-linecap", "butt|round|square");
        allow("stroke-linejoin", "miter|round|bevel");
        allow("fill-rule clip-rule", "nonzero|evenodd");
        allow("clip-path mask filter marker-start marker-mid marker-end", "none|" + REFERENCE.pattern());
        allow("display", "none|inline|block");
        allow("visibility", "visible|hidden|collapse");
        allow("overflow", "visible|hidden|auto");
        allow("font-family", "[-\\p{L}\\p{N}_ ,'\".]++");
        allow("font-size", LENGTH + "|(?:xx?-)?(?:small|large)|medium|smaller|larger");
        allow("font-style", "normal|italic|oblique");
        allow("font-weight", "normal|bold|bolder|lighter|[1-9]00");
        allow("font-variant", "normal|small-caps");
        allow("letter-spacing word-spacing", "normal|" + LENGTH);
        allow("text-anchor", "start|middle|end");
        allow("text-decoration", "none|underline|overline|line-through");
        allow("baseline-shift", "baseline|sub|super|" + LENGTH);
        allow("dominant-baseline alignment-baseline", "auto|middle|central|hanging|text-(?:before|after)-edge");
        allow("direction", "ltr|rtl");
        allow("writing-mode", "lr-tb|rl-tb|tb-rl|lr|rl|tb");
        allow("shape-rendering", "auto|crispEdges|geometricPrecision");
        allow("image-rendering", "auto|optimizeSpeed|optimizeQuality");
        allow("color-interpolation-filters", "auto|sRGB|linearRGB");
    }

    private SvgProperties() {}

    private static void allow(String names, String values) {
        Pattern pattern = Pattern.compile(values);
        for (String name : names.split(" ", -1)) {
            VALUES.put(name, pattern);
        }
    }

    /** Returns the attributes that stand for a property: none if it is not allowed, two for a translucent colour. */
    static Map<String, String> clean(String name, String value) {
        if (value.length() > LONGEST_VALUE) {
            return Map.of();
        }
        if (PAINTS.contains(name) && value.startsWith("url(")) {
            return Map.of(name, REFERENCE.matcher(value).matches() ? value : "none");
        }
        if (PAINTS.contains(name) || COLOURS.contains(name)) {
            return colour(
                    name,
                    inner(VARIABLE, inner(LIGHT_DARK, inner(VARIABLE, value))).toLowerCase(Locale.ROOT));
        }
        Pattern allowed = VALUES.get(name);
        if (allowed == null || !allowed.matcher(value).matches()) {
            return Map.of();
        }
        if (name.equals("font-family")) {
            return Map.of(name, families(value));
        }
        return Map.of(name, value.startsWith("url(") ? value : withoutExponents(value));
    }

    private static String withoutExponents(String value) {
        return EXPONENTIAL.matcher(value).replaceAll(number -> Svg.decimal(Double.parseDouble(number.group())));
    }

    private static String inner(Pattern wrapper, String value) {
        Matcher parts = wrapper.matcher(value);
        return parts.matches() ? parts.group(1).strip() : value;
    }

    /** Quotes each name that is not one plain word, as CSS demands and browsers do not. */
    private static String families(String list) {
        return Arrays.stream(list.replaceAll("['\"]", "").split(",", -1))
                .map(String::strip)
                .map(family -> family.matches("[A-Za-z][-A-Za-z]*+") ? family : "'" + family + "'")
                .collect(Collectors.joining(","));
    }

    private static Map<String, String> colour(String name, String value) {
        if (value.equals("transparent") || value.equals("none")) {
            return PAINTS.contains(name) ? Map.of(name, "none") : translucent(name, "#000000", 0);
        }
        if (value.equals("currentcolor") || value.startsWith("context-")) {
            return name.equals("color") ? Map.of() : Map.of(name, "currentColor");
        }
        if (value.matches("#\\p{XDigit}{8}")) {
            return translucent(name, value.substring(0, 7), Integer.parseInt(value.substring(7), 16) / 255.0);
        }
        Matcher function = FUNCTION.matcher(value);
        if (function.matches()) {
            double alpha = function.group(5) == null ? 1 : fraction(function.group(5), 1);
            return translucent(
                    name, "#" + HexFormat.of().toHexDigits(rgb(function)).substring(2), alpha);
        }
        boolean known = COLOUR.matcher(value).matches()
                && !Set.of("initial", "unset", "revert").contains(value);
        return known ? Map.of(name, value) : Map.of();
    }

    private static int rgb(Matcher function) {
        if (function.group(1).equals("rgb")) {
            int rgb = 0;
            for (int channel = 2; channel <= 4; channel++) {
                rgb = rgb << 8 | (int) Math.round(255 * fraction(function.group(channel), 255));
            }
            return rgb;
        }
        double hue = Double.parseDouble(function.group(2).replace("%", "")) / 360;
        double lightness = fraction(function.group(4), 100);
        double reach = fraction(function.group(3), 100) * Math.min(lightness, 1 - lightness);
        int rgb = 0;
        for (int phase : new int[] {0, 8, 4}) {
            double sector = (phase + 12 * (hue - Math.floor(hue))) % 12;
            double channel = lightness - reach * Math.max(-1, Math.min(1, Math.min(sector - 3, 9 - sector)));
            rgb = rgb << 8 | (int) Math.round(255 * channel);
        }
        return rgb;
    }

    private static double fraction(String number, double whole) {
        double fraction = Double.parseDouble(number.replace("%", "")) / (number.endsWith("%") ? 100 : whole);
        return Math.max(0, Math.min(1, fraction));
    }

    private static Map<String, String> translucent(String name, String colour, double alpha) {
        if (alpha == 1 || name.equals("color") || name.equals("lighting-color")) {
            return Map.of(name, colour);
        }
        return new TreeMap<>(Map.of(name, colour, name.replace("-color", "") + "-opacity", Svg.decimal(alpha)));
    }
}
