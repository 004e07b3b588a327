package dev.podbind.pdf.fo;

import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Inline;
import dev.podbind.pdf.design.TextStyle;
import dev.podbind.theme.Colors;
import java.util.List;

/** Writes a table, ruled across but not down. */
final class TableWriter {
    /** The model's widths count letters, of which some are wider than a column; spare room makes up for that. */
    private static final double MOST_WIDENING = 1.25;

    private static final double NEARLY_FULL = 0.75;

    /** A table or a row that takes more of a page than this is not kept whole, and such a header is not repeated. */
    private static final double TALL = 0.25;

    /** Each piece of a divided table has at least this many rows. */
    private static final int FEWEST_ROWS = 20;

    private final Context context;
    private final FoWriter fo;
    private final TextWriter text;
    private final Rhythm rhythm;
    private final Pages pages;
    private final BlockWriter blocks;

    TableWriter(Context context, TextWriter text, Rhythm rhythm, Pages pages, BlockWriter blocks) {
        this.text = text;
        this.pages = pages;
        this.context = context;
        this.fo = context.fo;
        this.rhythm = rhythm;
        this.blocks = blocks;
    }

    /** A table too long for one page sequence goes on in the next, under its header. */
    void write(Block.Table table, Frame frame, List<Inline> caption) {
        double[] edges = edges(table, frame);
        double gap = 0.8 * frame.style().size();
        boolean divisible = fo.isAmongBlocks();
        List<List<Block.Table.Cell>> header = table.rows().subList(0, table.headerRows());
        int repeated = isTall(totalHeight(header, edges)) ? 0 : header.size();
        ContinuedWriter continued =
                new ContinuedWriter(context, text, 0.35 * frame.style().size());
        Frame head = frame.aligned("start")
                .styled(context.design.small().coloured(context.design.colors().accent()));
        int written = repeated;
        do {
            boolean resumed = written > repeated;
            if (resumed) {
                pages.resume();
                continued.here(caption, head);
            }
            boolean whole = isShort(table, edges);
            if (!whole) {
                fo.open("block").set("role", "NonStruct");
                rhythm.above(resumed ? 0 : gap);
                continued.onLaterPages(caption, head);
            }
            open(edges, whole);
            if (whole) {
                rhythm.above(gap);
            }
            columns(table, edges);
            if (repeated > 0) {
                rows("table-header", table, 0, repeated, edges, false);
            }
            written = rows("table-body", table, written, table.rows().size(), edges, divisible);
            fo.close();
            if (!whole) {
                fo.close();
            }
        } while (written < table.rows().size());
        rhythm.endChain();
        rhythm.atLeast(gap);
    }

    private void open(double[] edges, boolean whole) {
        fo.open("table").set("table-layout", "fixed").set("width", edges[edges.length - 1]);
        fo.set("border-collapse", "separate");
        fo.setIf(whole, "keep-together.within-column", "always");
    }

    private void columns(Block.Table table, double[] edges) {
        for (int column = 0; column + 1 < edges.length; column++) {
            fo.open("table-column").set("column-width", edges[column + 1] - edges[column]);
            if (holdsRowLabels(table, column)) {
                fo.extension("header", "true");
            }
            fo.close();
        }
    }

    /** Returns where each column starts, and then where the last one ends. */
    private double[] edges(Block.Table table, Frame frame) {
        int columns = table.widths().stream().mapToInt(Integer::intValue).sum();
        double widened = columns * context.design.column() * MOST_WIDENING;
        double width = widened > NEARLY_FULL * frame.width() ? frame.width() - 0.01 : widened;
        double[] edges = new double[table.widths().size() + 1];
        for (int i = 1; i < edges.length; i++) {
            edges[i] = edges[i - 1] + Math.floor(1000 * width * table.widths().get(i - 1) / columns) / 1000;
        }
        return edges;
    }

    private static boolean holdsRowLabels(Block.Table table, int column) {
        List<CellFormat.Role> roles = table.rows().stream()
                .skip(table.headerRows())
                .flatMap(List::stream)
                .filter(cell -> cell.column() == column)
                .map(cell -> cell.format().role())
                .distinct()
                .toList();
        return roles.equals(List.of(CellFormat.Role.ROW_LABEL));
    }

