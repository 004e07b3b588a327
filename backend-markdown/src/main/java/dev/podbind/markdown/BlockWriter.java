package dev.podbind.markdown;

import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** Writes one chapter. A paragraph is one line, so that a change to it touches no other line of a diff. */
final class BlockWriter implements Block.Visitor {
    private static final int DEEPEST_HEADING = 6;
    private static final int SHORTEST_FENCE = 3;

    private final InlineWriter inlines;
    private final LineWriter out = new LineWriter();
    private final ListWriter lists;
    private int titleLevels;

    BlockWriter(InlineWriter inlines) {
        this.inlines = inlines;
        this.lists = new ListWriter(this, out);
    }

    String chapter(Chapter chapter) {
        if (chapter.titled()) {
            heading(new Block.Heading(chapter.id(), 1, 1, chapter.title()));
            titleLevels = 1;
        }
        paragraph(chapter.subtitle(), Set.of());
        write(chapter.blocks());
        for (Inline.Note note : inlines.notes()) {
            out.blankLine();
            out.open("[^" + note.number() + "]: ", "    ");
            paragraph(note.content(), Set.of());
            out.close();
        }
        return out.text();
    }

    void write(List<Block> blocks) {
        for (Block block : blocks) {
            block.accept(this);
        }
    }

    void paragraph(List<Inline> text, Set<Emphasis> throughout) {
        block(inlines.write(text, Escaper.Position.PARAGRAPH, throughout));
    }

    private void block(String lines) {
        if (!lines.isEmpty()) {
            out.blankLine();
            out.write(lines);
        }
    }

    @Override
    public void heading(Block.Heading heading) {
        List<Inline> text = new ArrayList<>(List.of(new Inline.Anchor(heading.id())));
        text.addAll(heading.text());
        String signs = "#".repeat(Math.min(heading.depth() + titleLevels, DEEPEST_HEADING));
        block((signs + " " + inlines.write(text, Escaper.Position.HEADING)).stripTrailing());
    }

    @Override
    public void paragraph(Block.Paragraph paragraph) {
        paragraph(paragraph.text(), Set.of());
    }

    /** A fenced block holds only text, so its anchors go before it and its notes after. */
    @Override
    public void code(Block.Code code) {
        List<Inline> marks = new ArrayList<>();
        List<Inline> notes = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Block.Code.Line line : code.lines()) {
            text.append(Inline.plain(line.text())).append('\n');
            for (Inline inline : line.text()) {
                if (Inline.isMark(inline)) {
                    marks.add(inline);
                } else if (inline instanceof Inline.Note) {
                    notes.add(inline);
                }
            }
        }
        paragraph(marks, Set.of());
        fenced(infoString(code.language()) + markedLines(code), text.toString());
        paragraph(notes, Set.of());
    }

    /** Names the marked lines as Docusaurus and VitePress read them. GitHub passes over all after the language. */
    private static String markedLines(Block.Code code) {
        StringJoiner numbers =
                new StringJoiner(",", code.language().isEmpty() ? "text {" : " {", "}").setEmptyValue("");
        for (int i = 0; i < code.lines().size(); i++) {
            if (code.lines().get(i).marked()) {
                numbers.add(Integer.toString(i + 1));
            }
        }
        return numbers.toString();
    }

    /** GitHub takes a language's name in any case, with hyphens for its spaces. It would typeset "math". */
    private static String infoString(String language) {
        StringBuilder info = new StringBuilder();
        for (char c : language.strip().toLowerCase(Locale.ROOT).toCharArray()) {
            info.append(Character.isLetterOrDigit(c) || "+#._".indexOf(c) >= 0 ? c : '-');
        }
        return info.toString().equals("math") ? "tex" : info.toString();
    }

    private void fenced(String info, String lines) {
        String fence = Literals.fence(lines, SHORTEST_FENCE);
        block(fence + info + "\n" + lines + fence);
    }

    @Override
    public void list(Block.ItemList list) {
        out.blankLine();
        lists.write(list);
    }

    @Override
    public void quote(Block.Quote quote) {
        out.blankLine();
        out.open("> ", "> ");
        write(quote.body());
        out.close();
    }

    /** GitHub shows an alert only at the top level, and always under its own English title. */
    @Override
    public void callout(Block.Callout callout) {
        if (callout.kind() == Block.Callout.Kind.SIDEBAR || !out.atTopLevel()) {
            quote(callout.asQuote());
            return;
        }
        String kind = callout.kind().name();
        boolean usualTitle =
                callout.title().size() == 1 && Inline.plain(callout.title()).equalsIgnoreCase(kind);
        List<Block> body = usualTitle ? callout.body() : callout.asQuote().body();
        out.blankLine();
        out.open("> ", "> ");
        out.write("[!" + kind + "]");
        if (!body.isEmpty() && body.get(0) instanceof Block.Paragraph first) {
            out.write(inlines.write(first.text(), Escaper.Position.PARAGRAPH));
            body = body.subList(1, body.size());
        }
        write(body);
        out.close();
    }

    @Override
    public void table(Block.Table table) {
        out.blankLine();
        new TableWriter(this, inlines, out).write(table);
    }

    @Override
    public void figure(Block.Figure figure) {
        if (figure.captionAbove()) {
            paragraph(figure.caption(), Set.of(Emphasis.ITALIC));
        }
        write(figure.body());
        if (!figure.captionAbove()) {
            paragraph(figure.caption(), Set.of(Emphasis.ITALIC));
        }
    }

    @Override
    public void display(Block.Display display) {
        if (display.content().size() == 1 && display.content().get(0) instanceof Inline.Formula formula) {
            fenced("math", formula.tex().strip() + "\n");
        } else {
            paragraph(display.content(), Set.of());
        }
    }

    @Override
    public void marks(Block.Marks marks) {
        paragraph(marks.marks(), Set.of());
    }

    /** HTML that was indented in the source would be read as code. */
    @Override
    public void raw(Block.Raw raw) {
        String text = raw.text().stripTrailing().stripIndent();
        while (text.startsWith("\n")) {
            text = text.substring(1);
        }
        if (!text.stripLeading().startsWith("<")) {
            block(text);
            return;
        }
        StringBuilder html = new StringBuilder();
        boolean blockStart = true;
        for (String line : text.split("\n", -1)) {
            html.append(blockStart && line.stripLeading().startsWith("<") ? line.stripLeading() : line)
                    .append('\n');
            blockStart = line.isBlank();
        }
        block(html.toString().stripTrailing());
    }

    @Override
    public void contents(Contents contents) {
        if (!contents.entries().isEmpty()) {
            list(GeneratedLists.contents(contents.entries()));
        }
    }

    @Override
    public void index(Index index) {
        for (Index.Group group : index.groups()) {
            paragraph(group.label(), Set.of(Emphasis.BOLD));
            list(GeneratedLists.index(group.entries()));
        }
    }
}
