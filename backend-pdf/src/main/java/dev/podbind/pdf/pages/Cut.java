package dev.podbind.pdf.pages;

import org.jspecify.annotations.Nullable;

/**
 * A way to make up the galley as far as a break.
 *
 * @param at the index of the break
 * @param change the lines that the paragraph gains in which it lies
 * @param columns how many it has filled
 * @param extraLines how many lines long the last one runs, if the next must do the same
 * @param floats how many floats are set, as {@code notes} is for the pieces of footnotes
 * @param cost of all its columns
 */
record Cut(
        int at,
        int change,
        int columns,
        int extraLines,
        int floats,
        int notes,
        double cost,
        @Nullable Cut previous,
        @Nullable Column column) {

    static final Cut TOP = new Cut(0, 0, 0, 0, 0, 0, 0, null, null);

    /** Whether the two leave the same choices for the rest of the galley. */
    boolean isLike(Cut other, TextArea area) {
        return change == other.change
                && extraLines == other.extraLines
                && floats == other.floats
                && notes == other.notes
                && area.phase(columns) == area.phase(other.columns);
    }
}
