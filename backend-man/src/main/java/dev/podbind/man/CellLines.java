package dev.podbind.man;

import dev.podbind.layout.Block;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks of a cell as lines of runs, since mandoc obeys no request or macro within a table. */
final class CellLines implements Block.Visitor {
    private final TerminalText runs;
    private final List<List<Inline>> lines = new ArrayList<>();
    private List<Inline> label = List.of();
    private int depth;
    private boolean possible = true;

    private CellLines(TerminalText runs) {
        this.runs = runs;
    }

    /** Returns the lines, or null if the blocks are more than a cell of tbl can hold. */
    static @Nullable List<List<Inline>> of(List<Block> body, TerminalText runs) {
        CellLines cell = new CellLines(runs);
        cell.add(body);
        return cell.possible ? cell.lines : null;
    }

    private void add(List<Block> blocks) {
        for (int i = 0; i < blocks.size() && possible; i++) {
            blocks.get(i).accept(this);
        }
    }

    private void addText(List<Inline> text) {
        for (List<Inline> line : InlineWriter.lines(runs.of(text))) {
            addLine(line);
        }
    }

    private void addLine(List<Inline> text) {
        List<Inline> line = new ArrayList<>(label.isEmpty() ? indent() : label);
        label = List.of();
        line.addAll(text);
        lines.add(line);
    }

    private List<Inline> indent() {
        return depth == 0 ? List.of() : List.of(new Inline.Text(GeneratedBlocks.steps(depth)));
    }

    private void addIndented(List<Block> blocks) {
        depth++;
        add(blocks);
        depth--;
    }

    @Override
    public void heading(Block.Heading heading) {
        addLine(TerminalText.styled(runs.of(heading.text()), Style.BOLD));
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        addText(paragraph.text());
    }

    @Override
    public void code(Block.Code code) {
        for (Block.Code.Line source : code.lines()) {
            List<Inline> line = new ArrayList<>();
            for (Inline run : runs.ofCode(source.text())) {
                line.add(
                        run instanceof Inline.Text text
                                ? text.withText(text.text().replace(' ', '\u00a0'))
                                : run);
            }
            addLine(line);
        }
    }

    @Override
    public void list(Block.ItemList list) {
        for (Block.ItemList.Item item : list.items()) {
            if (list.kind() == Block.ItemList.Kind.TERMS) {
                addText(item.label());
            } else {
                endLabel();
                label = new ArrayList<>(indent());
                label.addAll(runs.of(item.label()));
                label.add(new Inline.Text(" "));
            }
            addIndented(item.body());
            endLabel();
        }
    }

    /** Gives a label a line of its own if no text has come to share one with it. */
    private void endLabel() {
        if (!label.isEmpty()) {
            addLine(List.of());
        }
    }

    @Override
    public void quote(Block.Quote quote) {
        addIndented(quote.body());
    }

    @Override
    public void table(Block.Table table) {
        possible = false;
    }

    @Override
    public void figure(Block.Figure figure) {
        if (figure.captionAbove()) {
            addText(figure.caption());
        }
        add(figure.body());
        if (!figure.captionAbove()) {
            addText(figure.caption());
        }
    }

    @Override
    public void display(Block.Display display) {
        addText(display.content());
    }

    @Override
    public void marks(Block.Marks marks) {
        // They show nothing.
    }

    @Override
    public void raw(Block.Raw raw) {
        possible = false;
    }

    @Override
    public void contents(Contents contents) {
        add(GeneratedBlocks.contents(contents));
    }

    @Override
    public void index(Index index) {
        add(GeneratedBlocks.index(index));
    }
}
