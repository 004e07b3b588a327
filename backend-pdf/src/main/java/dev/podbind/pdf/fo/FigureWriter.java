package dev.podbind.pdf.fo;

import dev.podbind.layout.Block;

/** Writes blocks with their caption. A picture or a table among the blocks of a chapter may float. */
final class FigureWriter {
    /** In ems: from the text around it, and from its caption. */
    private static final double GAP = 0.9;

    private static final double CAPTION_GAP = 0.35;

    private final Context context;
    private final FoWriter fo;
    private final TextWriter text;
    private final Rhythm rhythm;
    private final BlockWriter blocks;

    FigureWriter(Context context, TextWriter text, Rhythm rhythm, BlockWriter blocks) {
        this.context = context;
        this.fo = context.fo;
        this.text = text;
        this.rhythm = rhythm;
        this.blocks = blocks;
    }

    /** A listing or a formula is read where it stands. */
    static boolean isMovable(Block.Figure figure) {
        return figure.body().stream()
                .allMatch(block -> block instanceof Block.Table
                        || block instanceof Block.Marks
                        || (block instanceof Block.Display display && Inlines.hasPicture(display.content())));
    }

    /** If it is a {@code barrier}, the floats before it are all set before it is. */
    void inPlace(Block.Figure figure, Frame frame, boolean barrier) {
        fo.open("block").set("role", "Div");
        if (barrier) {
            fo.hint(Hint.BARRIER, "true");
        }
        rhythm.above(GAP * frame.style().size());
        captioned(figure, frame);
        fo.close();
        rhythm.atLeast(GAP * frame.style().size());
    }

    /** One that needs landscape is turned on an upright page of its own. */
    void floating(Block.Figure figure, Frame frame) {
        double gap = rhythm.spaced(GAP * frame.style().size());
        fo.open("block").set("role", "Div").hint(Hint.FLOAT, FoWriter.number(gap) + "pt");
        fo.set("space-before", gap).set("space-after", gap);
        rhythm.aside(() -> {
            if (!figure.needsLandscape()) {
                captioned(figure, frame);
                return;
            }
            // Rounding must not make it taller than the page.
            double length = context.design.textHeight() - 0.02;
            fo.open("block-container").set("role", "NonStruct").set("reference-orientation", "90");
            fo.set("display-align", "center");
            fo.set("inline-progression-dimension", length).set("block-progression-dimension", frame.width());
            captioned(figure, frame.narrowedTo(length));
            fo.close();
        });
        fo.close();
    }

    /** Whether a figure of tables is sure to fit on one page when it is turned. A footnote would find no place there. */
    boolean fitsTurned(Block.Figure figure, TableWriter tables) {
        Frame frame = Frame.page(context.design).narrowedTo(context.design.textHeight());
        double height = Inlines.height(figure.caption(), frame, context);
        for (Block block : figure.body()) {
            height += block instanceof Block.Table table
                    ? tables.height(table, frame) + frame.style().leading()
                    : block instanceof Block.Marks ? 0 : context.design.textWidth();
        }
        return height < context.design.textWidth() && !Inlines.hasNote(figure);
    }

    private void captioned(Block.Figure figure, Frame frame) {
        double gap = CAPTION_GAP * frame.style().size();
        boolean centred = figure.body().stream().anyMatch(Block.Display.class::isInstance);
        Frame own = frame.aligned(centred ? "center" : "start")
                .styled(context.design.small().coloured(context.design.colors().accent()));
        rhythm.exactly(0);
        if (figure.captionAbove()) {
            text.openBlock("Caption", own);
            blocks.keepWholeWithNext(figure.caption(), own);
            text.fill(figure.caption(), own);
            rhythm.exactly(gap);
        }
        blocks.writeUnder(figure.caption(), figure.body(), frame);
        if (!figure.captionAbove()) {
            text.openBlock("Caption", own).set("space-before", gap);
            fo.set("keep-with-previous.within-column", "always");
            text.fill(figure.caption(), own);
        }
    }
}
