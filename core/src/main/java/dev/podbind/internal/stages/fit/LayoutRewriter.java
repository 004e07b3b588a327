package dev.podbind.internal.stages.fit;

import dev.podbind.backend.Medium;
import dev.podbind.internal.Memo;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.Publication;
import dev.podbind.layout.RunningHeads;
import dev.podbind.layout.TitlePage;
import java.util.ArrayList;
import java.util.List;

/** Copies a layout, knowing how much room each piece has. A step overrides the pieces that it changes. */
abstract class LayoutRewriter implements Block.Visitor {
    /** Headings are set up to this many times as large as the text. */
    private static final int HEADING_SCALE = 2;

    private static final int TITLE_SCALE = 3;

    /** What the number of a footnote takes from the width of the page. */
    private static final int NOTE_INDENT = 4;

    private final int page;
    private final int landscape;
    private final boolean paged;
    private List<Block> out = new ArrayList<>();
    private int room;
    private int frame;
    private int depth;
    private String language = "en";

    LayoutRewriter(Medium medium) {
        page = medium.columns();
        landscape = medium.landscapeColumns();
        paged = medium.has(Medium.Trait.BREAKS_WORDS);
        room = page;
        frame = page;
    }

    /** Returns the columns that the current block has. */
    final int room() {
        return room;
    }

    /** Returns the columns of the page or cell that the current block is in. */
    final int frame() {
        return frame;
    }

    /** Returns the columns that the current block would have on a page that is turned, or 0 if it cannot have one. */
    final int turnedRoom() {
        return depth == 1 ? landscape : 0;
    }

    /** Returns the language of the current text. */
    final String language() {
        return language;
    }

    final void emit(Block block) {
        out.add(block);
    }

    /** Is called before anything of the chapter is rewritten. */
    void enter(Chapter chapter) {}

    /** Rewrites running text that has so many columns. */
    List<Inline> text(List<Inline> text, int columns) {
        return text;
    }

    /** Whether the last chapter was rewritten without a word to the user, so that the result may serve another run. */
    boolean wasQuiet() {
        return true;
    }

    final Publication apply(Publication publication) {
        return apply(publication, Memo.NONE);
    }

    /** For a step that treats each chapter by itself. */
    final Publication apply(Publication publication, Memo memo) {
        List<Chapter> chapters = new ArrayList<>();
        for (Chapter chapter : publication.chapters()) {
            language = chapter.languageIn(publication);
            String name = getClass().getName() + " " + chapter.id();
            List<?> inputs = List.of(chapter, language);
            Chapter rewritten = memo.find(name, inputs, Chapter.class);
            if (rewritten == null) {
                enter(chapter);
                rewritten = chapter(chapter);
                if (wasQuiet()) {
                    memo.keep(name, inputs, rewritten, List.of());
                }
            }
            chapters.add(rewritten);
        }
        language = publication.metadata().language();
        Labels labels = publication.labels();
        TitlePage page = publication.titlePage();
        Contents contents = publication.contents();
        Index index = publication.index();
        RunningHeads heads = publication.runningHeads();
        return new Publication(
                publication.metadata(),
                new Labels(
                        title(labels.contents()),
                        title(labels.index()),
                        title(labels.notes()),
                        title(labels.part()),
                        title(labels.page()),
                        title(labels.appendix()),
                        labels.controls(),
                        new Labels.Phrases(
                                around(labels.phrases().onPage()),
                                around(labels.phrases().inBrackets()),
                                phrase(labels.phrases().continued()))),
                publication.book(),
                page == null ? null : titlePage(page),
                contents == null ? null : new Contents(entries(contents.entries()), contents.captioned()),
                new Contents(entries(publication.outline().entries())),
                chapters,
                index == null ? null : groups(index),
                heads == null ? null : new RunningHeads(sides(heads.header()), sides(heads.footer())));
    }

    private Labels.Around around(Labels.Around around) {
        return new Labels.Around(phrase(around.before()), phrase(around.after()));
    }

    /** Only pages have these, so no other medium is asked whether it can show them. */
    private List<Inline> phrase(List<Inline> phrase) {
        return paged ? text(phrase, room) : phrase;
    }

    private RunningHeads.Sides sides(RunningHeads.Sides sides) {
        return new RunningHeads.Sides(line(sides.oneSided()), line(sides.leftHand()), line(sides.rightHand()));
    }

    private RunningHeads.Line line(RunningHeads.Line line) {
        List<List<RunningHeads.Piece>> slots = new ArrayList<>();
        for (List<RunningHeads.Piece> slot : line.slots()) {
            slots.add(slot.stream()
                    .map(piece -> piece instanceof RunningHeads.Words words
                            ? new RunningHeads.Words(text(words.text(), room))
                            : piece)
                    .toList());
        }
        return new RunningHeads.Line(slots.get(0), slots.get(1), slots.get(2));
    }

    private TitlePage titlePage(TitlePage page) {
        return new TitlePage(
                title(page.title()),
                text(page.subtitle(), room / HEADING_SCALE),
                page.authors().stream()
                        .map(author -> text(author, room / HEADING_SCALE))
                        .toList(),
                text(page.date(), room),
                text(page.rights(), room),
                text(page.version(), room),
                text(page.publisher(), room),
                page.logo());
    }

    private Chapter chapter(Chapter chapter) {
        Chapter.Part part = chapter.part();
        return new Chapter(
                chapter.id(),
                part == null ? null : new Chapter.Part(part.id(), part.number(), title(part.title())),
                chapter.number(),
                title(chapter.title()),
                text(chapter.subtitle(), room / HEADING_SCALE),
                chapter.titled(),
                chapter.page(),
                chapter.source(),
                blocks(chapter.blocks(), 0),
                chapter.matter(),
                chapter.label(),
                chapter.language());
    }

