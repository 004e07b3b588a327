package dev.podbind.pdf.text;

/**
 * One line of a paragraph, by the offsets of its text.
 *
 * @param next where the line after it starts
 * @param baseline from its top
 * @param overflow by how much it is too wide, or 0
 */
public record Line(int start, int end, int next, Line.Ending ending, int height, int baseline, int overflow) {
    /** What a line ends at. */
    public enum Ending {
        SPACE,
        /** A hyphen that is added. */
        HYPHEN,
        /** A hyphen of the text. */
        COMPOUND,
        /** Any other place within a word. */
        JOINT,
        /** A line break, or the end of the paragraph. */
        FORCED
    }

    /** Whether it ends with a hyphen, and its last word goes on in the next line. */
    public boolean hyphenated() {
        return ending == Ending.HYPHEN || ending == Ending.COMPOUND;
    }
}
