package dev.podbind.man;

import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Inline;
import dev.podbind.man.InlineWriter.Base;
import dev.podbind.man.TableLayout.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes a table for tbl, with rules across it and no box: tbl cannot continue a box on the next page. */
final class TableWriter {
    private static final int LINE_LENGTH = 78;
    private static final int NARROW_TERMINAL_GROWTH = 3;
    private static final List<Inline> BLANK_LINE = List.of(new Inline.Text("\u00a0"));

    private final RoffWriter roff;
    private final InlineWriter inlines;
    private final TableLayout table;
    private final boolean classic;
    private final boolean wraps;
    private boolean spansColumns;
    private boolean spansRows;

    /** For each slot, the cell that covers it. */
    private final Cell[][] grid;

    TableWriter(RoffWriter roff, InlineWriter inlines, TableLayout table, boolean classic) {
        this.roff = roff;
        this.inlines = inlines;
        this.table = table;
        this.classic = classic;
        wraps = table.hasTextBlocks();
        grid = new Cell[table.rows().size()][table.columns()];
        for (int row = 0; row < grid.length; row++) {
            for (Cell cell : table.rows().get(row)) {
                spansColumns |= cell.format().columnSpan() > 1;
                spansRows |= cell.format().rowSpan() > 1 && row >= table.headerRows();
                for (int down = 0; down < cell.format().rowSpan(); down++) {
                    Arrays.fill(
                            grid[row + down],
                            cell.column(),
                            cell.column() + cell.format().columnSpan(),
                            cell);
                }
            }
        }
    }

    void write() {
        for (int column = 0; wraps && !classic && column < table.columns(); column++) {
            widthRegister(column);
        }
        // tbl 1.22.4 pads and warns where a terminal's unseen pages end; this has man(7) make the page longer.
        roff.request("if n .ne " + table.height() * NARROW_TERMINAL_GROWTH);
        // In print it must be able to move the first row to the next page, even straight after a heading.
        roff.request("if t .rs");
        // Some typeset letters are wider than any column of a terminal.
        roff.request("if t .ps -1");
        roff.startTable();
        formats();
        for (int row = 0; row < grid.length; row++) {
            if (row == 0 || row == table.headerRows() || wraps || spansRows) {
                roff.syntax("_\n");
            }
            data(row);
        }
        roff.syntax("_\n");
        roff.request("TE");
        roff.request("if t .ps +1");
    }

    /** Gives the column its share of the reader's line length, but no more than Courier needs for its text. */
    private void widthRegister(int column) {
        int taken = LINE_LENGTH - table.textRoom();
        int width = table.width(column);
        int most = table.naturalWidth(column) * 6 / 5 + 1;
        roff.request("nr " + register(column) + " (\\n(.lu-" + taken + "n)*" + width + "/" + table.textRoom() + "<?"
                + most + "n");
    }

    private static String register(int column) {
        return "W" + (char) ('a' + column);
    }

    private void formats() {
        List<String> formats = new ArrayList<>();
        for (int row = 0; row < grid.length; row++) {
            formats.add(format(row));
        }
        // The last format serves all the rows that follow it.
        int count = formats.size();
        while (count > 1 && formats.get(count - 1).equals(formats.get(count - 2))) {
            count--;
        }
        roff.syntax(String.join("\n", formats.subList(0, count)) + ".\n");
    }

    private String format(int row) {
        StringBuilder format = new StringBuilder();
        for (int column = 0; column < table.columns(); column++) {
            format.append(column == 0 ? "" : " ").append(key(row, column));
            if (column + 1 < table.columns()) {
                format.append(table.gap());
            }
            if (wraps && !classic) {
                format.append("w(\\n(").append(register(column)).append("u)");
            } else if (wraps || spansColumns) {
                // mandoc 1.14.6 loops for ever if it must widen columns for a cell that spans them.
                format.append("w(").append(table.width(column)).append("n)");
            }
        }
        return format.toString();
    }

    private String key(int row, int column) {
        Cell cell = grid[row][column];
        if (cell.column() < column) {
            return "s";
        }
        if (continuesDown(row, column)) {
            return "^";
        }
        CellFormat format = cell.format();
        String across = switch (format.horizontal()) {
            case LEFT -> "l";
            case CENTER -> "c";
            case RIGHT -> "r";
        };
        if (format.rowSpan() == 1 || format.vertical() == CellFormat.Vertical.MIDDLE) {
            return across;
        }
        return across + (format.vertical() == CellFormat.Vertical.TOP ? "t" : "d");
    }

    private boolean continuesDown(int row, int column) {
        for (Cell cell : table.rows().get(row)) {
            if (cell.column() == column) {
                return false;
            }
        }
        return true;
    }

    private void data(int row) {
        for (int column = 0;
                column < table.columns();
                column += grid[row][column].format().columnSpan()) {
            roff.syntax(column == 0 ? "" : "\t");
            if (!continuesDown(row, column)) {
                entry(grid[row][column]);
            }
        }
        roff.syntax("\n");
    }

    private void entry(Cell cell) {
        Base base = cell.format().role() == CellFormat.Role.DATA ? Base.PLAIN : Base.BOLD;
        if (!table.isTextBlock(cell)) {
            roff.start(Context.CELL, RoffWriter.UNLIMITED);
            inlines.write(cell.lines().isEmpty() ? List.of() : cell.lines().get(0), base);
            roff.end();
            return;
        }
        roff.syntax("T{\n");
        for (int i = 0; i < cell.lines().size(); i++) {
            roff.start(Context.CELL, table.roomOf(cell));
            // mandoc 1.14.6 drops the rest of a cell after an empty line.
            List<Inline> line = cell.lines().get(i);
            inlines.write(Inline.plain(line).isBlank() ? BLANK_LINE : line, base);
            roff.end();
            roff.syntax(i + 1 < cell.lines().size() ? "\\p\n" : "\n");
        }
        roff.syntax("T}");
    }
}
