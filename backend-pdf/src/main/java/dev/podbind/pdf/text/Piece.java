package dev.podbind.pdf.text;

/** A stretch of a line in one style and one direction, or an inset. */
final class Piece {
    final Span span;
    final RunStyle style;

    /** The paragraph's text, or that of a page number or a hyphen. */
    final String text;

    final int from;
    final int to;
    final byte level;
    final boolean rightToLeft;

    /** How many spaces it has, and how many other characters that can be spread. */
    final int spaces;

    final int letters;

    /** Its left end, from that of the line's measure. */
    int x;

    int width;

    private double addedToSpace;
    private double addedToLetter;

    Piece(Span span, String text, int from, int to, int level) {
        this.span = span;
        this.style = span.style();
        this.text = text;
        this.from = from;
        this.to = to;
        this.level = (byte) level;
        this.rightToLeft = level % 2 == 1;
        int spaceCount = 0;
        int letterCount = 0;
        boolean spread = style.spacing().letterStretch() > 0;
        for (int at = from; at < to; at++) {
            char c = text.charAt(at);
            if (Characters.isSpace(c)) {
                spaceCount++;
            } else if (spread && isLetter(c)) {
                letterCount++;
            }
        }
        spaces = spaceCount;
        letters = letterCount;
        addedToSpace = style.spacing().word();
        width = style.typeface().measure(text, from, to, style.size(), null)
                + spaces * style.spacing().word();
    }

    int stretch() {
        return spaces * style.spacing().stretch() + letters * style.spacing().letterStretch();
    }

    int shrink() {
        return spaces * style.spacing().shrink();
    }

    /** Takes this share of its stretch, or of its shrink if it is negative. */
    void adjust(double ratio) {
        RunStyle.Spacing spacing = style.spacing();
        addedToSpace += ratio * (ratio > 0 ? spacing.stretch() : spacing.shrink());
        addedToLetter += Math.max(0, ratio) * spacing.letterStretch();
        width += (int) Math.round(ratio * (ratio > 0 ? stretch() : shrink()));
    }

    /** Returns how many of its characters may be spread in a loose line: those of prose, unless it is spread anyway. */
    int trackedLetters() {
        if (letters > 0 || !(style.typeface() instanceof PlainTypeface plain) || plain.isMonospaced()) {
            return 0;
        }
        int count = 0;
        for (int at = from; at < to; at++) {
            count += isLetter(text.charAt(at)) ? 1 : 0;
        }
        return count;
    }

    void track(double amount) {
        int count = trackedLetters();
        addedToLetter += count == 0 ? 0 : amount;
        width += (int) Math.round(count * amount);
    }

    private static boolean isLetter(char c) {
        return !Characters.isSpace(c) && Characters.isDrawn(c) && !Character.isLowSurrogate(c);
    }

    /** Returns the room that follows a character, beyond its own width. */
    double addedTo(int at) {
        return Characters.isSpace(text.charAt(at)) ? addedToSpace : addedToLetter;
    }
}
