package dev.podbind.internal.stages.lower;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.stages.resolve.Places;
import dev.podbind.internal.stages.resolve.ResolvedBook;
import dev.podbind.internal.stages.resolve.ResolvedChapter;
import dev.podbind.internal.text.Characters;
import dev.podbind.internal.text.Grids;
import dev.podbind.internal.text.PlainText;
import dev.podbind.internal.text.Runs;
import dev.podbind.internal.text.language.IndexSorter;
import dev.podbind.internal.text.language.Word;
import dev.podbind.internal.text.language.Wording;
import dev.podbind.layout.Block;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns one chapter's elements into blocks. Indents and widths are the usual ones until the geometry is settled. */
final class BlockLowering implements Element.Visitor {
    private static final int DEEPEST_HEADING = 6;
    private static final int INDENT = 4;
    private static final int BULLET_INDENT = 3;
    private static final int LONGEST_TIGHT_ITEM = 90;
    private static final List<String> BULLETS = List.of("•", "–");
    private static final List<String> ASCII_BULLETS = List.of("*", "-");

    private final ResolvedChapter chapter;
    private final ResolvedBook book;
    private final TextLowering text;
    private final Medium medium;
    private final OutputSettings output;
    private final Consumer<Diagnostic> diagnostics;
    private final String language;
    private final Wording wording;
    private final Deque<Integer> headingLevels = new ArrayDeque<>();
    private List<Block> out = new ArrayList<>();
    private int bulletDepth;

    /** The code that was lowered last, if it has call-outs that the next list must explain. */
    private @Nullable MarkedLines calledOut;

    BlockLowering(
            ResolvedChapter chapter,
            ResolvedBook book,
            TextLowering text,
            Medium medium,
            Consumer<Diagnostic> diagnostics) {
        this.chapter = chapter;
        this.book = book;
        this.text = text;
        this.medium = medium;
        this.output = book.output();
        this.diagnostics = diagnostics;
        this.language = book.languageOf(chapter);
        this.wording = book.wordingOf(chapter);
    }

    List<Block> lower(List<Element> elements) {
        List<Block> outer = out;
        List<Block> inner = new ArrayList<>(elements.size());
        out = inner;
        for (Element element : elements) {
            boolean explains = element instanceof Element.Items list && list.kind() == Block.ItemList.Kind.NUMBERS;
            if (explains && calledOut != null) {
                explanations((Element.Items) element);
            } else {
                endCallouts(0);
                element.accept(this);
            }
        }
        out = outer;
        return inner;
    }

    /** Lowers all of a chapter's text. */
    List<Block> chapter() {
        List<Block> blocks = lower(chapter.text().body());
        endCallouts(0);
        return blocks;
    }

    private void explanations(Element.Items list) {
        endCallouts(list.items().size());
        items(list, true);
    }

    private void endCallouts(int explained) {
        if (calledOut != null) {
            calledOut.checkExplanations(explained);
            calledOut = null;
        }
    }

    @Override
    public void heading(Element.Heading heading) {
        String id = Objects.requireNonNull(heading.id());
        List<Inline> line = text.prose(heading.text());
        if (isInvisible(line)) {
            marks(joined(List.of(new Inline.Anchor(id)), line));
            return;
        }
        while (!headingLevels.isEmpty() && headingLevels.element() >= heading.level()) {
            headingLevels.pop();
        }
        headingLevels.push(heading.level());
        out.add(new Block.Heading(
                id, Math.min(heading.level(), DEEPEST_HEADING), Math.min(headingLevels.size(), DEEPEST_HEADING), line));
    }

    @Override
    public void paragraph(Element.Paragraph paragraph) {
        List<Inline> line = text.prose(paragraph.text());
        if (isInvisible(line)) {
            marks(line);
        } else if (!out.isEmpty() && out.get(out.size() - 1) instanceof Block.Marks marks) {
            out.set(out.size() - 1, new Block.Paragraph(joined(marks.marks(), line), paragraph.role()));
        } else {
            out.add(new Block.Paragraph(line, paragraph.role()));
        }
    }

    private void marks(List<Inline> marks) {
        if (!marks.isEmpty()) {
            out.add(new Block.Marks(marks));
        }
    }

