package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.BlockWalker;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;

/** Writes what is numbered with LaTeX's own means: floats, {@code \caption}, {@code \label}, and their lists. */
final class FigureWriter {
    /** In lines. A taller table stays in the text, where it can break across pages. */
    private static final int TALLEST_FLOAT = 20;

    private final TexWriter tex;
    private final InlineWriter inlines;
    private final Places places;

    FigureWriter(TexWriter tex, InlineWriter inlines, Places places) {
        this.tex = tex;
        this.inlines = inlines;
        this.places = places;
    }

    /** Whether it is a picture or a short table, without the notes that a float would lose. */
    static boolean mayFloat(Block.Figure figure) {
        boolean[] hasNote = {false};
        new BlockWalker() {
            @Override
            protected void line(List<Inline> text) {
                hasNote[0] |= text.stream().anyMatch(Inline.Note.class::isInstance);
            }
        }.figure(figure);
        List<Block> shown = figure.body().stream()
                .filter(block -> !(block instanceof Block.Marks))
                .toList();
        if (figure.label() == null
                || figure.label().kind() == Block.Figure.Kind.LISTING
                || hasNote[0]
                || shown.size() != 1) {
            return false;
        }
        return shown.get(0) instanceof Block.Display
                || (shown.get(0) instanceof Block.Table table
                        && !table.landscape()
                        && table.rows().stream()
                                        .mapToInt(row -> RowSplitter.height(row, table.widths()))
                                        .sum()
                                <= TALLEST_FLOAT);
    }

    /** {@code marks} are those that wait for the figure's first text. */
    void write(
            Block.Figure figure,
            Block.Figure.Label label,
            boolean floats,
            Supplier<List<Inline>> marks,
            Runnable body) {
        String counter = FloatCounters.of(label.kind());
        tex.needs().name(counter);
        tex.blankLine();
        if (places.counters.renames(label)) {
            tex.markup("\\gdef");
            inlines.argument(counter + "name", label.name());
        }
        tex.begin(floats ? counter : "PodInPlace")
                .markup(floats ? "[!htbp]" : "{" + counter + "}")
                .endLine();
        // In a fragment, the document around it does the counting.
        if (!places.counters.stepsTo(label) && !tex.options().fragment()) {
            tex.markup("\\def\\the" + counter + "{")
                    .text(label.number())
                    .close()
                    .endLine();
        }
        if (figure.captionAbove() || figure.body().isEmpty()) {
            caption(figure, label, marks.get());
            tex.command("nobreak").endLine();
            body.run();
        } else {
            body.run();
            caption(figure, label, marks.get());
        }
        tex.end(floats ? counter : "PodInPlace");
    }

    private void caption(Block.Figure figure, Block.Figure.Label label, List<Inline> marks) {
        List<Inline> title = figure.title();
        tex.endLine();
        if (Inline.plain(title).isEmpty()) {
            tex.markup("\\def\\PodCaptionDot{}");
        }
        tex.command("caption");
        if (!HeadingWriter.canMove(title)) {
            tex.markup("[{");
            inlines.write(HeadingWriter.movable(title));
            tex.markup("}]");
        }
        tex.markup("{");
        inlines.write(marks);
        inlines.write(title);
        tex.close().open("label").markup(places.labelName(label)).close();
    }

    /** Whether LaTeX can make this list itself: it knows only what has a numbered caption. */
    boolean canList(Block block) {
        return block instanceof Contents list
                && list.lists() != null
                && !tex.options().fragment()
                && list.entries().stream().allMatch(entry -> places.numbered(entry.id()) != null);
    }

    void list(Contents list, String id, List<Inline> title, boolean chapter) {
        String things = Objects.requireNonNull(list.lists()).name().toLowerCase(Locale.ROOT);
        tex.needs().name(FloatCounters.of(list.lists()));
        tex.blankLine().markup("\\def");
        inlines.argument("list" + things + "name", title);
        tex.endLine();
        if (chapter && tex.options().isDesigned()) {
            tex.command("PodListChapter").command("list" + things + "name");
        }
        inlines.anchor(new Inline.Anchor(id));
        tex.open("PodListOf").command("listof" + things + "s").close().endLine();
    }
}
