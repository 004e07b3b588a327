package dev.podbind.xhtml;

import dev.podbind.layout.Block;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import java.util.List;
import java.util.Locale;

/** Writes the blocks of one chapter, and says where it may be cut. */
final class BlockWriter implements Block.Visitor {
    /** Past this nesting, indents shrink, or a phone would have no room left for the text. */
    private static final int ROOMY_NESTING = 4;

    private static final int LINES_BETWEEN_CUTS = 20;

    private final InlineWriter inlines;
    private final Fragment fragment;
    private final XmlWriter xml;
    private final String chapterId;
    private int nesting;
    private int headingDepth;
    private int sections;

    BlockWriter(InlineWriter inlines, String chapterId) {
        this.inlines = inlines;
        this.fragment = inlines.fragment();
        this.xml = fragment.xml();
        this.chapterId = chapterId;
    }

    void chapter(List<Block> blocks) {
        write(blocks);
        inlines.flushMarks();
        endSections(0);
    }

    /** Writes the content of an item, a cell, a quotation or a figure. */
    void nested(List<Block> blocks) {
        nesting++;
        write(blocks);
        nesting--;
    }

    /** Like {@link #nested}, but a paragraph at the start gets no element of its own. */
    void compact(List<Block> blocks) {
        if (!blocks.isEmpty() && blocks.get(0) instanceof Block.Paragraph paragraph) {
            inlines.write(paragraph.text());
            nested(blocks.subList(1, blocks.size()));
        } else {
            nested(blocks);
        }
    }

    void allowCut(int cost) {
        fragment.allowCut(cost + nesting);
    }

    boolean deep() {
        return nesting >= ROOMY_NESTING;
    }

    private void write(List<Block> blocks) {
        Block previous = null;
        for (Block block : blocks) {
            boolean mayCut = previous != null && !(previous instanceof Block.Heading);
            if (block instanceof Block.Heading heading && nesting == 0) {
                startSection(heading.depth(), mayCut);
            } else if (mayCut && !(block instanceof Block.Marks)) {
                allowCut(block instanceof Block.Heading ? CutCost.BETWEEN_ITEMS - 2 : CutCost.BETWEEN_BLOCKS);
            }
            block.accept(this);
            previous = block instanceof Block.Marks ? previous : block;
        }
    }

    private void startSection(int depth, boolean mayCut) {
        endSections(depth - 1);
        if (mayCut) {
            allowCut(depth);
        }
        xml.start(fragment.context().html5() ? "section" : "div").line();
        sections++;
    }

    private void endSections(int remaining) {
        for (; sections > remaining; sections--) {
            xml.end().line();
        }
    }

    @Override
    public void heading(Block.Heading heading) {
        headingDepth = heading.depth();
        fragment.context().ids().nameHeading(chapterId, Inline.plain(heading.text()), heading.id());
        xml.start(headingElement(headingDepth));
        fragment.id(heading.id());
        inlines.write(heading.text());
        inlines.selfLink(heading.id(), heading.text());
        xml.end().line();
    }

    /** The chapter's title is the {@code h1}. */
    private static String headingElement(int depth) {
        return "h" + Math.min(depth + 1, 6);
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        xml.start("p");
        if (paragraph.role() != Block.Paragraph.Role.PLAIN) {
            xml.attribute("class", paragraph.role().name().toLowerCase(Locale.ROOT));
        }
        inlines.write(paragraph.text());
        xml.end().line();
    }

    @Override
    public void code(Block.Code code) {
        String element = switch (code.kind()) {
            case CODE -> "code";
            case INPUT -> "kbd";
            case OUTPUT -> "samp";
        };
        String kind = code.kind().name().toLowerCase(Locale.ROOT);
        xml.start("pre").attribute("class", code.keptTogether() ? kind + " short" : kind);
        if (fragment.isRightToLeft()) {
            xml.attribute("dir", "ltr");
        }
        if (fragment.context().syntax() == Syntax.WEB && !code.language().isEmpty()) {
            xml.attribute("data-language", code.language());
        }
        xml.start(element);
        int gutter = code.gutter();
        int number = 0;
        for (int i = 0; i < code.lines().size(); i++) {
            if (i > 0) {
                xml.line();
                if (i % LINES_BETWEEN_CUTS == 0) {
                    allowCut(CutCost.BETWEEN_LINES);
                }
            }
            Block.Code.Line line = code.lines().get(i);
            if (line.marked()) {
                xml.start(fragment.context().html5() ? "mark" : "span").attribute("class", "marked");
            }
            if (code.numbered()) {
                lineNumber(++number, gutter);
            }
            inlines.code(line.text());
            line.badges().forEach(this::badge);
            if (line.marked()) {
                xml.end();
            }
        }
        xml.end().end().line();
    }