    @Override
    public void verbatim(Element.Verbatim verbatim) {
        boolean unknown = verbatim.language().equals(Element.Verbatim.UNKNOWN_LANGUAGE);
        String own = unknown ? output.get(BookOptions.CODE_LANGUAGE).orElse(verbatim.language()) : verbatim.language();
        boolean coloured = medium.has(Medium.Trait.HIGHLIGHTS_CODE) && output.get(BookOptions.HIGHLIGHT);
        List<Block.Code.Line> lines = CodeLines.of(
                text.code(verbatim.text()),
                coloured ? own : Element.Verbatim.NO_LANGUAGE,
                medium.has(Medium.Trait.KEEPS_TABS));
        if (!verbatim.marks().isEmpty()) {
            MarkedLines marked = new MarkedLines(verbatim.marks(), medium.has(Medium.Trait.MARKS_CODE), diagnostics);
            lines = marked.apply(lines);
            calledOut = marked.hasCallouts() ? marked : null;
        }
        boolean numbered = verbatim.kind() == Block.Code.Kind.CODE
                && lines.size() > 1
                && medium.has(Medium.Trait.THEMED)
                && output.settings().theme().lineNumbers();
        if (!lines.isEmpty()) {
            out.add(new Block.Code(
                    verbatim.kind(),
                    lines,
                    own.equals(Element.Verbatim.UNKNOWN_LANGUAGE) ? guessed(lines) : own,
                    numbered));
        }
    }

    /** A block that names no language is highlighted only if it is clearly Perl. */
    private static String guessed(List<Block.Code.Line> lines) {
        for (Block.Code.Line line : lines) {
            for (Inline inline : line.text()) {
                if (inline instanceof Inline.Text run && run.token() != Token.PLAIN) {
                    return "perl";
                }
            }
        }
        return "";
    }

    @Override
    public void items(Element.Items list) {
        items(list, false);
    }

    private void items(Element.Items list, boolean badges) {
        boolean bullets = list.kind() == Block.ItemList.Kind.BULLETS;
        List<Inline> bullet = bullets ? bullet() : List.of();
        bulletDepth += bullets ? 1 : 0;
        List<Block.ItemList.Item> items = new ArrayList<>(list.items().size());
        boolean tight = true;
        for (Element.Items.Item item : list.items()) {
            List<Inline> label = item.label() == null ? bullet : text.prose(item.label());
            if (badges) {
                label = List.of(new Inline.Text("(" + (items.size() + 1) + ")", Styles.of(Style.BOLD)));
            } else if (bullets
                    && item.label() != null
                    && !Characters.shows(medium.repertoire(), Inline.plain(label), Styles.NONE)) {
                warnOfBullet(item.label());
                label = bullet;
            }
            List<Block> body = lower(item.body());
            boolean kept = list.kind() == Block.ItemList.Kind.TERMS && medium.has(Medium.Trait.ANCHORS_EVERY_TERM);
            Inline anchor = kept && item.id() != null ? new Inline.Anchor(item.id()) : text.anchor(item.id());
            if (anchor != null
                    && list.kind() != Block.ItemList.Kind.TERMS
                    && !body.isEmpty()
                    && body.get(0) instanceof Block.Paragraph first) {
                body.set(0, new Block.Paragraph(joined(List.of(anchor), first.text())));
            } else if (anchor != null) {
                label = joined(List.of(anchor), label);
            }
            tight &= isShort(body);
            items.add(new Block.ItemList.Item(label, body));
        }
        bulletDepth -= bullets ? 1 : 0;
        if (!items.isEmpty()) {
            out.add(new Block.ItemList(list.kind(), items, bullets ? BULLET_INDENT : INDENT, tight, badges));
        }
    }

    private void warnOfBullet(List<Span> label) {
        Position position = label.get(0) instanceof Span.Text first
                ? first.position()
                : Position.of(chapter.source().file());
        String message = "the " + output.format() + " output cannot show the bullet " + Span.plain(label)
                + "; the usual one is shown";
        diagnostics.accept(DiagnosticCode.MISSING_CHARACTER.warning(position, message));
    }

