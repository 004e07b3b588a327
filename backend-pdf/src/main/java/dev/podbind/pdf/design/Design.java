package dev.podbind.pdf.design;

import dev.podbind.theme.Colors;
import dev.podbind.theme.PageStyle;
import dev.podbind.theme.Theme;

/**
 * The measures of a page, from the paper and the theme. Where the theme leaves the margins open, the text area is a whole
 * number of code columns wide.
 */
public record Design(
        Paper paper,
        double fontSize,
        boolean twoSided,
        boolean print,
        Typefaces typefaces,
        Theme theme,
        Finish finish) {
    /** One column on each side of a code panel. */
    public static final int CODE_PADDING = 2;

    /** From the text to a running head, in ems. The foot leaves room for a spread that runs a line long. */
    public static final double HEAD_DISTANCE = 1.7;

    public static final double FOOT_DISTANCE = 2.2;

    private static final double LEAST_SIDE_MARGIN = 0.105;

    /** Code among prose is this much larger than in a block, so that the lower-case letters of both are about as tall. */
    private static final double INLINE_CODE_GROWTH = 1.075;

    public Colors colors() {
        return theme.colors();
    }

    public double leading() {
        return fontSize * theme.fonts().leading();
    }

    public double codeSize() {
        return Math.round(fontSize * theme.sizes().code() * 10) / 10.0;
    }

    /** Returns the size of code in a line, as a multiple of that of the text around it. */
    public double inlineCodeScale() {
        return Math.round(theme.sizes().code() * INLINE_CODE_GROWTH * 100) / 100.0;
    }

    /** Returns the width of one character of a code block. */
    public double column() {
        return codeSize() * typefaces.code().regular().advance('0');
    }

    public int columns() {
        return hasSideMargins()
                ? (int) (textWidth() / column())
                : Math.min(theme.page().codeColumns(), (int) ((paper.width() - leastSideMargins()) / column()));
    }

    /** The number of pages is not yet known, so a printer's pages leave room for the gutter of the thickest book. */
    private double leastSideMargins() {
        double usual = 2 * LEAST_SIDE_MARGIN * paper.width();
        return finish.order() == null
                ? usual
                : Math.max(usual, Printer.leastGutter(Integer.MAX_VALUE) + Printer.OVERHANG + leastMargin());
    }

    /** Returns how far the text must stay from the trim, for the printer that is named. */
    public double leastMargin() {
        return finish.order() == null ? 0 : finish.rules().margin() + Printer.OVERHANG;
    }

    /** Returns the least margin that keeps a running head, so many ems from the text, that far from the trim. */
    private double leastMargin(double distance) {
        return finish.order() == null ? 0 : finish.rules().margin() + distance * fontSize + margin().leading();
    }

    public double textWidth() {
        return hasSideMargins() ? paper.width() - innerMargin() - outerMargin() : columns() * column();
    }

    /** It is a whole number of lines, so that a page of prose alone ends level with any other. */
    public double textHeight() {
        double lines = (paper.height() - topMargin() - wantedBottomMargin()) / leading();
        // A margin that the theme gives is never made narrower. The small excess makes up for rounding.
        double wanted = margins().bottom().isPresent() ? Math.floor(lines) : Math.rint(lines);
        double most = Math.floor((paper.height() - topMargin() - leastMargin(FOOT_DISTANCE)) / leading());
        return leading() * (finish.order() == null ? wanted : Math.min(wanted, most)) + 0.05;
    }

    /** On paper every sheet must be alike, so a wide table is turned on it; on a screen, the page is. */
    public boolean keepsPagesUpright() {
        return print || twoSided;
    }

    /** Whether a spread may run a line into the bottom margin. */
    public boolean mayRunLong() {
        return margins().bottom().isEmpty();
    }

    public double topMargin() {
        return Math.max(
                leastMargin(HEAD_DISTANCE), margins().top().orElse(Math.max(paper.height() * 0.092, 4.5 * fontSize)));
    }

    public double bottomMargin() {
        return paper.height() - topMargin() - textHeight();
    }

    private double wantedBottomMargin() {
        return margins().bottom().orElse(Math.max(paper.height() * 0.095, 4.5 * fontSize));
    }

    /** Returns the margin at the binding, which on one-sided pages is the left one. */
    public double innerMargin() {
        return hasSideMargins()
                ? Math.max(leastMargin(), margins().inner().orElseGet(this::outerMargin))
                : (paper.width() - textWidth()) * (twoSided ? 0.58 : 0.5);
    }

    public double outerMargin() {
        return hasSideMargins()
                ? Math.max(leastMargin(), margins().outer().orElseGet(this::innerMargin))
                : paper.width() - textWidth() - innerMargin();
    }

    /** Returns the bleed at the binding. Two-sided pages are not trimmed there, and most printers want none. */
    public double innerBleed() {
        return twoSided && !finish.rules().bleedsAllRound() ? 0 : finish.bleed();
    }

    private boolean hasSideMargins() {
        return margins().inner().isPresent() || margins().outer().isPresent();
    }

    private PageStyle.Margins margins() {
        return theme.page().margins();
    }

    public TextStyle body() {
        return new TextStyle(fontSize, leading(), false, false, TextStyle.Role.PROSE, colors().text());
    }

    public TextStyle code() {
        return new TextStyle(
                codeSize(),
                codeSize() * (theme.fonts().leading() + 0.04),
                false,
                false,
                TextStyle.Role.CODE,
                colors().text());
    }

    /** Returns the style of tables and the index. Its code is as large as that of a code block. */
    public TextStyle small() {
        return body().sized(codeSize() / inlineCodeScale(), theme.fonts().leading() - 0.06);
    }

    public TextStyle footnote() {
        return body().sized(fontSize * theme.sizes().small(), theme.fonts().leading() - 0.06);
    }

    /** Returns the style of running heads and page numbers. */
    public TextStyle margin() {
        return body().sized(fontSize * theme.sizes().small(), 1.25).coloured(colors().muted());
    }

    /** Returns the style of a heading from depth 1 to 6. */
    public TextStyle heading(int depth) {
        double scale = theme.sizes().heading(depth);
        TextStyle plain =
                body().sized(fontSize * scale, theme.fonts().leading()).asHeading();
        return switch (depth) {
            case 1, 2 -> display(scale);
            case 3 -> display(scale).coloured(colors().text());
            case 4 -> display(scale).coloured(colors().text()).slanted();
            case 5 -> plain.slanted();
            default -> plain.slanted().coloured(colors().muted());
        };
    }

    /** Returns the style of a heading that is so many times as large as the prose. */
    public TextStyle display(double scale) {
        return title(scale).emboldened();
    }

    /** Returns the style of the title of a book, a part or a chapter. */
    public TextStyle title(double scale) {
        TextStyle light = body().sized(fontSize * scale, 1.2).asHeading().coloured(colors().heading());
        return theme.chapters().centered() ? light : light.emboldened();
    }
}
