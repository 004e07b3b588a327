package dev.podbind.man;

import dev.podbind.layout.Block;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.man.InlineWriter.Base;
import java.util.ArrayList;
import java.util.List;

/** Writes blocks with the macros of man(7). */
final class BlockWriter implements Block.Visitor {
    static final int CODE_INDENT = 4;

    /** Unfilled lines may run past the line length of 78, to the edge of the terminal. */
    private static final int CODE_OVERHANG = 2;

    private final RoffWriter roff;
    private final InlineWriter inlines;
    private final TerminalText runs;
    private final Conventions conventions;
    private final Spacing spacing;

    /** Whether the next item belongs to a tight list, and so needs no space above it. */
    private boolean withinTightList;

    private boolean inEpigraph;

    BlockWriter(RoffWriter roff, InlineWriter inlines, TerminalText runs, Conventions conventions) {
        this.roff = roff;
        this.inlines = inlines;
        this.runs = runs;
        this.conventions = conventions;
        spacing = new Spacing(roff);
    }

    void write(List<Block> blocks) {
        for (int i = 0; i < blocks.size(); i++) {
            blocks.get(i).accept(this);
        }
    }

    /** Writes the line that whatis reads: without fonts, which some versions of it would show. */
    void whatisLine(String line) {
        spacing.startParagraph();
        roff.start(Context.WHATIS, spacing.room());
        roff.text(line);
        roff.endLine();
    }

    @Override
    public void heading(Block.Heading heading) {
        runs.startSection();
        List<Inline> text = runs.of(heading.text());
        if (text.isEmpty()) {
            return;
        }
        // There are two macros for headings, and both end all lists and indents.
        if (heading.depth() > 2 || spacing.indented()) {
            spacing.startParagraph();
            roff.request("ne 4");
            inlines.paragraph(text, heading.depth() > 3 ? Base.ITALIC : Base.BOLD, spacing.room());
            return;
        }
        spacing.startSection();
        roff.startMacro(heading.depth() == 1 ? "SH" : "SS");
        roff.startArgument(spacing.room(), Font.BOLD);
        inlines.write(text, Base.BOLD);
        roff.endArgument();
        roff.endMacro();
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        paragraph(
                paragraph.text(),
                inEpigraph && paragraph.role() == Block.Paragraph.Role.PLAIN ? Base.ITALIC : Base.PLAIN,
                spacing.room());
    }

    private void paragraph(List<Inline> text, Base base, int room) {
        List<Inline> shown = runs.of(text);
        if (!shown.isEmpty()) {
            spacing.startParagraph();
            inlines.paragraph(shown, base, room);
        }
    }

    @Override
    public void code(Block.Code code) {
        List<List<Inline>> lines = new ArrayList<>(code.lines().size());
        int widest = 0;
        for (Block.Code.Line line : code.lines()) {
            List<Inline> text = runs.ofCode(line.text());
            lines.add(text);
            widest = Math.max(widest, Widths.of(text));
        }
        if (lines.isEmpty()) {
            return;
        }
        // Authors fit their code to 80 columns; give up the indent if that keeps the terminal from folding it.
        int spare = spacing.room() + CODE_OVERHANG - widest;
        spacing.indent(spare >= 0 ? Math.min(spare, CODE_INDENT) : CODE_INDENT);
        spacing.startParagraph();
        roff.request("nf");
        if (code.keptTogether() && lines.size() > 1) {
            roff.request("ne " + lines.size());
        }
        for (int i = 0; i < lines.size(); i++) {
            roff.start(Context.CODE, RoffWriter.UNLIMITED);
            inlines.write(lines.get(i), Base.CODE_BLOCK);
            if (i + 1 < lines.size()) {
                roff.endLineInFont();
            }
        }
        roff.endLine();
        roff.request("fi");
        spacing.outdent();
    }

