package dev.podbind.pdf.fo;

import dev.podbind.layout.Block;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the blocks of a chapter. */
final class BlockWriter {
    /** In ems. */
    private static final double PARAGRAPH_INDENT = 1.3;

    private static final double HANGING_INDENT = 1.8;

    private static final int DEEPEST_HEADING_TAG = 6;
    private static final int LONGEST_SIGNATURE = 5;

    private final Context context;
    private final FoWriter fo;
    private final TextWriter text;
    private final Rhythm rhythm;
    private final Pages pages;

    /** How many levels the chapter's title takes above its headings. */
    private int titleLevels;

    private int lastHeadingTag;

    /** That of the figure which is being written, if any. */
    private List<Inline> caption = List.of();

    BlockWriter(Context context, TextWriter text, Rhythm rhythm, Pages pages) {
        this.context = context;
        this.fo = context.fo;
        this.text = text;
        this.rhythm = rhythm;
        this.pages = pages;
    }

    void chapter(List<Block> blocks, Frame frame, boolean belowTitle) {
        titleLevels = belowTitle ? 1 : 0;
        lastHeadingTag = titleLevels;
        write(blocks, frame, true);
        text.placeDeferred();
    }

    void write(List<Block> blocks, Frame frame) {
        write(blocks, frame, false);
    }

    /** Writes the blocks of a cell or an item, which in FO may not be empty. */
    void writeAtLeastOne(List<Block> blocks, Frame frame) {
        rhythm.exactly(0);
        write(blocks, frame);
        if (!isVisible(blocks)) {
            text.openBlock("P", frame);
            text.fill(List.of(), frame);
        }
        rhythm.atLeast(0);
    }

    /** Writes the body of a figure that has this caption. */
    void writeUnder(List<Inline> ownCaption, List<Block> body, Frame frame) {
        List<Inline> outer = caption;
        caption = ownCaption;
        write(body, frame);
        caption = outer;
    }

    /** Keeps the heading or caption that has just been opened in one piece, and with what follows. */
    void keepWholeWithNext(List<Inline> words, Frame frame) {
        boolean fits = Inlines.height(words, frame, context) < context.design.textHeight() / 5;
        fo.setIf(fits, "keep-together.within-column", "always");
        rhythm.keepWithNext(true);
    }

    private FigureWriter figures() {
        return new FigureWriter(context, text, rhythm, this);
    }

    private TableWriter tables() {
        return new TableWriter(context, text, rhythm, pages, this);
    }

    static boolean isVisible(List<Block> blocks) {
        return blocks.stream().anyMatch(block -> !(block instanceof Block.Marks || block instanceof Block.Raw));
    }

