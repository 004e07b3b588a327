package dev.podbind.internal.read.pod;

import dev.podbind.Position;

/**
 * Lines of Pod between blank lines.
 *
 * @param command its name without the {@code =}, or empty if this is no command paragraph
 * @param contentStart where the text after the command and its white space starts
 * @param blankLinesBefore since the paragraph before, or 1 if code stood between them
 */
record PodParagraph(String text, String command, int contentStart, Position position, int blankLinesBefore) {
    static PodParagraph of(String text, Position position, int blankLinesBefore) {
        if (!startsCommand(text, 0)) {
            return new PodParagraph(text, "", 0, position, blankLinesBefore);
        }
        int end = wordEnd(text, 0);
        return new PodParagraph(text, text.substring(1, end), skipSpace(text, end), position, blankLinesBefore);
    }

    static boolean startsCommand(String text, int at) {
        if (at + 1 >= text.length() || text.charAt(at) != '=') {
            return false;
        }
        char first = text.charAt(at + 1);
        return (first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z');
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t';
    }

    /** A no-break space ends a word here, because some keyboards slip one in after a command. */
    static int wordEnd(String text, int from) {
        int at = from;
        while (at < text.length() && !isSpace(text.charAt(at)) && text.charAt(at) != '\u00a0') {
            at++;
        }
        return at;
    }

    static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && (isSpace(text.charAt(at)) || text.charAt(at) == '\u00a0')) {
            at++;
        }
        return at;
    }

    boolean isIndented() {
        return isSpace(text.charAt(0));
    }

    String content() {
        return text.substring(contentStart).strip();
    }

    String firstWord() {
        return text.substring(contentStart, wordEnd(text, contentStart));
    }

    /** Returns this paragraph with its content starting after the first word. */
    PodParagraph afterFirstWord() {
        return new PodParagraph(
                text, command, skipSpace(text, wordEnd(text, contentStart)), position, blankLinesBefore);
    }
}
