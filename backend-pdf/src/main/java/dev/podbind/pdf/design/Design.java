package dev.podbind.pdf.design;

/**
 * The measures of a page. The text area is a whole number of code columns wide, and all else follows from the size of
 * the prose.
 */
public record Design(Paper paper, double fontSize, boolean twoSided, boolean print, Typefaces typefaces) {
    /** One column on each side of a code panel. */
    public static final int CODE_PADDING = 2;

    /** Room for 80 columns of code in a panel within one list; any more would make the prose hard to follow. */
    private static final int MOST_COLUMNS = 86;

    private static final double CODE_SCALE = 0.8;
    private static final double LEAST_SIDE_MARGIN = 0.105;

    public static double usualFontSize(Paper paper) {
        if (paper.width() >= 540) {
            return 10.5;
        }
        return paper.width() >= 400 ? 9.5 : 9;
    }

    public double leading() {
        return fontSize * 1.34;
    }

    public double codeSize() {
        return Math.round(fontSize * CODE_SCALE * 10) / 10.0;
    }

    /** Returns the width of one character of a code block. */
    public double column() {
        return codeSize() * typefaces.code().regular().advance('0');
    }

    public int columns() {
        return Math.min(MOST_COLUMNS, (int) (paper.width() * (1 - 2 * LEAST_SIDE_MARGIN) / column()));
    }

    public double textWidth() {
        return columns() * column();
    }

    public double textHeight() {
        return paper.height() - topMargin() - bottomMargin();
    }

    public double topMargin() {
        return Math.max(paper.height() * 0.092, 4.5 * fontSize);
    }

    public double bottomMargin() {
        return Math.max(paper.height() * 0.095, 4.5 * fontSize);
    }

    /** Returns the margin at the binding, which on one-sided pages is the left one. */
    public double innerMargin() {
        return (paper.width() - textWidth()) * (twoSided ? 0.58 : 0.5);
    }

    public double outerMargin() {
        return paper.width() - textWidth() - innerMargin();
    }

    public TextStyle body() {
        return new TextStyle(fontSize, leading(), false, false, false, Palette.INK);
    }

    public TextStyle code() {
        return new TextStyle(codeSize(), codeSize() * 1.38, false, false, true, Palette.INK);
    }

    /** Returns the style of tables, notes and the index. Its code is as large as that of a code block. */
    public TextStyle small() {
        return body().sized(codeSize() / TextStyle.INLINE_CODE_SCALE, 1.28);
    }

    /** Returns the style of running heads and page numbers. */
    public TextStyle margin() {
        return body().sized(fontSize * 0.82, 1.25).coloured(Palette.MUTED);
    }

    /** Returns the style of a heading from depth 1 to 6. */
    public TextStyle heading(int depth) {
        return switch (depth) {
            case 1 -> display(1.42);
            case 2 -> display(1.2);
            case 3 -> display(1.06).coloured(Palette.INK);
            case 4 -> display(1).coloured(Palette.INK).slanted();
            case 5 -> body().slanted();
            default -> body().slanted().coloured(Palette.MUTED);
        };
    }

    /** Returns the style of a title that is so many times as large as the prose. */
    public TextStyle display(double scale) {
        return body().sized(fontSize * scale, 1.2).emboldened().coloured(Palette.ACCENT);
    }
}
