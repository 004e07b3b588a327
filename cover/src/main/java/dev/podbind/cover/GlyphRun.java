package dev.podbind.cover;

import dev.podbind.fonts.Face;
import dev.podbind.fonts.ShapedText;
import java.awt.Shape;

/**
 * Glyphs of one face, from left to right.
 *
 * @param literal whether each glyph stands for one character of the text, in order
 */
public record GlyphRun(String text, Face face, ShapedText shaped, boolean literal, Shape outline) {}
