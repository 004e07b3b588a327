package dev.podbind.cover;

import dev.podbind.theme.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;

/** What a cover is drawn on. Lengths run right and down from the upper left corner of a trimmed panel. */
public interface Surface {
    void fill(Shape shape, Color colour) throws IOException;

    /** Draws glyphs whose baseline starts at the origin of {@code place}, in which an em is one unit. */
    void write(GlyphRun run, AffineTransform place, Color colour) throws IOException;
}
