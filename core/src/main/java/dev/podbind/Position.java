package dev.podbind;

/**
 * A place in an input.
 *
 * @param file the input as the user named it
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, or 0 for the file as a whole
 */
public record Position(String file, int line, int column) {
    /** Returns the position that stands for a whole file. */
    public static Position of(String file) {
        return new Position(file, 0, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
