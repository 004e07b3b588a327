package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.List;

/** Writes the blocks of a chapter. */
final class BlockWriter implements Block.Visitor {
    /** LaTeX never breaks a page between headings, so a longer row of them could run off it. */
    private static final int MOST_HEADINGS_TOGETHER = 6;

    private final TexWriter tex;
    private final InlineWriter inlines;
    private final HeadingWriter headings;
    private final ListingWriter listings;
    private final PlacedLists placed;
    private final FigureWriter figures;
    private final boolean fragment;
    private final boolean indentsParagraphs;
    private final boolean marksTerms;
    private boolean afterParagraph;
    private final List<Inline> waitingMarks = new ArrayList<>();
    private int nesting;
    private int cellNesting;
    private boolean turned;
    private boolean inFloat;
    /** Whether the next paragraph continues the line that a bullet or a cell has begun. */
    private boolean lineBegun;

    BlockWriter(TexWriter tex, InlineWriter inlines, Places places, LatexOptions options, boolean indentsParagraphs) {
        this.tex = tex;
        this.inlines = inlines;
        this.headings = new HeadingWriter(tex, inlines, places);
        this.listings = new ListingWriter(tex, inlines);
        this.placed = new PlacedLists(tex, inlines, places);
        this.figures = new FigureWriter(tex, inlines, places);
        this.fragment = options.fragment();
        this.indentsParagraphs = indentsParagraphs;
        this.marksTerms = places.hasEntriesInHead();
    }

    /** Writes a chapter. Wide tables go on turned pages, with the headings before them. */
    void chapter(List<Block> blocks) {
        int start = 0;
        while (start < blocks.size()) {
            turned = isTurned(blocks, start);
            int end = start + 1;
            while (end < blocks.size() && (leadsOn(blocks.get(end - 1)) || isTurned(blocks, end) == turned)) {
                end++;
            }
            if (turned) {
                tex.blankLine().begin("PodLandscape").endLine();
            }
            writeAll(blocks.subList(start, end));
            if (turned) {
                tex.end("PodLandscape");
            }
            start = end;
        }
    }

    private static boolean isTurned(List<Block> blocks, int from) {
        int at = from;
        while (at < blocks.size() - 1 && leadsOn(blocks.get(at))) {
            at++;
        }
        return blocks.get(at).needsLandscape();
    }

    private static boolean leadsOn(Block block) {
        return block instanceof Block.Heading || block instanceof Block.Marks;
    }

    /** Writes blocks, and then any marks that found no text after them. */
    private void writeAll(List<Block> blocks) {
        write(blocks);
        inlines.write(takeMarks());
    }

    void cell(List<Block> body) {
        nesting++;
        cellNesting++;
        List<Block> visible =
                body.stream().filter(block -> !(block instanceof Block.Marks)).toList();
        lineBegun = startsWithText(body);
        if (!visible.isEmpty() && !lineBegun) {
            tex.command("leavevmode").command("PodNoLine").endLine();
        }
        writeAll(body);
        if (!visible.isEmpty() && !(visible.get(visible.size() - 1) instanceof Block.Paragraph)) {
            tex.endLine().command("PodNoLine").endLine();
        }
        lineBegun = false;
        cellNesting--;
        nesting--;
    }

