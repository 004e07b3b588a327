package dev.podbind.internal.read.rakudoc.table;

import dev.podbind.internal.read.rakudoc.syntax.Line;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits rows that were pasted from a spreadsheet: one tab after each cell, so that two in a row make an empty one. */
final class TabbedRows {
    private TabbedRows() {}

    /** Returns the cells, or null if the tabs only line the columns up, as they do where a row has too many. */
    static @Nullable List<List<Line>> split(List<Line> lines) {
        int margin = Line.leastIndent(lines);
        List<List<Line>> rows = new ArrayList<>();
        for (Line line : lines) {
            boolean tabbed = line.text().strip().indexOf('\t') >= 0;
            if (!tabbed && (rows.isEmpty() || line.text().strip().contains("  "))) {
                return null;
            }
            List<Line> cells = cells(line, margin);
            if (rows.isEmpty()
                    ? cells.stream().skip(1).anyMatch(Line::isBlank)
                    : cells.size() > rows.get(0).size()) {
                return null;
            }
            rows.add(cells);
        }
        return rows;
    }

    private static List<Line> cells(Line whole, int margin) {
        List<Line> cells = new ArrayList<>();
        Line line = whole.after(0);
        // Tabs before the first text may have become spaces with the block's margin.
        for (int stop = margin / Columns.TAB_STOP; stop < whole.indent() / Columns.TAB_STOP; stop++) {
            cells.add(line.part(0, 0));
        }
        String text = line.text().stripTrailing();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\t', start);
            end = end < 0 ? text.length() : end;
            cells.add(line.part(start, end));
        }
        return cells;
    }
}
