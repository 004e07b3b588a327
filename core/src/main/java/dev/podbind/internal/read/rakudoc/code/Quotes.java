package dev.podbind.internal.read.rakudoc.code;

/**
 * Finds where quoted text ends. Each method takes the offset of an opening delimiter, and returns the offset after the
 * closing one or {@link #UNCLOSED}.
 */
final class Quotes {
    static final int UNCLOSED = -1;

    private static final String OPENERS = "([{<«｢‘“「『⟨【";
    private static final String CLOSERS = ")]}>»｣’”」』⟩】";
    private static final int RESCANS = 8;

    private final String text;
    // Searches that fail are paid for from this, which keeps time linear.
    private long budget;

    Quotes(String text) {
        this.text = text;
        budget = (long) RESCANS * text.length();
    }

    static boolean isBracket(char c) {
        return OPENERS.indexOf(c) >= 0;
    }

    /** Returns how many brackets make up the delimiter at {@code start}. */
    int width(int start) {
        int end = start + 1;
        while (isBracket(text.charAt(start)) && end < text.length() && text.charAt(end) == text.charAt(start)) {
            end++;
        }
        return end - start;
    }

    /** For text with a delimiter that may be repeated, as in {@code q[[...]]}. */
    int delimited(int start, boolean escapes) {
        return scan(start, width(start), escapes, text.length());
    }

    int string(int start) {
        char quote = text.charAt(start);
        if (quote != '"') {
            return scan(start, 1, quote != '｢', text.length());
        }
        for (int at = start + 1; at < text.length() && budget > 0; at++) {
            char c = text.charAt(at);
            if (c == '"') {
                return at + 1;
            }
            at = c == '\\' ? at + 1 : c == '{' ? Math.max(at, closure(at) - 1) : at;
        }
        return failed(start, text.length());
    }

    /** For code in a string. It goes on over several lines only if its brace ends the first. */
    private int closure(int start) {
        return text.startsWith("\n", start + 1) ? scan(start, 1, true, text.length()) : onLine(start);
    }

    /** For text that must end on its own line. */
    int onLine(int start) {
        return scan(start, 1, true, -1);
    }

    /** For a regex, in which quotes, character classes and comments hide delimiters. */
    int regex(int start) {
        char opener = text.charAt(start);
        char closer = closerOf(opener);
        int open = 1;
        int at = start + 1;
        while (at < text.length() && budget > 0) {
            char c = text.charAt(at);
            if (c == closer && --open == 0) {
                return at + 1;
            }
            open += c == opener ? 1 : 0;
            at = Math.max(at + 1, c == opener || c == closer ? at : hiddenInRegex(at));
        }
        return failed(start, text.length());
    }

    private int hiddenInRegex(int at) {
        return switch (text.charAt(at)) {
            case '\\' -> at + 2;
            case '\'', '"' -> onLine(at);
            case '#' -> lineEnd(at);
            case '<' -> text.startsWith(" ", at + 1) ? onLine(at) : at;
            case '{' -> onLine(at);
            case '[' -> "<-+!?".indexOf(text.charAt(at - 1)) >= 0 ? classEnd(at) : at;
            default -> at;
        };
    }

    private int classEnd(int start) {
        int at = start;
        while (at < text.length() && text.charAt(at) != '\n' && budget > 0) {
            if (text.charAt(at) == ']') {
                return at + 1;
            }
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return failed(start, at);
    }

    int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** Scans up to {@code limit} or, if that is negative, to the end of the line. */
    private int scan(int start, int width, boolean escapes, int limit) {
        String opening = text.substring(start, start + width);
        String closing = String.valueOf(closerOf(text.charAt(start))).repeat(width);
        int open = 1;
        int at = start + width;
        while (at < text.length() && budget > 0 && (limit >= 0 || text.charAt(at) != '\n')) {
            budget -= width - 1;
            if (text.startsWith(closing, at)) {
                at += width;
                if (--open == 0) {
                    return at;
                }
            } else if (text.startsWith(opening, at)) {
                at += width;
                open++;
            } else {
                at += escapes && text.charAt(at) == '\\' ? 2 : 1;
            }
        }
        return failed(start, at);
    }

    /** Pays for a search whose result is not used. */
    int failed(int start, int reached) {
        budget -= reached - start;
        return UNCLOSED;
    }

    private static char closerOf(char opener) {
        int index = OPENERS.indexOf(opener);
        return index < 0 ? opener : CLOSERS.charAt(index);
    }
}