    private void write(List<Block> blocks) {
        int headingsTogether = 0;
        afterParagraph = false;
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block instanceof Block.Heading heading && i + 1 < blocks.size() && figures.canList(blocks.get(i + 1))) {
                figures.list((Contents) blocks.get(++i), heading.id(), heading.text(), false);
                continue;
            } else if (block instanceof Block.Heading) {
                if (++headingsTogether % MOST_HEADINGS_TOGETHER == 0) {
                    tex.blankLine().markup("\\penalty0").endLine();
                }
                keepWithTable(blocks, isLeadIn(blocks, i + 1) ? i + 2 : i + 1);
            } else if (!(block instanceof Block.Marks)) {
                headingsTogether = 0;
            }
            block.accept(this);
            if (cellNesting == 0 && isLeadIn(blocks, i)) {
                tex.endLine().command("PodLeadIn");
            }
            afterParagraph = block instanceof Block.Paragraph || (afterParagraph && block instanceof Block.Marks);
        }
    }

    /** Whether the block is a paragraph that introduces the next: with a colon, or in a line or two below a heading. */
    private boolean isLeadIn(List<Block> blocks, int at) {
        if (at + 1 >= blocks.size() || !(blocks.get(at) instanceof Block.Paragraph paragraph)) {
            return false;
        }
        Block next = blocks.get(at + 1);
        String words = Inline.plain(paragraph.text());
        boolean opens = at > 0
                && blocks.get(at - 1) instanceof Block.Heading
                && words.length() < 2 * tex.options().columns();
        return !(next instanceof Block.Heading || next instanceof Block.Paragraph) && (opens || words.endsWith(":"));
    }

    private void keepWithTable(List<Block> blocks, int next) {
        if (cellNesting == 0 && next < blocks.size() && blocks.get(next) instanceof Block.Table) {
            tex.blankLine().command("PodKeepWithTable").endLine();
        }
    }

    private void indented(List<Block> body) {
        nesting++;
        write(body);
        nesting--;
    }

    private List<Inline> takeMarks() {
        List<Inline> marks = List.copyOf(waitingMarks);
        waitingMarks.clear();
        return marks;
    }

    /** Writes a paragraph as the argument of a command, with the marks that were waiting for it. */
    private void paragraphIn(String command, List<Inline> text) {
        tex.blankLine().open(command);
        inlines.write(takeMarks());
        inlines.write(text);
        tex.close().endLine();
    }

    @Override
    public void heading(Block.Heading heading) {
        if (nesting == 0) {
            headings.section(heading, takeMarks());
        } else {
            headings.inner(heading, takeMarks());
        }
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        boolean marked =
                !waitingMarks.isEmpty() || Inline.isMark(paragraph.text().get(0));
        if (!lineBegun) {
            tex.blankLine();
        }
        if (paragraph.role() != Block.Paragraph.Role.PLAIN) {
            lineBegun = false;
            paragraphIn(
                    paragraph.role() == Block.Paragraph.Role.HANGING ? "PodHanging" : "PodAttribution",
                    paragraph.text());
            return;
        } else if (indentsParagraphs && afterParagraph && cellNesting == 0) {
            tex.command("PodIndented").markup(" ");
        } else if (marked) {
            // A mark between paragraphs would allow a page break there, and stay on the page before.
            tex.command("leavevmode").markup(" ");
        }
        lineBegun = false;
        inlines.write(takeMarks());
        inlines.write(paragraph.text());
    }

    @Override
    public void code(Block.Code code) {
        listings.write(code, takeMarks(), cellNesting > 0);
    }

    @Override
    public void list(Block.ItemList list) {
        String environment = list.tight() ? "PodTightList" : "PodList";
        tex.blankLine().begin(environment).markup("{" + list.indent() + "}").endLine();
        int count = 0;
        for (Block.ItemList.Item item : list.items()) {
            if (list.kind() != Block.ItemList.Kind.TERMS) {
                bullet(item, list.badges() ? ++count : 0, list.tight());
            } else if (!item.label().isEmpty()) {
                keepWithTable(item.body(), 0);
                paragraphIn("PodTerm", HeadingWriter.ragged(item.label()));
                if (marksTerms && nesting == 0) {
                    inlines.argument("markright", HeadingWriter.movable(item.label()));
                    tex.command("nobreak").endLine();
                }
                lineBegun = startsWithText(item.body());
            }
            indented(item.body());
            lineBegun = false;
        }
        tex.end(environment);
    }

    /** A badge other than 0 takes the place of the label. */
    private void bullet(Block.ItemList.Item item, int badge, boolean tight) {
        if (item.label().isEmpty()) {
            return;
        }
        if (tight) {
            tex.endLine();
        } else {
            tex.blankLine();
        }
        // The label is set in a box, from which a note or an index mark could not leave.
        List<Inline> label = new ArrayList<>();
        for (Inline inline : item.label()) {
            (Inline.isMark(inline) || inline instanceof Inline.Note ? waitingMarks : label).add(inline);
        }
        if (badge > 0) {
            tex.open("PodItem").open("PodBadgeLabel").markup(TexWriter.utf16("(" + badge + ")") + "}{" + badge + "}}");
        } else {
            inlines.argument("PodItem", label);
        }
        lineBegun = startsWithText(item.body());
        if (lineBegun) {
            tex.markup(" ");
            return;
        }
        inlines.write(takeMarks());
        if (!item.body().isEmpty()
                && (item.body().get(0) instanceof Block.Code || item.body().get(0) instanceof Block.ItemList)) {
            tex.command("PodBeside").endLine();
        }
    }

    private static boolean startsWithText(List<Block> body) {
        for (Block block : body) {
            if (!(block instanceof Block.Marks)) {
                return block instanceof Block.Paragraph;
            }
        }
        return false;
    }

    @Override
    public void quote(Block.Quote quote) {
        String environment = quote.epigraph() ? "PodEpigraph" : "PodQuote";
        tex.blankLine().begin(environment).markup("{" + quote.indent() + "}").endLine();
        indented(quote.body());
        tex.end(environment);
    }

    @Override
    public void callout(Block.Callout callout) {
        tex.blankLine()
                .begin("PodCallout")
                .markup("{" + ThemeMacros.nameOf(callout.kind()) + "}{" + callout.indent() + "}{");
        inlines.write(takeMarks());
        inlines.write(callout.title());
        tex.close().endLine();
        indented(callout.body());
        tex.end("PodCallout");
    }

    @Override
    public void table(Block.Table table) {
        tex.blankLine();
        inlines.write(takeMarks());
        new TableWriter(tex, inlines, this).write(table, cellNesting > 0 || inFloat);
    }

    @Override
    public void figure(Block.Figure figure) {
        Block.Figure.Label label = figure.label();
        if (label != null && inlines.extras() != InlineWriter.Extras.REPEATED) {
            boolean floats = nesting == 0 && !turned && FigureWriter.mayFloat(figure);
            if (!floats) {
                keepWithTable(figure.body(), 0);
            }
            figures.write(figure, label, floats, this::takeMarks, () -> {
                inFloat |= floats;
                write(figure.body());
                inFloat &= !floats;
            });
            return;
        } else if (figure.captionAbove() && !figure.caption().isEmpty()) {
            keepWithTable(figure.body(), 0);
            paragraphIn("PodCaptionAbove", figure.caption());
        }
        write(figure.body());
        if (!figure.captionAbove() && !figure.caption().isEmpty()) {
            paragraphIn("PodCaption", figure.caption());
        }
    }

    @Override
    public void display(Block.Display display) {
        paragraphIn("PodDisplay", display.content());
    }

    @Override
    public void marks(Block.Marks marks) {
        waitingMarks.addAll(marks.marks());
    }

    @Override
    public void raw(Block.Raw raw) {
        tex.needs().name("<raw>");
        tex.blankLine();
        inlines.write(takeMarks());
        if (!fragment) {
            tex.command("PodTeXQuotes").endLine();
        }
        tex.endLine().source(raw.text().stripTrailing()).endLine();
        if (!fragment) {
            tex.command("PodStraightQuotes").endLine();
        }
    }

    @Override
    public void contents(Contents contents) {
        tex.blankLine();
        inlines.write(takeMarks());
        placed.contents(contents.entries(), 0);
    }

    @Override
    public void index(Index index) {
        tex.blankLine();
        inlines.write(takeMarks());
        placed.index(index);
    }
}
