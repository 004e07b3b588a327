package dev.podbind.cover;

import dev.podbind.theme.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;

/** Lines at their size. The block starts at the top of the first line's tall letters. */
record TextBlock(Lettering lettering, Lettering.Style style, double size, List<TextBlock.Line> lines) {
    /** The text of a line, and how many ems it stands below the first. */
    record Line(String text, double y) {}

    private static final double ASCENT = 0.76;

    boolean isEmpty() {
        return lines.isEmpty();
    }

    double height() {
        return lines.isEmpty() ? 0 : size * (1 + lines.get(lines.size() - 1).y);
    }

    /** Draws the lines at x, which {@code align} makes their left end (0), their middle or their right end (1). */
    void draw(Surface surface, double x, double top, double align, Color colour) throws IOException {
        for (Line line : lines) {
            double left = x - align * size * lettering.width(line.text, style);
            for (GlyphRun run : lettering.set(line.text, style)) {
                surface.write(run, new AffineTransform(size, 0, 0, size, left, top + size * (ASCENT + line.y)), colour);
                left += size * run.shaped().width();
            }
        }
    }

    /** Returns the bounds of the ink, for a block that is drawn from the left at the origin. */
    Rectangle2D ink() throws IOException {
        Path2D ink = new Path2D.Double();
        draw(
                new Surface() {
                    @Override
                    public void fill(Shape shape, Color colour) {
                        ink.append(shape, false);
                    }

                    @Override
                    public void write(GlyphRun run, AffineTransform place, Color colour) {
                        fill(place.createTransformedShape(run.outline()), colour);
                    }
                },
                0,
                0,
                0,
                Color.BLACK);
        return ink.getBounds2D();
    }
}
