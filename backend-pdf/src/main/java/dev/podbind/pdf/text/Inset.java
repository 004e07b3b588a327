package dev.podbind.pdf.text;

/** Something in a line that is not text. It takes the place of one character. */
public sealed interface Inset {
    /** A picture or a formula, which reaches {@code depth} below the baseline. The page draws its {@code content}. */
    record Graphic(int width, int height, int depth, Object content) implements Inset {}

    /** A gap, perhaps with a rule in it. If it is elastic, it takes all the room that its line has to spare. */
    record Leader(int width, boolean elastic, int ruleThickness, boolean dotted) implements Inset {}

    /** Room at one end of a run, which does not part it from its neighbours. */
    record Padding(int width) implements Inset {}

    /** The number of the page that has this id. */
    record PageNumber(String id) implements Inset {}
}
