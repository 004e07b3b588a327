package dev.podbind.internal.stages.fit;

import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Shares a table's room among its columns, by what they hold. */
final class ColumnWidths {
    private ColumnWidths() {}

    /** Returns what each column needs, padding included. */
    static List<Extent> extents(Block.Table table) {
        Extent[] columns = new Extent[table.widths().size()];
        Arrays.fill(columns, new Extent(1, 1).plus(Block.Table.PADDING));
        List<Block.Table.Cell> spanning = new ArrayList<>();
        for (List<Block.Table.Cell> row : table.rows()) {
            for (Block.Table.Cell cell : row) {
                if (cell.format().columnSpan() > 1) {
                    spanning.add(cell);
                } else {
                    columns[cell.column()] = columns[cell.column()].or(needs(cell));
                }
            }
        }
        for (Block.Table.Cell cell : spanning) {
            widen(columns, cell);
        }
        return List.of(columns);
    }

    private static Extent needs(Block.Table.Cell cell) {
        return Extent.of(cell.body()).plus(Block.Table.PADDING);
    }

    /** Spreads what a spanning cell lacks evenly over its columns. */
    private static void widen(Extent[] columns, Block.Table.Cell cell) {
        int span = cell.format().columnSpan();
        Extent needs = needs(cell);
        int lacksLeast = needs.least();
        int lacksMost = needs.most();
        for (int i = cell.column(); i < cell.column() + span; i++) {
            lacksLeast -= columns[i].least();
            lacksMost -= columns[i].most();
        }
        for (int i = cell.column(); i < cell.column() + span; i++) {
            int least = columns[i].least() + Math.max(0, lacksLeast + span - 1) / span;
            columns[i] =
                    new Extent(least, Math.max(least, columns[i].most() + Math.max(0, lacksMost + span - 1) / span));
        }
    }

    /**
     * Gives each column its longest word, and then what is left to the narrowest first, so that short entries stay on
     * one line. If even the words do not fit, the widest columns give way.
     */
    static List<Integer> share(List<Extent> columns, int room) {
        int[] widths = new int[columns.size()];
        int left = room;
        for (boolean words : new boolean[] {true, false}) {
            for (int level = 1; level <= room && left > 0; level++) {
                for (int i = 0; i < widths.length && left > 0; i++) {
                    if (widths[i] < level
                            && widths[i]
                                    < (words
                                            ? columns.get(i).least()
                                            : columns.get(i).most())) {
                        widths[i]++;
                        left--;
                    }
                }
            }
        }
        return Arrays.stream(widths)
                .map(width -> Math.max(width, Block.Table.PADDING + 1))
                .boxed()
                .toList();
    }
}