    @Override
    public void list(Block.ItemList list) {
        boolean terms = list.kind() == Block.ItemList.Kind.TERMS;
        Base base = terms && conventions.emboldens() && hasPlainLabels(list) ? Base.BOLD : Base.PLAIN;
        int indent = spacing.fit(list.indent());
        boolean outerTight = withinTightList;
        boolean tight = list.tight() && !terms;
        boolean close = outerTight || (spacing.atOpening() && spacing.indented());
        for (Block.ItemList.Item item : list.items()) {
            List<Inline> label = runs.of(item.label());
            List<Block> body = withoutLeadingMarks(item.body());
            if (!label.isEmpty()) {
                spacing.startItem(close);
                tag(label, terms, base, indent);
                if (!body.isEmpty() && body.get(0) instanceof Block.Paragraph first) {
                    paragraph(first.text(), Base.PLAIN, spacing.room() - indent);
                    body = body.subList(1, body.size());
                }
                // Terms that share one description stand together.
                close = tight || (terms && spacing.atOpening() && body.isEmpty());
            }
            withinTightList = tight;
            indented(body, indent);
            if (!label.isEmpty()) {
                spacing.endList();
            }
        }
        withinTightList = outerTight;
    }

    private void tag(List<Inline> label, boolean term, Base base, int indent) {
        if (term) {
            roff.request("TP " + indent);
            roff.start(Context.TAG, spacing.room());
            inlines.write(label, base);
            roff.endLine();
        } else {
            roff.startMacro("IP");
            roff.startArgument(spacing.room(), Font.ROMAN);
            inlines.write(label, base);
            roff.endArgument();
            roff.syntax(" " + indent);
            roff.endMacro();
        }
    }

    private static List<Block> withoutLeadingMarks(List<Block> body) {
        int start = 0;
        while (start < body.size() && body.get(start) instanceof Block.Marks) {
            start++;
        }
        return body.subList(start, body.size());
    }

    /** Where the author chose fonts for terms, they tell literal text from placeholders, and must stay. */
    private static boolean hasPlainLabels(Block.ItemList list) {
        for (Block.ItemList.Item item : list.items()) {
            for (Inline inline : item.label()) {
                if (inline instanceof Inline.Text text
                        && (text.styles().bold() || text.styles().italic())) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public void quote(Block.Quote quote) {
        boolean outer = inEpigraph;
        inEpigraph = quote.epigraph();
        indented(quote.body(), quote.indent());
        inEpigraph = outer;
    }

    private void indented(List<Block> blocks, int indent) {
        spacing.indent(indent);
        write(blocks);
        spacing.outdent();
    }

    @Override
    public void table(Block.Table table) {
        // One column is kept free, since the margin is a little wider in print.
        TableLayout layout = TableLayout.of(table, runs, spacing.room() - 1);
        if (layout == null) {
            list(StackedTable.of(table));
        } else {
            spacing.startTable();
            new TableWriter(roff, inlines, layout, conventions.encoding().classic()).write();
        }
    }

    @Override
    public void figure(Block.Figure figure) {
        if (figure.captionAbove()) {
            paragraph(figure.caption(), Base.ITALIC, spacing.room());
        }
        write(figure.body());
        if (!figure.captionAbove()) {
            paragraph(figure.caption(), Base.ITALIC, spacing.room());
        }
    }

    @Override
    public void display(Block.Display display) {
        indented(List.of(new Block.Paragraph(display.content())), CODE_INDENT);
    }

    @Override
    public void marks(Block.Marks marks) {
        // Nothing can lead to a place within a man page.
    }

    @Override
    public void raw(Block.Raw raw) {
        String text = raw.text().stripTrailing();
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\n') {
            start++;
        }
        if (start < text.length()) {
            spacing.startRaw(showsSomething(text));
            roff.raw(text.substring(start));
        }
    }

    /** Whether roff has a line of text or a macro of man(7), whose names are upper-case, outside a definition. */
    private static boolean showsSomething(String roff) {
        boolean defining = false;
        for (String line : roff.split("\n", -1)) {
            boolean request = line.startsWith(".") || line.startsWith("'");
            if (line.startsWith(".de") || line.startsWith(".ig") || line.equals("..")) {
                defining = !line.equals("..");
            } else if (!defining
                    && (request ? line.length() > 1 && Character.isUpperCase(line.charAt(1)) : !line.isEmpty())) {
                return true;
            }
        }
        return false;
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
