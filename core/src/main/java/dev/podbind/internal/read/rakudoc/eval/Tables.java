package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.internal.read.rakudoc.syntax.Numbers;
import dev.podbind.internal.read.rakudoc.syntax.Options;
import dev.podbind.internal.read.rakudoc.table.CellGrid;
import dev.podbind.internal.read.rakudoc.table.VisualTable;
import dev.podbind.layout.CellFormat;
import java.util.ArrayList;
import java.util.List;

/** Turns one table into a grid. */
final class Tables {
    private final Evaluation evaluation;
    private final Instance table;
    private final Scope scope;
    private final List<Element.Grid.Cell> cells = new ArrayList<>();

    Tables(Evaluation evaluation, Instance table) {
        this.evaluation = evaluation;
        this.table = table;
        scope = table.scope().inner();
    }

    List<Element> elements() {
        if (table.node().children().isEmpty()) {
            visual();
        } else {
            procedural();
        }
        return cells.isEmpty() ? List.of() : List.of(new Element.Grid(cells));
    }

    private void visual() {
        List<Line> lines = table.lines().stream()
                .filter(line -> !line.text().strip().startsWith("=comment"))
                .toList();
        VisualTable visual = VisualTable.read(lines, evaluation::report);
        CellFormat data = format(table.options(), false);
        int width = visual.rows().stream().mapToInt(List::size).max().orElse(0);
        Limits.TABLE_COLUMNS.check(width, table.position());
        Limits.TABLE_CELLS.check((long) width * visual.rows().size(), table.position());
        for (int row = 0; row < visual.rows().size(); row++) {
            List<List<Line>> texts = visual.rows().get(row);
            CellFormat format = row == 0 && visual.hasHeader() ? format(table.options(), true) : data;
            for (int column = 0; column < width; column++) {
                List<Line> text = column < texts.size() ? texts.get(column) : List.of();
                cells.add(new Element.Grid.Cell(row, column, format, evaluation.inlines.paragraphs(text, scope)));
            }
        }
    }

    private void procedural() {
        CellGrid grid = new CellGrid();
        Options line = Options.NONE;
        for (Node node : table.node().children()) {
            if (node instanceof Node.Directive directive && directive.name().equals("row")) {
                grid.startRow();
                line = directive.options();
            } else if (node instanceof Node.Directive directive
                    && directive.name().equals("column")) {
                grid.startColumn();
                line = directive.options();
            } else if (node instanceof Node.Block block && !block.type().is("comment")) {
                cell(block, line, grid);
            } else {
                ElementCollector placed = new ElementCollector();
                evaluation.blocks.nodes(List.of(node), scope, placed);
                if (!placed.finish().isEmpty()) {
                    stray(placed.finish(), table.position(), grid);
                }
            }
        }
    }

    private void cell(Node.Block node, Options line, CellGrid grid) {
        if (!node.type().is("cell")) {
            ElementCollector collector = new ElementCollector();
            evaluation.blocks.block(node, scope, collector);
            stray(collector.finish(), node.position(), grid);
            return;
        }
        Instance cell = evaluation.blocks.instance(node, scope.with(Scope.Trait.IN_ITEM, false));
        List<String> span = cell.options().items("span");
        int width = Math.max(
                1, cell.options().integer("column-span", span.isEmpty() ? 1 : Numbers.integer(span.get(0), 1)));
        int height =
                Math.max(1, cell.options().integer("row-span", span.size() < 2 ? 1 : Numbers.integer(span.get(1), 1)));
        CellGrid.Area area = grid.fill(width, height, node.position());
        if (area.width() < width || area.height() < height) {
            evaluation.warn(
                    node.position(),
                    DiagnosticCode.BAD_TABLE,
                    "this cell would overlap another, and spans less than it asks");
        }
        Options options = node.options().over(line).over(table.options()).over(cell.options());
        CellFormat format = format(options, false).spanning(area.width(), area.height());
        Captions captions = evaluation.captions;
        evaluation.nest(1, node.position(), () -> {
            List<Element> body = captions.numbered(cell, evaluation.blocks.content(node, cell.scope()));
            cells.add(new Element.Grid.Cell(
                    area.row(), area.column(), format, captions.decorated(cell, captions.anchored(cell, body))));
        });
    }

    private void stray(List<Element> body, Position position, CellGrid grid) {
        evaluation.warn(
                position, DiagnosticCode.BAD_TABLE, "a procedural table holds only cells, so this is taken as one");
        CellGrid.Area area = grid.fill(1, 1, position);
        cells.add(new Element.Grid.Cell(area.row(), area.column(), CellFormat.PLAIN, body));
    }

    private static CellFormat format(Options options, boolean header) {
        // The specification's own tables write :heading.
        CellFormat.Role role = header || options.flag("header", options.flag("heading", false))
                ? CellFormat.Role.COLUMN_HEADER
                : options.flag("label", false) ? CellFormat.Role.ROW_LABEL : CellFormat.Role.DATA;
        CellFormat.Horizontal horizontal = CellFormat.Horizontal.LEFT;
        CellFormat.Vertical vertical = CellFormat.Vertical.TOP;
        // From the table inwards, so that a cell may change one direction and keep the other.
        for (int i = options.layers().size() - 1; i >= 0; i--) {
            for (String word : new Options(List.of(options.layers().get(i))).items("align")) {
                switch (word) {
                    case "left" -> horizontal = CellFormat.Horizontal.LEFT;
                    case "center", "centre" -> horizontal = CellFormat.Horizontal.CENTER;
                    case "right" -> horizontal = CellFormat.Horizontal.RIGHT;
                    case "top" -> vertical = CellFormat.Vertical.TOP;
                    case "middle" -> vertical = CellFormat.Vertical.MIDDLE;
                    case "bottom" -> vertical = CellFormat.Vertical.BOTTOM;
                    default -> {}
                }
            }
        }
        return new CellFormat(1, 1, role, horizontal, vertical);
    }
}
