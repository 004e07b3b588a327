package dev.podbind.internal.content.picture;

import dev.podbind.layout.Image;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites an SVG file as static SVG 1.1 from an allow-list. The result has no DTD, CSS, scripts, links or animation,
 * and refers only to its own elements and to checked pictures that it holds.
 */
final class Svg {
    private static final Pattern LENGTH =
            Pattern.compile("(\\+?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\s*+(px|pt|pc|mm|cm|in|em|ex|)");
    private static final Map<String, Double> PIXELS_PER_UNIT =
            Map.of("pt", 96 / 72.0, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0, "em", 16.0, "ex", 8.0);
    private static final double POINTS_PER_PIXEL = 0.75;

    /** Larger than any page, and within what PDF and TeX can measure. */
    private static final double LONGEST_SIDE = 8000;

    private static final int MOST_DEPTH = 2;

    private Svg() {}

    static ValidatedPicture rewrite(byte[] bytes, int depth) throws BadPicture {
        if (depth > MOST_DEPTH) {
            throw new BadPicture("it is past the limit of " + MOST_DEPTH + " SVG files within each other");
        }
        SvgNode root = SvgReader.read(bytes);
        SvgStyles.inline(root);
        new SvgFilter(depth).clean(root);
        long cost = SvgReferences.resolve(root);

        double[] box = viewBox(root.get("viewBox"));
        double width = pixels(root.get("width"));
        double height = pixels(root.get("height"));
        if (box.length == 0) {
            width = width > 0 ? width : 300;
            height = height > 0 ? height : 150;
            root.attributes.put("viewBox", "0 0 " + decimal(width) + " " + decimal(height));
        } else {
            if (width == 0) {
                width = height > 0 ? height * box[2] / box[3] : box[2];
            }
            height = height > 0 ? height : width * box[3] / box[2];
        }
        double scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
        width *= scale;
        height *= scale;
        if (!(width >= 0.1 && height >= 0.1)) {
            throw new BadPicture("it has no width or no height");
        }
        root.attributes.keySet().removeAll(Set.of("x", "y"));
        root.attributes.put("width", decimal(width));
        root.attributes.put("height", decimal(height));
        root.attributes.put("version", "1.1");
        root.attributes.put("xmlns", SvgReader.NAMESPACE);
        root.attributes.put("xmlns:xlink", SvgReader.XLINK);

        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        root.write(xml);
        byte[] rewritten = xml.append('\n').toString().getBytes(StandardCharsets.UTF_8);
        return new ValidatedPicture(
                Image.Type.SVG, rewritten, width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL, cost);
    }

    /** Returns an absolute length in pixels, or 0 for anything else. */
    static double pixels(String length) {
        Matcher parts = LENGTH.matcher(length);
        return parts.matches()
                ? Double.parseDouble(parts.group(1)) * PIXELS_PER_UNIT.getOrDefault(parts.group(2), 1.0)
                : 0;
    }

    static String decimal(double number) {
        return BigDecimal.valueOf(Math.round(number * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static double[] viewBox(String value) {
        try {
            double[] box = Arrays.stream(value.split("[\\s,]+", 5))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return box.length == 4 && box[2] > 0 && box[3] > 0 ? box : new double[0];
        } catch (NumberFormatException e) {
            return new double[0];
        }
    }
}
