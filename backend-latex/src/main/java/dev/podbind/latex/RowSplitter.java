package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.Block.ItemList;
import dev.podbind.layout.Block.Table;
import dev.podbind.layout.Block.Table.Cell;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.List;

/** Cuts a row that might not fit on a page into several, because a longtable breaks only between rows. */
final class RowSplitter {
    private static final int TALLEST_ROW = 30;
    /** The lines of one piece. Cells that are cut at different heights show a gap, so it is not made smaller. */
    private static final int PIECE = 20;

    private RowSplitter() {}

    static List<List<Cell>> split(List<Cell> row, List<Integer> widths) {
        if (height(row, widths) <= TALLEST_ROW) {
            return List.of(row);
        }
        List<List<List<Block>>> pieces = new ArrayList<>();
        int count = 0;
        for (Cell cell : row) {
            List<List<Block>> own = pack(cell.body(), Grid.width(cell, widths) - Table.PADDING);
            pieces.add(own);
            count = Math.max(count, own.size());
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (int piece = 0; piece < count; piece++) {
            List<Cell> cells = new ArrayList<>();
            for (int i = 0; i < row.size(); i++) {
                List<Block> body = piece < pieces.get(i).size() ? pieces.get(i).get(piece) : List.of();
                cells.add(new Cell(row.get(i).column(), row.get(i).format(), body));
            }
            rows.add(cells);
        }
        return rows;
    }

    /** Groups blocks, cut if need be, into bodies of about {@link #PIECE} lines. */
    private static List<List<Block>> pack(List<Block> blocks, int width) {
        List<List<Block>> bodies = new ArrayList<>();
        int used = 0;
        for (Block block : blocks) {
            for (Block part : height(block, width) > PIECE ? cut(block, width) : List.of(block)) {
                int lines = height(part, width);
                if (bodies.isEmpty() || (used > 0 && used + lines > PIECE)) {
                    bodies.add(new ArrayList<>());
                    used = 0;
                }
                bodies.get(bodies.size() - 1).add(part);
                used += lines;
            }
        }
        return bodies;
    }

    private static List<Block> cut(Block block, int width) {
        List<Block> parts = new ArrayList<>();
        if (block instanceof Block.Paragraph paragraph) {
            cutParagraph(paragraph, Math.max(1, width) * PIECE, parts);
        } else if (block instanceof Block.Code code) {
            for (int i = 0; i < code.lines().size(); i += PIECE) {
                parts.add(new Block.Code(
                        code.kind(),
                        code.lines().subList(i, Math.min(i + PIECE, code.lines().size()))));
            }
        } else if (block instanceof ItemList list) {
            for (ItemList.Item item : list.items()) {
                List<Inline> label = item.label();
                List<List<Block>> bodies = pack(item.body(), width - list.indent());
                for (List<Block> body : bodies.isEmpty() ? List.of(item.body()) : bodies) {
                    parts.add(new ItemList(list.kind(), List.of(new ItemList.Item(label, body)), list.indent(), false));
                    label = List.of();
                }
            }
        } else if (block instanceof Block.Quote quote) {
            for (List<Block> body : pack(quote.body(), width - quote.indent())) {
                parts.add(new Block.Quote(body, quote.indent()));
            }
        } else if (block instanceof Block.Figure figure) {
            pack(figure.body(), width).forEach(parts::addAll);
            parts.add(
                    figure.captionAbove() ? 0 : parts.size(),
                    new Block.Figure(figure.caption(), figure.captionAbove(), List.of(), figure.label()));
        } else if (block instanceof Table table) {
            cutTable(table, parts);
        } else {
            parts.add(block);
        }
        return parts;
    }

    private static void cutTable(Table table, List<Block> parts) {
        Grid grid = new Grid(table);
        for (int row = 0; row < table.rows().size(); row++) {
            for (List<Cell> piece : split(grid.shownIn(row), table.widths())) {
                List<Cell> cells = piece.stream()
                        .map(cell -> new Cell(
                                cell.column(),
                                cell.format().spanning(cell.format().columnSpan(), 1),
                                cell.body()))
                        .toList();
                parts.add(new Table(table.widths(), 0, List.of(cells)));
            }
        }
    }

    private static void cutParagraph(Block.Paragraph paragraph, int characters, List<Block> parts) {
        List<Inline> piece = new ArrayList<>();
        int length = 0;
        for (Inline inline : paragraph.text()) {
            boolean mayEnd = inline instanceof Inline.BreakPoint || inline instanceof Inline.LineBreak;
            if (inline instanceof Inline.Text run) {
                int start = 0;
                for (int space = run.text().indexOf(' ', Math.max(1, characters - length));
                        space > 0 && space < run.text().length() - 1;
                        space = run.text().indexOf(' ', start + characters)) {
                    piece.add(run.withText(run.text().substring(start, space)));
                    parts.add(new Block.Paragraph(piece));
                    piece.clear();
                    length = 0;
                    start = space + 1;
                }
                piece.add(run.withText(run.text().substring(start)));
                length += run.text().length() - start;
                mayEnd = run.text().endsWith(" ");
            } else {
                piece.add(inline);
                length += inline instanceof Inline.LineBreak
                        ? characters / PIECE
                        : Inline.plain(List.of(inline)).length();
            }
            if (mayEnd && length >= characters) {
                parts.add(new Block.Paragraph(piece));
                piece.clear();
                length = 0;
            }
        }
        if (!piece.isEmpty()) {
            parts.add(new Block.Paragraph(piece));
        }
    }

    static int height(List<Cell> row, List<Integer> widths) {
        int tallest = 0;
        for (Cell cell : row) {
            tallest = Math.max(tallest, height(cell.body(), Grid.width(cell, widths) - Table.PADDING));
        }
        return tallest;
    }

    private static int height(List<Block> blocks, int width) {
        int lines = 0;
        for (Block block : blocks) {
            lines += height(block, width);
        }
        return lines;
    }

    /** Estimates the lines that a block takes. */
    private static int height(Block block, int width) {
        int lines = 1;
        if (block instanceof Block.Paragraph paragraph) {
            lines += Inline.plain(paragraph.text()).length() / Math.max(1, width);
            for (Inline inline : paragraph.text()) {
                lines += inline instanceof Inline.LineBreak ? 1 : 0;
            }
        } else if (block instanceof Block.Code code) {
            lines += code.lines().size();
        } else if (block instanceof ItemList list) {
            for (ItemList.Item item : list.items()) {
                lines += 1 + height(item.body(), width - list.indent());
            }
        } else if (block instanceof Block.Quote quote) {
            lines += height(quote.body(), width - quote.indent());
        } else if (block instanceof Block.Figure figure) {
            lines += height(figure.body(), width);
        } else if (block instanceof Table table) {
            for (List<Cell> row : table.rows()) {
                lines += height(row, table.widths());
            }
        }
        return lines;
    }
}
