package dev.podbind.internal.read.markdown;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.layout.CellFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Node;

/** Turns a table into a grid. */
final class Tables {
    private Tables() {}

    static Element of(TableBlock table, Position position, Function<Node, List<Element>> text) {
        List<Element.Grid.Cell> cells = new ArrayList<>();
        int row = 0;
        for (Node part = table.getFirstChild(); part != null; part = part.getNext()) {
            for (Node line = part.getFirstChild(); line != null; line = line.getNext()) {
                List<Element.Grid.Cell> inRow = new ArrayList<>();
                for (Node node = line.getFirstChild(); node instanceof TableCell cell; node = node.getNext()) {
                    inRow.add(new Element.Grid.Cell(row, inRow.size(), format(cell), text.apply(cell)));
                }
                Limits.TABLE_COLUMNS.check(inRow.size(), position);
                Limits.TABLE_CELLS.check((long) cells.size() + inRow.size(), position);
                // A table must have a header row, so authors who want none leave it empty.
                if (row > 0
                        || part.getPrevious() != null
                        || inRow.stream().anyMatch(cell -> !cell.body().isEmpty())) {
                    cells.addAll(inRow);
                    row++;
                }
            }
        }
        return new Element.Grid(cells);
    }

    private static CellFormat format(TableCell cell) {
        CellFormat.Horizontal alignment = cell.getAlignment() == null
                ? CellFormat.Horizontal.LEFT
                : switch (cell.getAlignment()) {
                    case LEFT -> CellFormat.Horizontal.LEFT;
                    case CENTER -> CellFormat.Horizontal.CENTER;
                    case RIGHT -> CellFormat.Horizontal.RIGHT;
                };
        return new CellFormat(
                1,
                1,
                cell.isHeader() ? CellFormat.Role.COLUMN_HEADER : CellFormat.Role.DATA,
                alignment,
                CellFormat.Vertical.TOP);
    }
}