    private List<Inline> title(List<Inline> title) {
        return text(title, room / TITLE_SCALE);
    }

    private List<Block> blocks(List<Block> blocks, int indent) {
        List<Block> outer = out;
        List<Block> inner = new ArrayList<>(blocks.size());
        out = inner;
        room -= indent;
        depth++;
        for (Block block : blocks) {
            block.accept(this);
        }
        room += indent;
        depth--;
        out = outer;
        return inner;
    }

    @Override
    public void heading(Block.Heading heading) {
        emit(new Block.Heading(
                heading.id(), heading.level(), heading.depth(), text(heading.text(), room / HEADING_SCALE)));
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        List<Inline> text = text(paragraph.text(), room);
        for (Inline inline : text) {
            if (!Inline.isMark(inline)) {
                emit(new Block.Paragraph(text, paragraph.role()));
                return;
            }
        }
        emit(new Block.Marks(text));
    }

    @Override
    public void code(Block.Code code) {
        emit(code);
    }

    @Override
    public void list(Block.ItemList list) {
        List<Block.ItemList.Item> items = new ArrayList<>(list.items().size());
        for (Block.ItemList.Item item : list.items()) {
            items.add(new Block.ItemList.Item(text(item.label(), room), blocks(item.body(), list.indent())));
        }
        emit(new Block.ItemList(list.kind(), items, list.indent(), list.tight(), list.badges()));
    }

    @Override
    public void quote(Block.Quote quote) {
        emit(new Block.Quote(blocks(quote.body(), quote.indent()), quote.indent(), quote.epigraph()));
    }

    @Override
    public void callout(Block.Callout callout) {
        emit(new Block.Callout(
                callout.kind(),
                text(callout.title(), room - callout.indent()),
                blocks(callout.body(), callout.indent()),
                callout.indent()));
    }

    @Override
    public void table(Block.Table table) {
        int outerRoom = room;
        int outerFrame = frame;
        List<List<Block.Table.Cell>> rows = new ArrayList<>();
        for (List<Block.Table.Cell> row : table.rows()) {
            List<Block.Table.Cell> cells = new ArrayList<>();
            for (Block.Table.Cell cell : row) {
                room = -Block.Table.PADDING;
                for (int i = 0; i < cell.format().columnSpan(); i++) {
                    room += table.widths().get(cell.column() + i);
                }
                frame = room;
                cells.add(new Block.Table.Cell(cell.column(), cell.format(), blocks(cell.body(), 0)));
            }
            rows.add(cells);
        }
        room = outerRoom;
        frame = outerFrame;
        emit(new Block.Table(table.widths(), table.headerRows(), rows, table.landscape()));
    }

    @Override
    public void figure(Block.Figure figure) {
        // A figure can go on a page that is turned, with its table.
        depth--;
        Block.Figure.Label label = figure.label();
        List<Inline> caption = new ArrayList<>();
        if (label != null) {
            caption.addAll(text(figure.caption().subList(0, label.titleStart()), room));
            label = new Block.Figure.Label(
                    label.kind(), label.id(), text(label.name(), room), label.number(), caption.size());
        }
        caption.addAll(text(figure.title(), room));
        emit(new Block.Figure(caption, figure.captionAbove(), blocks(figure.body(), 0), label));
        depth++;
    }

    @Override
    public void display(Block.Display display) {
        emit(new Block.Display(text(display.content(), room)));
    }

    @Override
    public void marks(Block.Marks marks) {
        emit(new Block.Marks(text(marks.marks(), room)));
    }

    @Override
    public void raw(Block.Raw raw) {
        emit(raw);
    }

    @Override
    public void contents(Contents contents) {
        emit(new Contents(entries(contents.entries()), false, contents.lists()));
    }

    @Override
    public void index(Index index) {
        emit(groups(index));
    }

    private List<Contents.Entry> entries(List<Contents.Entry> entries) {
        List<Contents.Entry> rewritten = new ArrayList<>(entries.size());
        for (Contents.Entry entry : entries) {
            List<Inline> text = text(entry.text(), room / HEADING_SCALE);
            rewritten.add(
                    new Contents.Entry(entry.kind(), entry.id(), entry.number(), text, entries(entry.children())));
        }
        return rewritten;
    }

    private Index groups(Index index) {
        return new Index(index.groups().stream()
                .map(group -> new Index.Group(title(group.label()), indexEntries(group.entries())))
                .toList());
    }

    private List<Index.Entry> indexEntries(List<Index.Entry> entries) {
        return entries.stream()
                .map(entry -> new Index.Entry(term(entry.term()), entry.places(), indexEntries(entry.subentries())))
                .toList();
    }

    /** A term has one of two columns, less its indent. */
    Index.Term term(Index.Term term) {
        return new Index.Term(term.key(), text(term.text(), page * 2 / 5));
    }

    /** Rewrites the text inside a note or an index mark, and returns any other inline as it is. */
    final Inline aside(Inline inline) {
        if (inline instanceof Inline.Note note) {
            return new Inline.Note(note.id(), note.number(), text(note.content(), page - NOTE_INDENT));
        } else if (inline instanceof Inline.IndexMark mark) {
            return new Inline.IndexMark(
                    mark.id(), mark.terms().stream().map(this::term).toList());
        }
        return inline;
    }
}
