package dev.podbind.man;

import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;

/** Draws a measured table for a terminal, with the rules that it has in a man page. */
final class TerminalTable {
    private TerminalTable() {}

    static List<List<Inline>> lines(TableLayout table) {
        int[] starts = new int[table.columns() + 1];
        for (int column = 0; column < table.columns(); column++) {
            starts[column + 1] = starts[column] + table.width(column) + table.gap();
        }
        List<Inline> rule = List.of(new Inline.Text("─".repeat(starts[table.columns()] - table.gap())));
        boolean wraps = table.hasTextBlocks();
        List<List<Inline>> lines = new ArrayList<>();
        for (int row = 0; row < table.rows().size(); row++) {
            if (row == 0 || row == table.headerRows() || wraps) {
                lines.add(rule);
            }
            lines.addAll(row(table.rows().get(row), table, starts));
        }
        lines.add(rule);
        return lines;
    }

    private static List<List<Inline>> row(List<TableLayout.Cell> cells, TableLayout table, int[] starts) {
        List<List<Inline>> lines = new ArrayList<>();
        for (TableLayout.Cell cell : cells) {
            int room = table.roomOf(cell);
            int down = 0;
            for (List<Inline> source : cell.lines()) {
                for (List<Inline> text : FilledLines.of(source, room)) {
                    if (down == lines.size()) {
                        lines.add(new ArrayList<>());
                    }
                    List<Inline> line = lines.get(down++);
                    int spare = room - Widths.of(text);
                    int start = starts[cell.column()]
                            + switch (cell.format().horizontal()) {
                                case LEFT -> 0;
                                case CENTER -> spare / 2;
                                case RIGHT -> spare;
                            };
                    line.add(new Inline.Text(" ".repeat(Math.max(0, start - Widths.of(line)))));
                    line.addAll(
                            cell.format().role() == CellFormat.Role.DATA
                                    ? text
                                    : TerminalText.styled(text, Style.BOLD));
                }
            }
        }
        return lines;
    }
}
