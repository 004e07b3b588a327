package dev.podbind.pdf.fo;

import dev.podbind.layout.Inline;
import dev.podbind.pdf.design.TextStyle;
import java.util.List;

/** Writes the line that heads the rest of something which runs over pages, such as "Table 2.1: Prices (continued)". */
final class ContinuedWriter {
    private final Context context;
    private final FoWriter fo;
    private final TextWriter text;
    private final double gap;

    /** {@code gap} is the space below the line. */
    ContinuedWriter(Context context, TextWriter text, double gap) {
        this.gap = gap;
        this.context = context;
        this.fo = context.fo;
        this.text = text;
    }

    /**
     * Has the line shown at the top of each further column that the open block runs into. It must be the first thing in
     * that block. XSL-FO has no way to ask for this, so other formatters get nothing.
     */
    void onLaterPages(List<Inline> title, Frame frame) {
        if (context.formatter.isOwn()) {
            fo.open("block").set("role", "NonStruct").hint(Hint.CONTINUATION, "true");
            fo.set("keep-with-next.within-column", "always");
            write("NonStruct", title, frame);
            fo.close();
        }
    }

    void here(List<Inline> title, Frame frame) {
        write("P", title, frame);
    }

    private void write(String role, List<Inline> title, Frame frame) {
        TextStyle style = frame.style();
        List<Inline> word = context.publication.labels().phrases().continued();
        // Some room is left for the wider spaces of a line, which the measure of a run does not count.
        double room = 0.9 * frame.width() - Inlines.width(word, style, context);
        text.openBlock(role, frame).set("padding-after", gap);
        fo.set("keep-with-next.within-column", "always");
        text.repeat(Inlines.clipped(title, frame.narrowedTo(room), text.sign("…", "..."), context), frame);
        text.repeat(word, frame);
        fo.close();
    }
}
