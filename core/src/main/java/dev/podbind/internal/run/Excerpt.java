package dev.podbind.internal.run;

import dev.podbind.Position;
import dev.podbind.internal.text.Clusters;

/** The line that a diagnostic is about, cut to fit a terminal and parted at the range. It holds no control character. */
public record Excerpt(int line, String before, String marked, String after) {
    private static final int MOST_BEFORE = 50;
    private static final int MOST_IN_ALL = 100;
    private static final int NUMBER_WIDTH = 5;
    private static final String CUT = "...";

    public static Excerpt of(String text, Position position) {
        int[] characters = text.stripTrailing().codePoints().toArray();
        int start = Math.min(Math.max(0, position.column() - 1), characters.length);
        int end = position.endLine() > position.line()
                ? characters.length
                : Math.min(position.endColumn() - 1, characters.length);
        // Where only the start is known, the word there is marked.
        if (end <= start) {
            end = start;
            while (end < characters.length && !Character.isWhitespace(characters[end])) {
                end++;
            }
        }
        int first = characters.length <= MOST_IN_ALL ? 0 : Math.max(0, start - MOST_BEFORE);
        int last = Math.min(characters.length, first + MOST_IN_ALL);
        end = Math.min(end, last);
        return new Excerpt(
                position.line(),
                (first > 0 ? CUT : "") + shown(characters, first, start),
                shown(characters, start, end),
                shown(characters, end, last) + (last < characters.length ? CUT : ""));
    }

    /** Returns two lines: the text after its number, and carets under the range. */
    public String forTerminal() {
        String number = String.valueOf(line);
        String margin = " ".repeat(Math.max(NUMBER_WIDTH, number.length()));
        return margin.substring(number.length()) + number + " | " + before + marked + after + "\n" + margin + " | "
                + " ".repeat(Clusters.columns(before)) + "^".repeat(Math.max(1, Clusters.columns(marked))) + "\n";
    }

    private static String shown(int[] characters, int from, int to) {
        StringBuilder shown = new StringBuilder();
        for (int i = from; i < to; i++) {
            int c = characters[i];
            shown.appendCodePoint(c == '\t' ? ' ' : Character.isISOControl(c) ? '\ufffd' : c);
        }
        return shown.toString();
    }
}
