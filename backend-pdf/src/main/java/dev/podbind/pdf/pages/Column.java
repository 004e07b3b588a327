package dev.podbind.pdf.pages;

import java.util.List;
import java.util.Map;

/**
 * What one page, or one column of a page, holds.
 *
 * @param from the handle of the place where its text starts; the same as {@code to} if it has no text
 * @param ratio the share of their stretch that its spaces take, or of their shrink if it is negative
 * @param depth where its footnotes end
 * @param spare the room that is left; negative if it is overfull
 * @param firstNote the index of its first piece of a footnote; {@code endNote} is that after its last
 * @param changes the lines that each paragraph gains, if it starts here and is not set at its best
 */
public record Column(
        int from,
        int to,
        double ratio,
        int depth,
        long spare,
        List<Column.Floated> floats,
        int firstNote,
        int endNote,
        Map<FlexibleParagraph, Integer> changes) {

    /** A float, by its index, with the space around it. It stands at the top, or else at its own place in the text. */
    public record Floated(int index, boolean atTop, int before, int after) {}
}
