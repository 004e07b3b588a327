package dev.podbind.pdf.text;

import org.jspecify.annotations.Nullable;

/** Turns characters into glyphs, at any size. */
public abstract sealed class Typeface permits PlainTypeface, ShapedTypeface, EmojiTypeface {
    /**
     * Returns the width of some text, and puts the share of each character at its offset in {@code advances}, if given.
     */
    abstract int measure(String text, int from, int to, int size, int @Nullable [] advances);

    /** Draws a piece from its left end, with the room that justification has added to it. */
    abstract void draw(Piece piece, Pen pen);
}
