package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import java.util.List;

/** Writes code blocks. */
final class ListingWriter {
    /** A listing is one paragraph to TeX, which holds it in memory whole. */
    private static final int MOST_LINES = 600;

    private final TexWriter tex;
    private final InlineWriter inlines;
    private int gutter;
    private int lineNumber;

    ListingWriter(TexWriter tex, InlineWriter inlines) {
        this.tex = tex;
        this.inlines = inlines;
    }

    /** {@code inCell} says that TeX may have read the block, as an argument, before the environment starts. */
    void write(Block.Code code, List<Inline> marks, boolean inCell) {
        String name = switch (code.kind()) {
            case CODE -> "PodListing";
            case INPUT -> "PodInput";
            case OUTPUT -> "PodOutput";
        };
        tex.blankLine();
        gutter = code.gutter();
        lineNumber = 0;
        if (!marks.isEmpty()) {
            inlines.write(marks);
        }
        for (int start = 0; start < code.lines().size(); start += MOST_LINES) {
            List<Block.Code.Line> lines = code.lines()
                    .subList(start, Math.min(start + MOST_LINES, code.lines().size()));
            if (!inCell && onlyText(lines)) {
                asTyped(name, lines);
            } else {
                escaped(name + "*", lines);
            }
        }
    }

    private void asTyped(String environment, List<Block.Code.Line> lines) {
        tex.begin(environment).endLine();
        tex.verbatim(true);
        for (Block.Code.Line line : lines) {
            line(line, InlineWriter.Setting.LISTING);
            tex.newLine();
        }
        tex.verbatim(false);
        tex.end(environment);
    }

    private void escaped(String environment, List<Block.Code.Line> lines) {
        tex.begin(environment).endLine();
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                tex.command("PodNextLine").endLine();
            }
            line(lines.get(i), InlineWriter.Setting.ESCAPED_LISTING);
        }
        tex.end(environment);
    }

    private void line(Block.Code.Line line, InlineWriter.Setting setting) {
        if (line.marked()) {
            tex.command("PodMarked").markup("{}");
        }
        if (gutter > 0) {
            String number = line.continuation() ? "" : ++lineNumber + "  ";
            tex.open("PodLineNumber");
            inlines.write(
                    List.of(new Inline.Text(" ".repeat(gutter - number.length()) + number, Styles.of(Style.CODE))),
                    setting);
            tex.close();
        }
        List<Inline> text = line.text();
        int mark = line.continuation() ? markIn(text) : -1;
        if (mark >= 0) {
            inlines.write(text.subList(0, mark), setting);
            tex.open("PodWrapped");
            inlines.write(text.subList(mark, mark + 1), setting);
            tex.close();
        }
        inlines.write(text.subList(mark + 1, text.size()), setting);
        line.badges().forEach(number -> tex.open("PodBadge").markup(number + "}"));
    }

    private static int markIn(List<Inline> text) {
        for (int i = 0; i < text.size(); i++) {
            if (text.get(i) instanceof Inline.Text run && run.text().equals(Block.Code.Line.CONTINUATION_MARK)) {
                return i;
            }
        }
        return -1;
    }

    /** Links, notes and marks need TeX's usual rules of reading. */
    private static boolean onlyText(List<Block.Code.Line> lines) {
        for (Block.Code.Line line : lines) {
            for (Inline inline : line.text()) {
                if (!(inline instanceof Inline.Text)) {
                    return false;
                }
            }
        }
        return true;
    }
}
