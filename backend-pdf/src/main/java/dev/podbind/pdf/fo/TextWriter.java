package dev.podbind.pdf.fo;

import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import dev.podbind.layout.Token;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Scripts;
import dev.podbind.pdf.design.TextStyle;
import java.util.ArrayList;
import java.util.List;

/** Writes blocks of text and all that stands in their lines. */
final class TextWriter {

    /** In ems. */
    private static final double WIDEST_LETTER_GAP = 0.07;

    private final Context context;
    private final FoWriter fo;
    private final RunWriter runs;
    private final GraphicWriter graphics;
    private final List<String> waitingIds = new ArrayList<>();

    TextWriter(Context context) {
        this.context = context;
        this.fo = context.fo;
        this.runs = new RunWriter(context);
        this.graphics = new GraphicWriter(context);
    }

    /**
     * Opens a block of text. Blocks of blocks set no text properties, so each of these starts from those of the root.
     *
     * @param role its PDF structure type
     */
    FoWriter openBlock(String role, Frame frame) {
        TextStyle body = context.design.body();
        fo.open("block").set("role", role).setIf(!frame.align().equals("start"), "text-align", frame.align());
        Run.plain(frame.style(), context.design).setProperties(Run.plain(body, context.design), context);
        return frame.style().leading() == body.leading()
                ? fo
                : fo.set("line-height", frame.style().leading());
    }

    /** Writes the content of the block that has just been opened, and closes it. */
    void fill(List<Inline> text, Frame frame) {
        allowTallLines(text);
        write(text, frame);
        fo.close();
    }

    /** Lets the lines of the block that has just been opened grow around formulas and pictures; others keep step. */
    void allowTallLines(List<Inline> text) {
        fo.setIf(Inlines.hasGraphic(text), "line-stacking-strategy", "max-height");
    }

    void write(List<Inline> text, Frame frame) {
        waitingIds.forEach(this::place);
        waitingIds.clear();
        repeat(text, frame);
    }

    /** Writes text that is not part of the flow, and so must not take the ids that wait for a place. */
    void repeat(List<Inline> text, Frame frame) {
        new Line(frame, frame.style(), text).writeAll(text);
    }

    /** Writes text that is a link as a whole, and takes the colour of its block. */
    FoWriter openLinkTo(String id, String description) {
        return openLink("internal-destination", id, description);
    }

    /** Printers refuse link annotations. */
    private FoWriter openLink(String property, String destination, String description) {
        return context.design.finish().bound()
                ? fo.open("wrapper")
                : fo.open("basic-link").set(property, destination).extension("alt-text", description);
    }

    /** Opens an element whose text keeps its own order, and does not join its neighbours in a right-to-left line. */
    private void openLeftToRight() {
        fo.open("bidi-override")
                .set("direction", "ltr")
                .set("unicode-bidi", "embed")
                .set("role", "NonStruct");
    }

    void badge(int number, Frame frame) {
        graphics.badge(number, frame);
    }

    /** Keeps an id for the next text, so that it falls on the same page as what it marks. */
    void defer(String id) {
        waitingIds.add(id);
    }

    void defer(List<Inline> marks) {
        for (Inline mark : marks) {
            if (mark instanceof Inline.Anchor anchor) {
                defer(anchor.id());
            } else if (mark instanceof Inline.IndexMark indexMark) {
                defer(indexMark.id());
            }
        }
    }

    /** Places the ids that no text followed. */
    void placeDeferred() {
        waitingIds.forEach(id -> fo.open("block").set("id", id).close());
        waitingIds.clear();
    }

    /** Returns characters that the backend adds, or their stand-in if no font has them. */
    Inline.Text sign(String wanted, String standIn) {
        String face = context.design.typefaces().faceFor(wanted, Styles.NONE);
        return face == null ? new Inline.Text(standIn) : new Inline.Text(wanted, Styles.NONE, face, Token.PLAIN);
    }

    private void place(String id) {
        fo.open("inline").set("id", id).close();
    }

    private final class Line implements Inline.Visitor {
        private final Frame frame;
        private TextStyle style;
        private Run inherited;

        private boolean inCode;

        /** Whether code must be kept apart from text that runs from right to left. */
        private final boolean isolates;

        private boolean isolated;

        Line(Frame frame, TextStyle style, List<Inline> text) {
            this.isolates = !style.verbatim() && (context.rightToLeft || Inlines.hasRightToLeft(text));
            this.frame = frame;
            this.style = style;

            this.inherited = Run.plain(style, context.design);
        }

        void writeAll(List<Inline> text) {
            boolean outer = isolated;
            for (Inline inline : style.verbatim() ? text : ScriptRuns.mended(text, context)) {
                if (isolates && !outer && !(inline instanceof Inline.BreakPoint)) {
                    isolate(Inlines.isLeftToRight(inline));
                }
                inline.accept(this);
            }
            isolate(outer);
        }

