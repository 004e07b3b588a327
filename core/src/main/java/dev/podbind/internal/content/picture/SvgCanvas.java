package dev.podbind.internal.content.picture;

import dev.podbind.layout.Image;
import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Writes shapes as SVG, in the coordinates of a PDF page. All that it writes is numbers and Base64. */
final class SvgCanvas {
    private static final MathContext MATRIX_DIGITS = new MathContext(7);

    private final StringBuilder svg = new StringBuilder();
    private final List<Path2D> clips = new ArrayList<>();
    private int ids;

    SvgCanvas(PDRectangle page, int degrees, float unit) {
        AffineTransform upright = AffineTransform.getQuadrantRotateInstance(degrees / 90);
        upright.scale(unit, -unit);
        Rectangle2D box = upright.createTransformedShape(page.toGeneralPath()).getBounds2D();
        upright.preConcatenate(AffineTransform.getTranslateInstance(-box.getX(), -box.getY()));
        String width = Svg.decimal(box.getWidth());
        String height = Svg.decimal(box.getHeight());
        svg.append("<svg xmlns='" + SvgReader.NAMESPACE + "' xmlns:xlink='" + SvgReader.XLINK + "' width='" + width
                + "pt' height='" + height + "pt' viewBox='0 0 " + width + " " + height + "'><g transform='"
                + matrix(upright) + "'>");
    }

    /** Confines what follows to all of these. Those that it shares with the last call stay open. */
    void clip(List<Path2D> wanted) {
        int shared = 0;
        while (shared < clips.size()
                && shared < wanted.size()
                && clips.get(shared).equals(wanted.get(shared))) {
            shared++;
        }
        svg.append("</g>".repeat(clips.size() - shared));
        clips.subList(shared, clips.size()).clear();
        for (Path2D clip : wanted.subList(shared, wanted.size())) {
            svg.append("<clipPath id='c" + ++ids + "'>");
            path(clip, rule("clip-rule", clip));
            svg.append("</clipPath><g clip-path='url(#c" + ids + ")'>");
            clips.add(clip);
        }
    }

    /** The paint is a {@link #colour} or a {@link #gradient}. */
    void fill(Path2D shape, String paint, double alpha) {
        path(shape, " fill='" + paint + "'" + rule("fill-rule", shape) + opacity("fill-opacity", alpha));
    }

    void stroke(Path2D shape, BasicStroke pen, String paint, double alpha) {
        StringBuilder style =
                new StringBuilder(" fill='none' stroke='" + paint + "'" + opacity("stroke-opacity", alpha));
        style.append(" stroke-width='" + Svg.decimal(pen.getLineWidth()) + "' stroke-miterlimit='"
                + Svg.decimal(pen.getMiterLimit()));
        style.append("' stroke-linecap='" + List.of("butt", "round", "square").get(pen.getEndCap()));
        style.append("' stroke-linejoin='" + List.of("miter", "round", "bevel").get(pen.getLineJoin()) + "'");
        if (pen.getDashArray() != null) {
            style.append(" stroke-dashoffset='" + Svg.decimal(pen.getDashPhase()) + "' stroke-dasharray='");
            for (float dash : pen.getDashArray()) {
                style.append(Svg.decimal(dash)).append(' ');
            }
            style.append("'");
        }
        path(shape, style.toString());
    }

    /** The transform takes the unit square, with the picture's top at 1, to its place. */
    void picture(byte[] file, Image.Type type, Raster size, AffineTransform place, double alpha) {
        AffineTransform pixels = new AffineTransform(place);
        pixels.concatenate(new AffineTransform(1.0 / size.width(), 0, 0, -1.0 / size.height(), 0, 1));
        svg.append("<image width='" + size.width() + "' height='" + size.height() + "' transform='" + matrix(pixels)
                + "'" + opacity("opacity", alpha));
        svg.append(" xlink:href='data:" + type.mediaType() + ";base64,")
                .append(Base64.getEncoder().encodeToString(file))
                .append("'/>");
        checkSize();
    }

    /** Defines a gradient between two points (x, y) or two circles (x, y, r), with evenly spaced colours. */
    String gradient(float[] ends, List<Integer> colours, AffineTransform place) {
        boolean radial = ends.length == 6;
        String element = radial ? "radialGradient" : "linearGradient";
        List<String> names = radial ? List.of("fx", "fy", "", "cx", "cy", "r") : List.of("x1", "y1", "x2", "y2");
        svg.append("<" + element + " id='g" + ++ids + "' gradientUnits='userSpaceOnUse' gradientTransform='"
                + matrix(place) + "'");
        for (int i = 0; i < names.size(); i++) {
            svg.append(names.get(i).isEmpty() ? "" : " " + names.get(i) + "='" + precise(ends[i]) + "'");
        }
        svg.append('>');
        // SVG 1.1 starts a radial gradient at a point.
        double start = radial && ends[5] > 0 ? ends[2] / ends[5] : 0;
        for (int i = 0; i < colours.size(); i++) {
            svg.append("<stop offset='" + Svg.decimal(start + (1 - start) * i / (colours.size() - 1)) + "' stop-color='"
                    + colour(colours.get(i)) + "'/>");
        }
        svg.append("</" + element + ">");
        return "url(#g" + ids + ")";
    }

    static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }

    byte[] finish() {
        clip(List.of());
        return svg.append("</g></svg>").toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void path(Path2D shape, String style) {
        svg.append("<path").append(style).append(" d='");
        double[] points = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            int segment = path.currentSegment(points);
            svg.append("MLQCZ".charAt(segment));
            int numbers = segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, segment);
            for (int i = 0; i < numbers; i++) {
                svg.append(i > 0 ? " " : "").append(Svg.decimal(points[i]));
            }
        }
        svg.append(shape.getCurrentPoint() == null ? "M0 0'/>" : "'/>");
        checkSize();
    }

    private void checkSize() {
        if (svg.length() > Pictures.MOST_BYTES) {
            throw new PdfPage.Refused("its drawing is past the limit of " + (Pictures.MOST_BYTES >> 20) + " MB");
        }
    }

    private static String rule(String property, Path2D shape) {
        return shape.getWindingRule() == Path2D.WIND_EVEN_ODD ? " " + property + "='evenodd'" : "";
    }

    private static String opacity(String property, double alpha) {
        return alpha < 1 ? " " + property + "='" + Svg.decimal(alpha) + "'" : "";
    }

    private static String matrix(AffineTransform transform) {
        double[] values = new double[6];
        transform.getMatrix(values);
        return Arrays.stream(values).mapToObj(SvgCanvas::precise).collect(Collectors.joining(" ", "matrix(", ")"));
    }

    private static String precise(double value) {
        return new BigDecimal(value, MATRIX_DIGITS).stripTrailingZeros().toPlainString();
    }
}
