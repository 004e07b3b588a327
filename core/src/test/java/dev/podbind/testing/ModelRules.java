package dev.podbind.testing;

import dev.podbind.backend.Medium;
import dev.podbind.internal.text.Characters;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.Runs;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import dev.podbind.layout.Target;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Holds a layout to what the model's documentation promises to backends. */
public final class ModelRules implements Block.Visitor {
    private final Medium medium;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> reached = new HashSet<>();
    private int room;

    private ModelRules(Medium medium) {
        this.medium = medium;
        this.room = medium.columns();
    }

    public static void check(Publication publication, Medium medium) {
        ModelRules rules = new ModelRules(medium);
        for (Chapter chapter : publication.chapters()) {
            rules.define(chapter.id());
            require(!chapter.title().isEmpty(), "a chapter has a title");
            rules.inlines(chapter.title(), false, false);
            rules.inlines(chapter.subtitle(), false, false);
            rules.blocks(chapter.blocks(), 0);
        }
        rules.contents(publication.outline());
        if (publication.index() != null) {
            rules.index(publication.index());
        }
        rules.reached.removeAll(rules.ids);
        require(rules.reached.isEmpty(), "every link leads somewhere: " + rules.reached);
    }

    private static void require(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError("broken promise: " + promise);
        }
    }

    private void define(String id) {
        require(id.matches("[a-z][a-z0-9-]*") && ids.add(id), "ids are plain and unique: " + id);
    }

    private void inlines(List<Inline> inlines, boolean inLink, boolean inNote) {
        for (Inline inline : inlines) {
            if (inline instanceof Inline.Text run) {
                require(!run.text().isEmpty(), "text is not empty");
                require(
                        Characters.shows(medium.repertoire(), run.text(), run.styles()),
                        "the medium shows all text: " + run.text());
            } else if (inline instanceof Inline.Link link) {
                require(!inLink && !link.content().isEmpty(), "a link has text and holds no link");
                if (link.target() instanceof Target.Internal internal) {
                    reached.add(internal.id());
                }
                inlines(link.content(), true, inNote);
            } else if (inline instanceof Inline.Note note) {
                require(!inLink && !inNote, "no note is in a link or a note");
                define(note.id());
                inlines(note.content(), false, true);
            } else if (Inline.isMark(inline)) {
                require(!inLink, "no mark is in a link");
                define(inline instanceof Inline.Anchor anchor ? anchor.id() : ((Inline.IndexMark) inline).id());
            }
        }
    }

    private void blocks(List<Block> blocks, int indent) {
        room -= indent;
        require(room > 0, "indents leave room");
        blocks.forEach(block -> block.accept(this));
        room += indent;
    }

    @Override
    public void heading(Block.Heading heading) {
        define(heading.id());
        require(
                heading.depth() >= 1 && heading.depth() <= 6 && heading.level() >= 1 && heading.level() <= 6,
                "levels run from 1 to 6");
        inlines(heading.text(), false, false);
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        require(!paragraph.text().stream().allMatch(Inline::isMark), "a paragraph shows something");
        inlines(paragraph.text(), false, false);
    }

    @Override
    public void code(Block.Code code) {
        for (Block.Code.Line line : code.lines()) {
            inlines(line.text(), false, false);
            String text = Runs.characters(line.text());
            require(text.indexOf('\u00a0') < 0 && text.indexOf('\u00ad') < 0, "code has plain spaces");
            require(
                    !medium.has(Medium.Trait.WRAPS_CODE) || Clusters.columns(text) <= Math.max(4, room),
                    "code fits: " + text);
        }
    }

    @Override
    public void list(Block.ItemList list) {
        require(!list.items().isEmpty(), "a list has an item");
        for (Block.ItemList.Item item : list.items()) {
            inlines(item.label(), false, false);
            blocks(item.body(), list.indent());
        }
    }

    @Override
    public void quote(Block.Quote quote) {
        blocks(quote.body(), quote.indent());
    }

    @Override
    public void table(Block.Table table) {
        int outer = room;
        int width = table.widths().stream().mapToInt(Integer::intValue).sum();
        require(
                !medium.has(Medium.Trait.WRAPS_CODE) || width <= Math.max(room, Block.Table.PADDING + 1),
                "a table fits");
        int[][] covers = new int[table.rows().size()][table.widths().size()];
        for (int row = 0; row < covers.length; row++) {
            require(!table.rows().get(row).isEmpty(), "a cell starts in every row");
            for (Block.Table.Cell cell : table.rows().get(row)) {
                room = -Block.Table.PADDING;
                for (int column = cell.column();
                        column < cell.column() + cell.format().columnSpan();
                        column++) {
                    room += table.widths().get(column);
                    for (int below = 0; below < cell.format().rowSpan(); below++) {
                        covers[row + below][column]++;
                    }
                }
                blocks(cell.body(), 0);
            }
        }
        require(
                Arrays.stream(covers).flatMapToInt(Arrays::stream).allMatch(count -> count == 1),
                "each slot has one cell");
        room = outer;
    }

    @Override
    public void figure(Block.Figure figure) {
        if (figure.label() != null) {
            reached.add(figure.label().id());
        }
        inlines(figure.caption(), false, false);
        blocks(figure.body(), 0);
    }

    @Override
    public void display(Block.Display display) {
        inlines(display.content(), false, false);
    }

    @Override
    public void marks(Block.Marks marks) {
        require(marks.marks().stream().allMatch(Inline::isMark), "marks are invisible");
        inlines(marks.marks(), false, false);
    }

    @Override
    public void raw(Block.Raw raw) {
        require(!medium.regions().isEmpty(), "raw text is only for a medium with regions");
    }

    @Override
    public void contents(Contents contents) {
        for (Contents.Entry entry : contents.entries()) {
            reached.add(entry.id());
            inlines(entry.text(), true, true);
            contents(new Contents(entry.children()));
        }
    }

    @Override
    public void index(Index index) {
        index.groups().forEach(group -> terms(group.entries()));
    }

    private void terms(List<Index.Entry> entries) {
        for (Index.Entry entry : entries) {
            inlines(entry.term().text(), false, true);
            entry.places().forEach(place -> reached.add(place.id()));
            terms(entry.subentries());
        }
    }
}
