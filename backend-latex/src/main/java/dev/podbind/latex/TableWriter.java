package dev.podbind.latex;

import dev.podbind.layout.Block.Table;
import dev.podbind.layout.Block.Table.Cell;
import dev.podbind.layout.CellFormat;
import java.util.BitSet;
import java.util.List;

/** Writes a table as a longtable, which breaks across pages, or inside a cell as a tabular. */
final class TableWriter {
    private final TexWriter tex;
    private final InlineWriter inlines;
    private final BlockWriter blocks;

    TableWriter(TexWriter tex, InlineWriter inlines, BlockWriter blocks) {
        this.tex = tex;
        this.inlines = inlines;
        this.blocks = blocks;
    }

    void write(Table table, boolean nested) {
        String environment = nested ? "tabular" : "longtable";
        Grid grid = new Grid(table);
        InlineWriter.Extras outer = inlines.extras();
        if (nested && outer == InlineWriter.Extras.KEPT) {
            inlines.extras(InlineWriter.Extras.NOTES_HELD);
        }
        tex.begin("PodTable").markup("{" + table.widths().size() + "}");
        tex.markup(nested ? "\\smallskip" : "");
        tex.begin(environment).markup("{");
        for (int width : table.widths()) {
            tex.markup(columnType(CellFormat.Horizontal.LEFT, 'p', width));
        }
        tex.close().endLine();
        if (!nested && grid.spansColumns()) {
            // An unseen row gives longtable the widths, which it would else learn only for the next run.
            tex.markup("&".repeat(table.widths().size() - 1)).command("kill").endLine();
        }
        if (nested || table.headerRows() == 0) {
            head(grid);
        } else {
            inlines.extras(InlineWriter.Extras.NOTES_HELD);
            head(grid);
            tex.command("endfirsthead").endLine();
            inlines.extras(InlineWriter.Extras.REPEATED);
            head(grid);
            tex.command("endhead").endLine();
            inlines.extras(InlineWriter.Extras.KEPT);
        }
        for (int row = table.headerRows(); row < table.rows().size(); row++) {
            if (row > table.headerRows()) {
                rule(grid, row);
            }
            for (List<Cell> piece : RowSplitter.split(grid.shownIn(row), table.widths())) {
                row(piece, table.widths());
            }
        }
        tex.command("PodOuterRule").end(environment);
        inlines.extras(outer);
        inlines.writeHeldNotes();
        tex.end("PodTable");
    }

    private void head(Grid grid) {
        Table table = grid.table();
        tex.command("PodOuterRule").endLine();
        for (int row = 0; row < table.headerRows(); row++) {
            if (row > 0) {
                rule(grid, row);
            }
            row(grid.shownIn(row), table.widths());
        }
        if (table.headerRows() > 0) {
            tex.command("PodHeaderRule").endLine();
        }
    }

    /** Draws the rule over a row, except through the cells that come down from above. */
    private void rule(Grid grid, int row) {
        BitSet crossed = grid.crossedAbove(row);
        if (crossed.isEmpty()) {
            tex.command("PodRowRule").endLine();
            return;
        }
        tex.open("PodRulesIn");
        for (int column = 0; column < grid.table().widths().size(); column++) {
            tex.markup(column > 0 ? "&" : "").command(crossed.get(column) ? "PodNoRule" : "PodRule");
        }
        tex.close().endLine();
    }

    private void row(List<Cell> cells, List<Integer> widths) {
        char vertical = sharedVertical(cells);
        for (Cell cell : cells) {
            CellFormat format = cell.format();
            int width = Grid.width(cell, widths);
            boolean ownColumn =
                    format.columnSpan() > 1 || format.horizontal() != CellFormat.Horizontal.LEFT || vertical != 'p';
            tex.markup(cell.column() > 0 ? " & " : "");
            if (ownColumn) {
                tex.open("multicolumn").markup(format.columnSpan() + "}{");
                tex.markup(columnType(format.horizontal(), vertical, width)).markup("}{");
            }
            if (format.role() != CellFormat.Role.DATA && !cell.body().isEmpty()) {
                tex.command("PodHeaderFont").markup(" ");
            }
            inlines.writeHeldNotes();
            blocks.cell(cell.body());
            tex.markup(ownColumn ? "}" : "");
        }
        // The length keeps a [ or * that starts the next row from being read as an argument.
        tex.markup(" \\\\[0pt]").endLine();
    }

    /** TeX aligns the cells of a row with each other, so they can only share one alignment. */
    private static char sharedVertical(List<Cell> cells) {
        CellFormat.Vertical first = cells.get(0).format().vertical();
        for (Cell cell : cells) {
            if (cell.format().vertical() != first) {
                return 'p';
            }
        }
        return switch (first) {
            case TOP -> 'p';
            case MIDDLE -> 'm';
            case BOTTOM -> 'b';
        };
    }

    private static String columnType(CellFormat.Horizontal horizontal, char vertical, int width) {
        char alignment = switch (horizontal) {
            case LEFT -> 'l';
            case CENTER -> 'c';
            case RIGHT -> 'r';
        };
        return "Z" + alignment + vertical + "{" + width + "}";
    }
}
