package dev.podbind.pdf.pages;

/**
 * The columns that a galley fills.
 *
 * @param firstHeight that of the columns on the first page, of which a title may have taken some
 * @param columns on each page
 * @param leading of the text, which is the unit for running a page long or short
 * @param mayRunLong whether the margin below has room for one more line
 * @param separator the height of the rule above the footnotes
 */
public record TextArea(
        int firstHeight,
        int height,
        int columns,
        TextArea.Sides sides,
        int leading,
        boolean mayRunLong,
        int separator) {

    /** Whether pages face each other, and if so on which side the first one is. */
    public enum Sides {
        ONE,
        LEFT_FIRST,
        RIGHT_FIRST
    }

    int heightOf(int column) {
        return column < columns ? firstHeight : height;
    }

    /** Whether the next column is in sight of this one. */
    boolean facesNext(int column) {
        return (column + 1) % columns != 0
                || (sides != Sides.ONE && (column / columns % 2 == 0) == (sides == Sides.LEFT_FIRST));
    }

    /** Columns of one phase are alike in all that matters to the make-up. */
    int phase(int column) {
        return column < columns ? -1 - column : column % (sides == Sides.ONE ? columns : 2 * columns);
    }
}
