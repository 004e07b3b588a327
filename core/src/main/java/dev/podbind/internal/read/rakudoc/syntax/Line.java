package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.Position;
import dev.podbind.internal.read.source.Source;
import java.util.ArrayList;
import java.util.List;

/** A line of source, or a part of one, with its place. */
public record Line(String text, Position start) {
    private static final int TAB_STOP = 8;

    public static List<Line> split(Source source) {
        List<Line> lines = new ArrayList<>();
        for (String text : source.text().split("\n", -1)) {
            int number = lines.size() + 1;
            lines.add(new Line(text, new Position(source.name(), number, 1, number, 1 + text.length())));
        }
        return lines;
    }

    /** Splits text that is in no file: each line is said to be at {@code position}. */
    public static List<Line> split(String text, Position position) {
        return text.lines().map(line -> new Line(line, position)).toList();
    }

    /** Returns the lines without the blank ones at either end. */
    public static List<Line> trimmed(List<Line> lines) {
        int from = 0;
        int to = lines.size();
        while (from < to && lines.get(from).isBlank()) {
            from++;
        }
        while (to > from && lines.get(to - 1).isBlank()) {
            to--;
        }
        return lines.subList(from, to);
    }

    /** Returns the lines without the indent that they share. */
    public static List<Line> dedented(List<Line> lines) {
        int margin = leastIndent(lines);
        return lines.stream().map(line -> line.withoutMargin(margin)).toList();
    }

    public static int leastIndent(List<Line> lines) {
        int least = Integer.MAX_VALUE;
        for (Line line : lines) {
            if (!line.isBlank()) {
                least = Math.min(least, line.indent());
            }
        }
        return least;
    }

    /** Raku counts no-break spaces as white space, which Java does not. */
    public static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    public boolean isBlank() {
        return skipSpace(0) == text.length();
    }

    /** Returns the index of the first character from {@code index} on that is not white space. */
    public int skipSpace(int index) {
        int at = index;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Returns the columns of white space at the start. */
    public int indent() {
        int columns = 0;
        for (int i = 0, end = skipSpace(0); i < end; i++) {
            columns = text.charAt(i) == '\t' ? (columns / TAB_STOP + 1) * TAB_STOP : columns + 1;
        }
        return columns;
    }

    /** Returns the range from {@code index} to the end of the line. */
    public Position position(int index) {
        return index == 0 ? start : range(index, text.length());
    }

    private Position range(int from, int to) {
        int line = start.line();
        return new Position(
                start.file(), line, Math.max(1, start.column() + from), line, Math.max(1, start.column() + to));
    }

    public Line part(int from, int to) {
        return new Line(text.substring(from, to), from == 0 && start.line() == 0 ? start : range(from, to));
    }

    /** Returns what follows {@code index} and the white space there. */
    public Line after(int index) {
        return part(skipSpace(index), text.length());
    }

    public Line withoutMargin(int margin) {
        if (margin == 0) {
            return this;
        }
        // A tab just past the margin is the code's own, as in a Makefile.
        int tab = text.indexOf('\t', text.startsWith("\t") ? margin / TAB_STOP : 0);
        if (tab > 0 && tab < skipSpace(0) && part(0, tab).indent() == margin) {
            return part(tab, text.length());
        }
        return indentedBy(Math.max(0, indent() - margin));
    }

    Line indentedBy(int columns) {
        int first = skipSpace(0);
        return new Line(" ".repeat(columns) + text.substring(first), position(first - columns));
    }
}