    private List<Inline> bullet() {
        int turn = bulletDepth % BULLETS.size();
        boolean shown = Characters.shows(medium.repertoire(), BULLETS.get(turn), Styles.NONE);
        return List.of(new Inline.Text((shown ? BULLETS : ASCII_BULLETS).get(turn)));
    }

    private static boolean isShort(List<Block> body) {
        for (int i = 0; i < body.size(); i++) {
            boolean fits = body.get(i) instanceof Block.Paragraph paragraph
                    ? i == 0 && Runs.characters(paragraph.text()).length() <= LONGEST_TIGHT_ITEM
                    : body.get(i) instanceof Block.ItemList;
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void nested(Element.Nested nested) {
        List<Block> body = lower(nested.body());
        if (!body.isEmpty()) {
            out.add(new Block.Quote(
                    body, nested.epigraph() ? Math.max(INDENT, medium.columns() / 3) : INDENT, nested.epigraph()));
        }
    }

    @Override
    public void callout(Element.Callout callout) {
        List<Inline> title = text.prose(callout.title());
        if (isInvisible(title)) {
            marks(title);
            title = callout.kind() == Block.Callout.Kind.SIDEBAR
                    ? List.of()
                    : PlainText.line(wording.get(Word.valueOf(callout.kind().name())));
        }
        List<Block> body = lower(callout.body());
        if (!title.isEmpty() || !body.isEmpty()) {
            out.add(new Block.Callout(callout.kind(), title, body, INDENT));
        }
    }

    @Override
    public void grid(Element.Grid grid) {
        List<Element.Grid.Cell> inOrder = new ArrayList<>(grid.cells());
        inOrder.sort(Comparator.comparingInt(Element.Grid.Cell::row).thenComparingInt(Element.Grid.Cell::column));
        List<Grids.Placed> cells = new ArrayList<>();
        for (Element.Grid.Cell cell : inOrder) {
            cells.add(new Grids.Placed(
                    cell.row(), new Block.Table.Cell(cell.column(), cell.format(), lower(cell.body()))));
        }
        if (!cells.isEmpty()) {
            out.add(Grids.table(cells));
        }
    }

    @Override
    public void captioned(Element.Captioned captioned) {
        out.addAll(new FigureLowering(text, this::lower).lower(captioned));
    }

    @Override
    public void centred(Element.Centred centred) {
        List<Inline> content = text.displayed(centred.content());
        if (isInvisible(content)) {
            marks(content);
        } else {
            out.add(new Block.Display(content));
        }
    }

    @Override
    public void region(Element.Region region) {
        throw new IllegalStateException("a resolved chapter holds no region");
    }

    @Override
    public void data(Element.Data data) {
        if (output.get(BookOptions.RAW)) {
            out.add(new Block.Raw(data.text(), data.position()));
        }
    }

    @Override
    public void placedContents(Element.PlacedContents placed) {
        List<Contents.Entry> entries = ChapterOutline.of(chapter.places(), placed.table(), placed.levels(), text);
        if (entries.isEmpty() && !placed.table().equals(Listing.MAIN)) {
            for (ResolvedChapter other : book.chapters()) {
                entries.addAll(ChapterOutline.of(other.places(), placed.table(), placed.levels(), text));
            }
            if (entries.isEmpty() && (output.book() || output.alone())) {
                diagnostics.accept(DiagnosticCode.PLACEMENT.warning(
                        placed.position(),
                        "toc:" + placed.table() + " is empty: no such block has a caption or a number"));
            }
        }
        if (!entries.isEmpty()) {
            out.add(new Contents(entries));
        }
    }

    @Override
    public void placedIndex(Element.PlacedIndex placed) {
        if (!chapter.places().indexed().isEmpty()) {
            IndexSorter sorter = new IndexSorter(language, wording, text::newId);
            for (Places.Indexed entry : chapter.places().indexed()) {
                sorter.add(entry.entry(), Math.max(1, placed.depth()), entry.id(), entry.section());
            }
            out.add(sorter.index());
        }
    }

    static boolean isInvisible(List<Inline> line) {
        for (Inline inline : line) {
            if (!Inline.isMark(inline)) {
                return false;
            }
        }
        return true;
    }

    static List<Inline> joined(List<Inline> first, List<Inline> second) {
        List<Inline> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
