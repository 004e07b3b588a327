package dev.podbind.man;

import dev.podbind.layout.Block;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;

/** Sets blocks as lines for a terminal. */
final class TerminalBlocks implements Block.Visitor {
    /** Deep lists stop moving in when no more than this is left for their text. */
    private static final int LEAST_ROOM = 20;

    private final Screen screen;
    private final TerminalText runs;
    private final int columns;
    private int indent = TerminalPage.MARGIN;

    /** Whether the next block belongs to the line before, and so has no gap above it. */
    private boolean close;

    TerminalBlocks(Screen screen, TerminalText runs, int columns) {
        this.screen = screen;
        this.runs = runs;
        this.columns = columns;
    }

    void write(List<Block> blocks) {
        blocks.forEach(block -> block.accept(this));
    }

    private void show(int at, List<List<Inline>> lines) {
        if (!close) {
            screen.gap();
        }
        close = false;
        lines.forEach(line -> screen.line(at, line));
    }

    private void fill(int at, List<Inline> text) {
        if (!text.isEmpty()) {
            show(at, FilledLines.of(text, columns - at));
        }
    }

    private void indented(List<Block> blocks, int by) {
        int outer = indent;
        indent += step(by);
        write(blocks);
        indent = outer;
    }

    private int step(int wanted) {
        return Math.max(0, Math.min(wanted, columns - indent - LEAST_ROOM));
    }

    @Override
    public void heading(Block.Heading heading) {
        runs.startSection();
        close = false;
        int at = indent > TerminalPage.MARGIN ? indent : Math.min(indent, 2 * (heading.depth() - 1));
        fill(at, TerminalText.styled(runs.of(heading.text()), heading.depth() > 3 ? Style.ITALIC : Style.BOLD));
        close = true;
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        fill(indent, runs.of(paragraph.text()));
    }

    /** A line of code is never broken, so that it can be copied. It gives up its indent if it then fits. */
    @Override
    public void code(Block.Code code) {
        List<List<Inline>> lines = new ArrayList<>();
        int widest = 0;
        for (Block.Code.Line line : code.lines()) {
            List<Inline> text = new ArrayList<>();
            for (Inline run : runs.ofCode(line.text())) {
                // The colour of code within prose would hide the highlighting.
                text.add(
                        run instanceof Inline.Text piece
                                ? new Inline.Text(
                                        piece.text(), piece.styles().without(Style.CODE), piece.face(), piece.token())
                                : run);
            }
            lines.add(text);
            widest = Math.max(widest, Widths.of(text));
        }
        int spare = columns - indent - widest;
        show(indent + (spare >= 0 ? Math.min(spare, BlockWriter.CODE_INDENT) : BlockWriter.CODE_INDENT), lines);
    }

    @Override
    public void list(Block.ItemList list) {
        boolean terms = list.kind() == Block.ItemList.Kind.TERMS;
        boolean tight = list.tight() && !terms;
        for (Block.ItemList.Item item : list.items()) {
            List<Inline> label = runs.of(item.label());
            List<Block> body = item.body().stream()
                    .filter(block -> !(block instanceof Block.Marks))
                    .toList();
            int step = step(list.indent());
            if (!terms && Widths.of(label) < step && !body.isEmpty() && body.get(0) instanceof Block.Paragraph first) {
                hang(label, runs.of(first.text()), step);
                body = body.subList(1, body.size());
                close = tight;
            } else if (!label.isEmpty()) {
                fill(indent, terms ? TerminalText.styled(label, Style.BOLD) : label);
                close = true;
            }
            indented(body, step);
            // Terms that share one description stand together.
            close = tight || (terms && body.isEmpty());
        }
        close = false;
    }

    private void hang(List<Inline> label, List<Inline> text, int step) {
        List<List<Inline>> lines = FilledLines.of(text, columns - indent - step);
        List<Inline> first = new ArrayList<>(label);
        first.add(new Inline.Text(" ".repeat(step - Widths.of(label))));
        first.addAll(lines.get(0));
        show(indent, List.of(first));
        lines.subList(1, lines.size()).forEach(line -> screen.line(indent + step, line));
    }

    @Override
    public void quote(Block.Quote quote) {
        indented(quote.body(), quote.indent());
    }

    @Override
    public void table(Block.Table table) {
        TableLayout layout = TableLayout.of(table, runs, columns - indent);
        if (layout == null) {
            list(StackedTable.of(table));
        } else {
            show(indent, TerminalTable.lines(layout));
        }
    }

    @Override
    public void figure(Block.Figure figure) {
        List<Block> blocks = new ArrayList<>(figure.body());
        blocks.add(
                figure.captionAbove() ? 0 : blocks.size(),
                new Block.Paragraph(TerminalText.styled(figure.caption(), Style.ITALIC)));
        write(blocks);
    }

    @Override
    public void display(Block.Display display) {
        fill(indent + step(BlockWriter.CODE_INDENT), runs.of(display.content()));
    }

    @Override
    public void marks(Block.Marks marks) {
        // They show nothing.
    }

    @Override
    public void raw(Block.Raw raw) {
        show(
                indent,
                raw.text()
                        .stripTrailing()
                        .lines()
                        .<List<Inline>>map(line -> List.of(new Inline.Text(line)))
                        .toList());
    }

    @Override
    public void contents(Contents contents) {
        write(GeneratedBlocks.contents(contents));
    }

    @Override
    public void index(Index index) {
        write(GeneratedBlocks.index(index));
    }
}