        private void isolate(boolean wanted) {
            if (wanted && !isolated) {
                openLeftToRight();
            } else if (isolated && !wanted) {
                fo.close();
            }
            isolated = wanted;
        }

        @Override
        public void text(Inline.Text text) {
            inCode = text.styles().monospaced() && !style.verbatim();
            Run run = Run.of(text, style, context);
            if (style.verbatim()) {
                runs.verbatim(run, text.styles(), inherited);
                return;
            }
            boolean spread =
                    frame.justified() && Scripts.isChineseOrJapanese(text.text().codePointAt(0));
            if (spread) {
                // Such a line has no spaces to stretch.
                fo.open("wrapper")
                        .set("letter-spacing.minimum", 0)
                        .set("letter-spacing.optimum", 0)
                        .set("letter-spacing.maximum", WIDEST_LETTER_GAP * run.size());
            }
            runs.prose(run, text.styles(), inherited);
            if (spread) {
                fo.close();
            }
        }

        @Override
        public void link(Inline.Link link) {
            String description = Inline.plain(link.content());
            if (link.target() instanceof Target.Internal internal) {
                openLinkTo(internal.id(), description);
                linkContent(link);
                if (context.design.print() && !style.verbatim() && internal.onPaper() != Target.PageReference.NONE) {
                    pageReference(internal);
                }
            } else if (link.target() instanceof Target.Url url) {
                String destination = "url('" + url.url().replace("'", "%27") + "')";
                openLink("external-destination", destination, description);
                linkContent(link);
            } else {
                writeAll(link.content());
            }
        }

        private void linkContent(Inline.Link link) {
            TextStyle outside = style;
            restyle(
                    context.design.print()
                            ? style
                            : style.coloured(context.design.colors().link()));
            fo.set("color", style.colour());
            writeAll(link.content());
            fo.close();
            restyle(outside);
        }

        private void restyle(TextStyle other) {
            style = other;
            inherited = Run.plain(other, context.design);
        }

        private void pageReference(Target.Internal place) {
            Labels.Around phrase = context.publication.labels().phrases().around(place.onPaper());
            fo.open("wrapper").hint(Hint.UNLESS_ON_PAGE_OF, place.id());
            writeAll(phrase.before());
            fo.open("page-number-citation").set("ref-id", place.id()).close();
            writeAll(phrase.after());
            fo.close();
        }

        @Override
        public void anchor(Inline.Anchor anchor) {
            place(anchor.id());
        }

        @Override
        public void indexMark(Inline.IndexMark mark) {
            place(mark.id());
        }

        @Override
        public void note(Inline.Note note) {
            List<Inline> mark = List.of(new Inline.Text(String.valueOf(note.number()), Styles.of(Style.SUPERSCRIPT)));
            fo.open("footnote").open("inline").set("role", "Lbl");
            writeAll(mark);
            fo.close().open("footnote-body");
            noteBody(note);
            fo.close().close();
        }

        /** A note's body inherits from the place of its mark, so it must set all that a block there may have set. */
        private void noteBody(Inline.Note note) {
            Design design = context.design;
            TextStyle small = design.footnote();
            Run plain = Run.plain(small, design);
            double hang = 1.7 * small.size();
            fo.open("block").set("role", "P").set("id", note.id());
            plain.setProperties(null, context);
            fo.set("line-height", small.leading()).set("space-before", 0.15 * small.size());
            fo.set("start-indent", hang).set("text-indent", -hang).set("end-indent", 0);
            fo.set("last-line-end-indent", 0).set("text-align", "start").set("text-align-last", "relative");
            fo.set("wrap-option", "wrap").set("white-space-collapse", "true").set("keep-together", "auto");
            fo.set("widows", "2").set("orphans", "2");
            fo.set("white-space-treatment", "ignore-if-surrounding-linefeed").set("hyphenate", "false");
            allowTallLines(note.content());
            Run number = plain.withText(note.number() + " ");
            fo.open("wrapper").set("role", "Lbl").text(number.text()).close();
            fo.open("leader")
                    .set("leader-length", Math.max(0, hang - number.width()))
                    .close();
            new Line(new Frame(0, design.textWidth() - hang, small, "start"), small, note.content())
                    .writeAll(note.content());
            fo.close();
        }

        @Override
        public void lineBreak() {
            fo.text("\u2028");
        }

        @Override
        public void breakPoint() {

            // In an element of its own: within a run, FOP 2.12 takes U+200B for a space and puts one in copied text.
            fo.open("inline").setIf(inCode, "role", "Code").text("\u200b").close();
        }

        @Override
        public void formula(Inline.Formula formula) {
            if (!graphics.formula(formula, frame)) {
                writeAll(formula.alt());
            }
        }

        @Override
        public void picture(Inline.Picture picture) {
            if (!graphics.picture(picture, frame)) {
                XmlText.clean(picture.alt())
                        .codePoints()
                        .forEach(c -> text(sign(Character.toString(c), "[U+%04X]".formatted(c))));
            }
        }
    }
}
