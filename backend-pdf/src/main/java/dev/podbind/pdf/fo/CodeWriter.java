package dev.podbind.pdf.fo;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Token;
import java.util.List;

/** Writes a code block as a panel. */
final class CodeWriter {
    /** The fewest lines of a long block that may stand alone at the foot or the head of a page. */
    private static final int KEPT_LINES = 3;

    private static final double BAR_WIDTH = 1.5;
    private static final double MARK_WIDTH = 2;

    private final Context context;
    private final FoWriter fo;
    private final TextWriter text;
    private final Rhythm rhythm;
    private int gutter;
    private int lineNumber;

    CodeWriter(Context context, TextWriter text, Rhythm rhythm) {
        this.context = context;
        this.fo = context.fo;
        this.text = text;
        this.rhythm = rhythm;
    }

    void write(Block.Code code, Frame around, boolean withNext) {
        double column = context.design.column();
        double gap = 0.55 * around.style().size();
        Frame frame = around.inset(column, column).styled(context.design.code()).aligned("start");
        gutter = code.gutter();
        List<Block.Code.Line> lines = code.lines();
        text.openBlock("Div", frame).set("start-indent", frame.left()).set("end-indent", frame.right());
        rhythm.above(gap);
        rhythm.keepWithNext(withNext);
        panel(code.kind(), column);
        fo.set("word-spacing", 0).set("wrap-option", "no-wrap").set("white-space-collapse", "false");
        fo.set("white-space-treatment", "preserve").set("linefeed-treatment", "preserve");
        fo.set("orphans", String.valueOf(KEPT_LINES)).set("widows", String.valueOf(KEPT_LINES));
        fo.setIf(
                code.keptTogether(),
                "keep-together.within-column",
                lines.size() < 2 * KEPT_LINES ? "always" : Rhythm.RATHER);
        if (lines.stream().anyMatch(Block.Code.Line::marked)) {
            markedLines(lines, frame);
        } else {
            lines(lines, frame);
        }
        fo.close();
        rhythm.atLeast(gap);
    }

    private void panel(Block.Code.Kind kind, double column) {
        boolean barred = kind != Block.Code.Kind.CODE;
        if (barred) {
            fo.set("border-start-style", "solid").set("border-start-width", BAR_WIDTH);
            fo.set(
                    "border-start-color",
                    kind == Block.Code.Kind.INPUT
                            ? context.design.colors().accent()
                            : context.design.colors().rule());
        }
        fo.setIf(
                kind != Block.Code.Kind.OUTPUT,
                "background-color",
                context.design.colors().panel());
        fo.set("padding-start", barred ? column - BAR_WIDTH : column).set("padding-end", column);
        fo.setRetainedPadding(0.8 * column);
    }

    /** Each stretch of marked lines is a block, so keeps must do what widows and orphans do within one. */
    private void markedLines(List<Block.Code.Line> lines, Frame frame) {
        int tail = lines.size() - KEPT_LINES;
        for (int start = 0, end = 0; start < lines.size(); start = end) {
            do {
                end++;
            } while (end < lines.size()
                    && end != KEPT_LINES
                    && end != tail
                    && lines.get(end).marked() == lines.get(start).marked());
            fo.open("block").set("role", "NonStruct").set("orphans", "1").set("widows", "1");
            fo.setIf(end <= KEPT_LINES || start >= tail, "keep-together.within-column", "always");
            fo.setIf(end < KEPT_LINES || (end > tail && end < lines.size()), "keep-with-next.within-column", "always");
            if (lines.get(start).marked()) {
                mark();
            }
            lines(lines.subList(start, end), frame);
            fo.close();
        }
    }

    /** The bar shows in grey print too, where the ground may not. */
    private void mark() {
        double column = context.design.column();
        fo.set("background-color", context.design.colors().markedLine());
        fo.set("border-start-style", "solid").set("border-start-width", MARK_WIDTH);
        fo.set("border-start-color", context.design.colors().accent());
        fo.set("padding-start", column - MARK_WIDTH).set("padding-end", column);
    }

    private void lines(List<Block.Code.Line> lines, Frame frame) {
        List<Inline> all = lines.stream().flatMap(line -> line.text().stream()).toList();
        text.allowTallLines(all);
        // The tag for no language at all tells the renderer that these lines run from left to right.
        fo.setIf(context.rightToLeft || Inlines.hasRightToLeft(all), "language", "zxx");
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0) {
                fo.text("\n");
            }
            // Each line is a tag, or a screen reader would join the last word of one to the first of the next.
            fo.open("wrapper").set("role", "Code");
            line(lines.get(i), frame);
            fo.close();
        }
    }

    private void line(Block.Code.Line line, Frame frame) {
        if (gutter > 0) {
            String number = line.continuation() ? "" : ++lineNumber + "  ";
            fo.open("wrapper")
                    .set("color", context.design.colors().muted())
                    .text(" ".repeat(gutter - number.length()) + number)
                    .close();
        }
        List<Inline> content = line.text();
        if (line.continuation()) {
            content = content.stream().map(CodeWriter::withQuietMark).toList();
        }
        text.write(content, frame);
        if (content.stream().noneMatch(Inline.Text.class::isInstance)) {
            // An empty line at either end of a block would have no height.
            fo.text(" ");
        }
        for (int number : line.badges()) {
            fo.text(" ");
            text.badge(number, frame);
        }
    }

    private static Inline withQuietMark(Inline inline) {
        return inline instanceof Inline.Text run && run.text().equals(Block.Code.Line.CONTINUATION_MARK)
                ? new Inline.Text(run.text(), run.styles(), run.face(), Token.COMMENT)
                : inline;
    }
}