    private void write(List<Block> blocks, Frame frame, boolean outermost) {
        Block previous = null;
        int settled = 0;

        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (outermost && i >= settled) {
                settled = turnPagesFor(blocks, i);
            }
            if (outermost && pages.isOverlong(block instanceof Block.Heading)) {
                pages.resume();
            }
            Frame own = outermost && pages.isTurned() ? frame.narrowedTo(context.design.textHeight()) : frame;
            Block next = block instanceof Block.Marks ? null : visibleAfter(blocks, i);
            Placement placement = new Placement(own, previous, next, outermost);
            block.accept(placement);
            previous = block instanceof Block.Marks || placement.floated ? previous : block;
        }
    }

    /** Turns the pages for the next block with content, so that its headings go with it. Returns the index after it. */
    private int turnPagesFor(List<Block> blocks, int from) {
        for (int i = from; i < blocks.size(); i++) {
            if (!(blocks.get(i) instanceof Block.Heading || blocks.get(i) instanceof Block.Marks)) {
                pages.turn(blocks.get(i).needsLandscape() && !floatsTurned(blocks, from, i));
                return i + 1;
            }
        }
        return blocks.size();
    }

    /** Where pages stay upright, a short table with a caption needs no break in the text: it is turned as a float. */
    private boolean floatsTurned(List<Block> blocks, int from, int index) {
        boolean headed = blocks.subList(from, index).stream().anyMatch(Block.Heading.class::isInstance);
        return context.design.keepsPagesUpright()
                && blocks.get(index) instanceof Block.Figure figure
                && (!headed || visibleAfter(blocks, index) instanceof Block.Paragraph)
                && figures().fitsTurned(figure, tables());
    }

    private static @Nullable Block visibleAfter(List<Block> blocks, int index) {
        for (Block block : blocks.subList(index + 1, blocks.size())) {
            if (!(block instanceof Block.Marks)) {
                return block;
            }
        }
        return null;
    }

    private final class Placement implements Block.Visitor {
        private final Frame frame;
        private final @Nullable Block previous;
        private final @Nullable Block next;
        private final boolean outermost;

        private final double em;

        /** Whether the block may leave its place, so that the text before and after it must read as one. */
        private boolean floated;

        Placement(Frame frame, @Nullable Block previous, @Nullable Block next, boolean outermost) {

            this.previous = previous;
            this.frame = frame;
            this.next = next;
            this.outermost = outermost;
            this.em = frame.style().size();
        }

        @Override
        public void heading(Block.Heading heading) {
            Frame own = frame.ragged().styled(context.design.heading(heading.depth()));
            // PDF/UA lets no level be skipped.
            lastHeadingTag = Math.min(Math.min(heading.depth() + titleLevels, lastHeadingTag + 1), DEEPEST_HEADING_TAG);
            text.openBlock("H" + lastHeadingTag, own).set("id", heading.id());
            rhythm.above(own.style().size() * 1.3);
            keepWholeWithNext(heading.text(), own);
            text.allowTallLines(heading.text());
            if (outermost) {
                pages.heads().markHeading(heading);
            }
            text.write(heading.text(), own);
            fo.close();
            rhythm.exactly(em * (next instanceof Block.Heading ? 0.7 : 0.38));
        }

        @Override
        public void paragraph(Block.Paragraph paragraph) {
            List<Inline> words = paragraph.text();

            if (paragraph.role() == Block.Paragraph.Role.ATTRIBUTION) {
                attribution(words);
                return;
            }
            text.openBlock("P", Inlines.hasUnspacedWords(words) ? frame.ragged() : frame)
                    .set("hyphenate", "true");
            boolean hanging = paragraph.role() == Block.Paragraph.Role.HANGING;

            boolean indented = previous instanceof Block.Paragraph
                    && !hanging
                    && context.design.theme().text().indented()
                    && frame.style().equals(context.design.body());
            rhythm.above(indented ? 0 : 0.55 * em);
            if (indented) {
                fo.set("text-indent", PARAGRAPH_INDENT * em);
            } else if (hanging) {
                fo.set("start-indent", frame.left() + HANGING_INDENT * em).set("text-indent", -HANGING_INDENT * em);
            }
            rhythm.ratherWithNext(introducesNext(words));
            text.fill(words, frame);
        }

        /**
         * Whether the words lead into a formula, or are the title of a list's item, or end with a colon, or leave their
         * sentence for a listing to finish.
         */
        private boolean introducesNext(List<Inline> words) {
            if (next instanceof Block.Display display && !Inlines.hasPicture(display.content())) {
                return true;
            }
            char last = words.get(words.size() - 1) instanceof Inline.Text run
                    ? run.text().charAt(run.text().length() - 1)
                    : '.';
            if (previous == null && !outermost && next != null && Character.isLetterOrDigit(last)) {
                return true;
            }
            return last == ':'
                    ? next != null && !(next instanceof Block.Paragraph || next instanceof Block.Heading)
                    : next instanceof Block.Code && (last == ',' || Character.isLetter(last));
        }

        private void attribution(List<Inline> words) {
            Frame own = frame.styled(context.design.small());
            text.openBlock("P", own).set("keep-with-previous.within-column", "always");
            rhythm.above(0.25 * em);
            text.fill(words, own);
        }

        @Override
        public void code(Block.Code code) {
            // A few lines between a heading and its prose are a routine's signature, which heads the prose as well.
            boolean signature = previous instanceof Block.Heading
                    && next instanceof Block.Paragraph
                    && code.lines().size() <= LONGEST_SIGNATURE;
            new CodeWriter(context, text, rhythm).write(code, frame, signature);
        }

        @Override
        public void list(Block.ItemList list) {
            ListWriter lists = new ListWriter(
                    context, text, rhythm, BlockWriter.this, outermost ? pages.heads()::markEntry : term -> {});
            for (int written = 0; written < list.items().size(); ) {
                if (written > 0) {
                    pages.resume();
                }
                written = lists.write(list, written, frame, () -> outermost && pages.isOverlong(false));
            }
        }

        @Override
        public void quote(Block.Quote quote) {
            Frame inner = frame.indented(quote.indent() * context.design.column());
            fo.open("block").set("role", "BlockQuote").set("start-indent", inner.left());
            write(
                    quote.body(),
                    quote.epigraph() ? inner.ragged().styled(inner.style().slanted()) : inner);
            fo.close();
            if (quote.epigraph()) {
                rhythm.atLeast(1.4 * em);
            }
        }

        @Override
        public void callout(Block.Callout callout) {
            new CalloutWriter(context, text, rhythm, BlockWriter.this).write(callout, frame);
        }

        @Override
        public void table(Block.Table table) {
            tables().write(table, frame, caption);
        }

        @Override
        public void figure(Block.Figure figure) {
            boolean movable = outermost && FigureWriter.isMovable(figure);
            // A heading must not be left with nothing below it.
            boolean alone = previous instanceof Block.Heading && (next == null || next instanceof Block.Heading);
            floated = movable && !pages.isTurned() && !alone;
            if (floated) {
                figures().floating(figure, frame);
            } else {
                figures().inPlace(figure, frame, movable);
            }
        }

        @Override
        public void display(Block.Display display) {
            Frame centred = frame.aligned("center");
            text.openBlock("P", centred);
            rhythm.above(0.75 * em);
            rhythm.endChain();
            text.fill(display.content(), centred);
            rhythm.atLeast(0.75 * em);
        }

        @Override
        public void marks(Block.Marks marks) {
            text.defer(marks.marks());
        }

        @Override
        public void raw(Block.Raw raw) {
            throw new IllegalStateException("the medium asks for no raw regions");
        }

        @Override
        public void contents(Contents contents) {
            new ContentsWriter(context, text, rhythm).write(contents.entries(), frame);
        }

        @Override
        public void index(Index index) {
            new IndexWriter(context, text, rhythm, false).write(index, frame);
        }
    }
}
