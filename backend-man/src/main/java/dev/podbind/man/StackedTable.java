package dev.podbind.man;

import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;

/** A table that cannot be read as a grid, as a list: an item for each row, and in it a line for each cell. */
final class StackedTable {
    private static final int INDENT = 4;

    /** A header is repeated in every row, so it must be short. */
    private static final int LONGEST_HEADER = 40;

    private StackedTable() {}

    static Block.ItemList of(Block.Table table) {
        List<List<Inline>> headers = headers(table);
        List<Block.ItemList.Item> items = new ArrayList<>();
        for (List<Block.Table.Cell> row :
                table.rows().subList(headers.isEmpty() ? 0 : 1, table.rows().size())) {
            items.add(item(row, headers));
        }
        return new Block.ItemList(Block.ItemList.Kind.BULLETS, items, INDENT, false);
    }

    /** Returns a name for each column, or none unless the header row can stand in for itself that way. */
    private static List<List<Inline>> headers(Block.Table table) {
        List<List<Inline>> headers = new ArrayList<>();
        if (table.headerRows() != 1) {
            return headers;
        }
        for (List<Block.Table.Cell> row : table.rows()) {
            if (row.size() != table.widths().size()) {
                return headers;
            }
        }
        for (Block.Table.Cell cell : table.rows().get(0)) {
            if (cell.body().isEmpty()) {
                headers.add(List.of());
            } else if (cell.body().size() == 1
                    && cell.body().get(0) instanceof Block.Paragraph header
                    && Inline.plain(header.text()).length() <= LONGEST_HEADER) {
                headers.add(bold(header.text()));
            } else {
                return List.of();
            }
        }
        return headers;
    }

    private static List<Inline> bold(List<Inline> inlines) {
        return TerminalText.styled(inlines, Style.BOLD);
    }

    private static Block.ItemList.Item item(List<Block.Table.Cell> row, List<List<Inline>> headers) {
        List<Block> body = new ArrayList<>();
        List<Inline> lines = new ArrayList<>();
        for (Block.Table.Cell cell : row) {
            List<Inline> header = headers.isEmpty() ? List.of() : headers.get(cell.column());
            lines.addAll(header.isEmpty() ? List.of(new Inline.Text(String.valueOf(cell.column() + 1))) : header);
            lines.add(new Inline.Text(": "));
            List<Block> rest = cell.body();
            if (!rest.isEmpty() && rest.get(0) instanceof Block.Paragraph first) {
                lines.addAll(cell.format().role() == CellFormat.Role.DATA ? first.text() : bold(first.text()));
                rest = rest.subList(1, rest.size());
            }
            lines.add(new Inline.LineBreak());
            if (!rest.isEmpty()) {
                body.add(new Block.Paragraph(lines));
                body.addAll(rest);
                lines.clear();
            }
        }
        body.add(new Block.Paragraph(lines));
        return new Block.ItemList.Item(List.of(new Inline.Text("•")), body);
    }
}