    /** A reader that ignores the stylesheet shows the brackets. The stylesheet keeps a badge out of a selection. */
    void badge(int number) {
        xml.start("span").attribute("class", "badge");
        xml.start("span").text(" (").end().text(Integer.toString(number));
        xml.start("span").text(")").end().end();
    }

    /** The number is text, since older readers have no CSS counters. The stylesheet keeps it out of a selection. */
    private void lineNumber(int number, int gutter) {
        String text = number + "  ";
        xml.start("span").attribute("class", "line-number");
        if (fragment.context().html5()) {
            xml.attribute("aria-hidden", "true");
        }
        xml.text(" ".repeat(gutter - text.length()) + text).end();
    }

    @Override
    public void list(Block.ItemList list) {
        new ListWriter(this, inlines).write(list);
    }

    @Override
    public void quote(Block.Quote quote) {
        xml.start("blockquote");
        if (quote.epigraph()) {
            xml.attribute("class", "epigraph");
            fragment.semantics("epigraph", "doc-epigraph");
        } else if (deep()) {
            xml.attribute("class", "deep");
        }
        int content = xml.line().position();
        nested(quote.body());
        // XHTML 1.1 wants a block in every quotation.
        if (xml.position() == content) {
            xml.start("div").end();
        }
        xml.end().line();
    }

    /** Only a sidebar is an {@code aside}: some readers skip those, and a warning must not be missed. */
    @Override
    public void callout(Block.Callout callout) {
        Block.Callout.Kind kind = callout.kind();
        fragment.startBlock(
                kind == Block.Callout.Kind.SIDEBAR ? "aside" : "div",
                "callout callout-" + kind.name().toLowerCase(Locale.ROOT));
        if (kind == Block.Callout.Kind.TIP) {
            fragment.semantics("tip", "doc-tip");
        } else if (kind != Block.Callout.Kind.SIDEBAR) {
            fragment.semantics("notice", "doc-notice");
        }
        xml.line();
        if (!callout.title().isEmpty()) {
            xml.start("p").attribute("class", "callout-title");
            inlines.write(callout.title());
            xml.end().line();
        }
        nested(callout.body());
        xml.end().line();
    }

    @Override
    public void table(Block.Table table) {
        new TableWriter(this, fragment).write(table);
    }

    @Override
    public void figure(Block.Figure figure) {
        fragment.startBlock("figure", "figure").line();
        if (figure.captionAbove()) {
            caption(figure);
        }
        nested(figure.body());
        if (!figure.captionAbove()) {
            caption(figure);
        }
        xml.end().line();
    }

    private void caption(Block.Figure figure) {
        if (!figure.caption().isEmpty()) {
            boolean centred = figure.body().stream().anyMatch(Block.Display.class::isInstance);
            String place = figure.captionAbove() ? "caption above" : "caption below";
            fragment.startBlock("figcaption", centred ? place + " center" : place);
            inlines.write(figure.caption());
            xml.end().line();
        }
    }

    @Override
    public void display(Block.Display display) {
        xml.start("div").attribute("class", "display");
        inlines.displayed(display.content());
        xml.end().line();
    }

    @Override
    public void marks(Block.Marks marks) {
        inlines.defer(marks.marks());
    }

    @Override
    public void raw(Block.Raw raw) {
        inlines.flushMarks();
        new RawHtml(inlines, chapterId, raw.position()).write(raw.text());
    }

    @Override
    public void contents(Contents contents) {
        inlines.flushMarks();
        new ContentsWriter(inlines).write(contents.entries());
    }

    @Override
    public void index(Index index) {
        inlines.flushMarks();
        new IndexWriter(inlines, headingElement(headingDepth + 1)).write(index);
    }
}