    /** Returns the index after the last row that was written. */
    private int rows(String part, Block.Table table, int first, int end, double[] edges, boolean divisible) {
        fo.open(part).set("start-indent", 0).set("end-indent", 0);
        int spannedTo = first;
        int index = first;
        for (; index < end; index++) {
            boolean amid = index - first >= FEWEST_ROWS && end - index >= FEWEST_ROWS;
            if (divisible && amid && spannedTo <= index && pages.isOverlong(false)) {
                break;
            }
            List<Block.Table.Cell> row = table.rows().get(index);
            boolean whole = !isTall(height(row, edges));
            fo.open("table-row").setIf(whole, "keep-together.within-column", "always");
            // Neither the first nor the last row stands alone on a page.
            boolean outer = index == table.headerRows() || index == table.rows().size() - 2;
            fo.setIf(whole && outer && index + 1 < end, "keep-with-next.within-column", "always");
            for (Block.Table.Cell cell : row) {
                int below = index + cell.format().rowSpan();
                spannedTo = Math.max(spannedTo, below);
                cell(
                        cell,
                        edges,
                        index == 0,
                        below == table.headerRows() || below == table.rows().size());
            }
            fo.close();
        }
        fo.close();
        return index;
    }

    private void cell(Block.Table.Cell cell, double[] edges, boolean top, boolean firmRuleBelow) {
        CellFormat format = cell.format();
        Colors colors = context.design.colors();
        Frame frame = frame(cell, edges);
        double padding = (outerWidth(cell, edges) - frame.width()) / 2;
        fo.open("table-cell").set("column-number", String.valueOf(cell.column() + 1));
        fo.setIf(format.columnSpan() > 1, "number-columns-spanned", String.valueOf(format.columnSpan()));
        fo.setIf(format.rowSpan() > 1, "number-rows-spanned", String.valueOf(format.rowSpan()));
        fo.setIf(format.role() != CellFormat.Role.DATA, "role", "TH");
        fo.setIf(format.role() == CellFormat.Role.COLUMN_HEADER, "background-color", colors.panel());
        fo.set("padding-start", padding).set("padding-end", padding);
        fo.setRetainedPadding(0.26 * frame.style().size());
        if (top) {
            fo.setBorder("top", 0.6, colors.accent());
        }
        fo.setBorder("bottom", firmRuleBelow ? 0.6 : 0.3, firmRuleBelow ? colors.accent() : colors.rule());
        fo.set(
                "display-align",
                switch (format.vertical()) {
                    case TOP -> "before";
                    case MIDDLE -> "center";
                    case BOTTOM -> "after";
                });
        blocks.writeAtLeastOne(cell.body(), frame);
        fo.close();
    }

    private Frame frame(Block.Table.Cell cell, double[] edges) {
        TextStyle small = context.design.small();
        double outer = outerWidth(cell, edges);
        return new Frame(
                0,
                Math.max(outer / 2, outer - Block.Table.PADDING * context.design.column() + 0.02),
                cell.format().role() == CellFormat.Role.DATA ? small : small.emboldened(),
                switch (cell.format().horizontal()) {
                    case LEFT -> "start";
                    case CENTER -> "center";
                    case RIGHT -> "end";
                });
    }

    private static double outerWidth(Block.Table.Cell cell, double[] edges) {
        return edges[cell.column() + cell.format().columnSpan()] - edges[cell.column()];
    }

    private boolean isShort(Block.Table table, double[] edges) {
        double height = 0;
        for (int i = 0; i < table.rows().size() && !isTall(height); i++) {
            height += height(table.rows().get(i), edges);
        }
        return !isTall(height);
    }

    /** Estimates the height of a table, erring towards too tall. */
    double height(Block.Table table, Frame frame) {
        return totalHeight(table.rows(), edges(table, frame))
                + table.rows().size() * frame.style().size() / 10;
    }

    private boolean isTall(double height) {
        return height > TALL * context.design.textHeight();
    }

    private double totalHeight(List<List<Block.Table.Cell>> rows, double[] edges) {
        return rows.stream().mapToDouble(row -> height(row, edges)).sum();
    }

    /** Estimates the height of a row. One that holds more than text and code counts as tall. */
    private double height(List<Block.Table.Cell> row, double[] edges) {
        double tallest = 0;
        for (Block.Table.Cell cell : row) {
            Frame frame = frame(cell, edges);
            double height = (cell.format().rowSpan() - 0.5) * frame.style().leading();
            for (Block block : cell.body()) {
                if (block instanceof Block.Paragraph paragraph) {
                    height += Inlines.hasGraphic(paragraph.text())
                            ? context.design.textHeight()
                            : Inlines.height(paragraph.text(), frame, context);
                } else if (block instanceof Block.Code code) {
                    height += (code.lines().size() + 1) * context.design.code().leading();
                } else if (!(block instanceof Block.Marks)) {
                    height += context.design.textHeight();
                }
            }
            tallest = Math.max(tallest, height);
        }
        return tallest;
    }
}
