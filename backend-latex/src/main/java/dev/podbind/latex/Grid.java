package dev.podbind.latex;

import dev.podbind.layout.Block.Table;
import dev.podbind.layout.Block.Table.Cell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** A table as TeX needs it: a cell that spans rows shows its content in one of them and is empty in the others. */
final class Grid {
    private final Table table;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<BitSet> crossed = new ArrayList<>();

    Grid(Table table) {
        this.table = table;
        for (int row = 0; row < table.rows().size(); row++) {
            rows.add(new ArrayList<>());
            crossed.add(new BitSet());
        }
        for (int row = 0; row < table.rows().size(); row++) {
            for (Cell cell : table.rows().get(row)) {
                place(cell, row);
            }
            rows.get(row).sort(Comparator.comparingInt(Cell::column));
        }
    }

    /** Returns the columns of code that a cell covers, its padding included. */
    static int width(Cell cell, List<Integer> widths) {
        int width = 0;
        for (int i = 0; i < cell.format().columnSpan(); i++) {
            width += widths.get(cell.column() + i);
        }
        return width;
    }

    Table table() {
        return table;
    }

    boolean spansColumns() {
        return rows.stream().anyMatch(row -> row.size() < table.widths().size());
    }

    /** Returns cells that cover the row from left to right. */
    List<Cell> shownIn(int row) {
        return rows.get(row);
    }

    /** Returns the columns in which a cell reaches into this row from the one above. */
    BitSet crossedAbove(int row) {
        return crossed.get(row);
    }

    private void place(Cell cell, int firstRow) {
        int span = cell.format().rowSpan();
        int shown = switch (cell.format().vertical()) {
            case TOP -> 0;
            case MIDDLE -> (span - 1) / 2;
            case BOTTOM -> span - 1;
        };
        for (int i = 0; i < span; i++) {
            rows.get(firstRow + i).add(i == shown ? cell : new Cell(cell.column(), cell.format(), List.of()));
            if (i > 0) {
                crossed.get(firstRow + i)
                        .set(cell.column(), cell.column() + cell.format().columnSpan());
            }
        }
    }
}
