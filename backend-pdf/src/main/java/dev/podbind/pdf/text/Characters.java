package dev.podbind.pdf.text;

import dev.podbind.pdf.design.Scripts;

/** The characters that the engine gives a meaning of their own. */
final class Characters {
    static final char NO_BREAK_SPACE = '\u00a0';
    static final char SOFT_HYPHEN = '\u00ad';
    static final char BREAK_POINT = '\u200b';
    static final char LINE_SEPARATOR = '\u2028';
    static final char START_ISOLATE = '\u2066';
    static final char END_ISOLATE = '\u2069';

    /** Stands for an {@link Inset}. */
    static final char OBJECT = '\ufffc';

    /** Stands for a leader, since a tab keeps the text on either side from changing places in a right-to-left line. */
    static final char LEADER = '\t';

    private Characters() {}

    static boolean isSpace(char c) {
        return c == ' ' || c == NO_BREAK_SPACE;
    }

    static boolean endsLine(char c) {
        return c == '\n' || c == LINE_SEPARATOR;
    }

    static boolean isDrawn(int c) {
        return c >= ' ' && (c < SOFT_HYPHEN || (c != SOFT_HYPHEN && c != LINE_SEPARATOR && !Scripts.isInvisible(c)));
    }

    /** Whether a line that began with it would part it from the character before. */
    static boolean clings(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.SURROGATE
                || type == Character.FORMAT;
    }

    /** Returns the percentage of its width that hangs in the margin at the end of a justified line. */
    static int hangAtEnd(char c) {
        return switch (c) {
            case '.', ',' -> 60;
            case '-', '\u2010', '’' -> 50;
            case '”', ':', ';', '\'' -> 35;
            case '"', '–' -> 25;
            case '—' -> 12;
            default -> 0;
        };
    }

    /** Returns the same for the start of a line. */
    static int hangAtStart(char c) {
        return switch (c) {
            case '‘' -> 50;
            case '“', '„', '\'' -> 35;
            case '"' -> 25;
            default -> 0;
        };
    }
}
