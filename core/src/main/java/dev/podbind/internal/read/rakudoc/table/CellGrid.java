package dev.podbind.internal.read.rakudoc.table;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The grid of a procedural table, with the place and the direction in which it is being filled. */
public final class CellGrid {
    /** The slots that a cell covers. */
    public record Area(int row, int column, int width, int height) {}

    private final List<BitSet> rows = new ArrayList<>();
    private final List<BitSet> columns = new ArrayList<>();
    private int row;
    private int column;
    private boolean across = true;
    private boolean afterCell;

    public void startRow() {
        if (afterCell && column > 0) {
            while (filled(rows, row).nextClearBit(0) >= column) {
                row++;
            }
            column = filled(rows, row).nextClearBit(0);
        }
        across = true;
        afterCell = false;
    }

    public void startColumn() {
        if (afterCell && row > 0) {
            while (filled(columns, column).nextClearBit(0) >= row) {
                column++;
            }
            row = filled(columns, column).nextClearBit(0);
        }
        across = false;
        afterCell = false;
    }

    /** Fills the next slots. The area is smaller than was asked for where it would overlap another cell. */
    public Area fill(int width, int height, Position position) {
        long right = Math.max(columns.size(), (long) column + width);
        Limits.TABLE_COLUMNS.check((long) column + width, position);
        Limits.TABLE_CELLS.check(right * Math.max(rows.size(), (long) row + height), position);
        int blocked = filled(rows, row).nextSetBit(column);
        int free = blocked < 0 ? width : Math.min(width, blocked - column);
        int tall = 1;
        while (tall < height
                && filled(rows, row + tall).get(column, column + free).isEmpty()) {
            tall++;
        }
        Area area = new Area(row, column, free, tall);
        mark(rows, row, tall, column, free);
        mark(columns, column, free, row, tall);
        if (across) {
            column = filled(rows, row).nextClearBit(column);
        } else {
            row = filled(columns, column).nextClearBit(row);
        }
        afterCell = true;
        return area;
    }

    private static void mark(List<BitSet> lines, int first, int count, int from, int length) {
        while (lines.size() < first + count) {
            lines.add(new BitSet());
        }
        lines.subList(first, first + count).forEach(line -> line.set(from, from + length));
    }

    private static BitSet filled(List<BitSet> lines, int index) {
        return index < lines.size() ? lines.get(index) : new BitSet();
    }
}
