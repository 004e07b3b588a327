package dev.podbind;

import org.jspecify.annotations.Nullable;

/**
 * A place in an input, with the end of the text that starts there. Two positions are equal if they start at one place.
 *
 * @param file the input as the user named it
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, or 0 for the file as a whole
 * @param endLine that of the text's last character
 * @param endColumn that after the text's last character; where the extent is not known, the end is the start
 */
public record Position(String file, int line, int column, int endLine, int endColumn) {
    public Position(String file, int line, int column) {
        this(file, line, column, line, column);
    }

    /** Returns the position that stands for a whole file. */
    public static Position of(String file) {
        return new Position(file, 0, 0);
    }

    /** Returns the range from this position's start to another's. */
    public Position upTo(Position end) {
        return new Position(file, line, column, end.line, end.column);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that && line == that.line && column == that.column && file.equals(that.file);
    }

    @Override
    public int hashCode() {
        return (file.hashCode() * 31 + line) * 31 + column;
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
