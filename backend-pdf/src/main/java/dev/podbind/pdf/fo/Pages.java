package dev.podbind.pdf.fo;

import dev.podbind.layout.Inline;
import dev.podbind.pdf.design.Design;
import java.util.List;
import java.util.Locale;

/** Page masters and page sequences, with their running heads and page numbers. */
final class Pages {
    /** A kind of page sequence. */
    enum Layout {
        /** The whole sheet, for a picture. */
        COVER,
        /** No head and no number: the title page and part pages. */
        BARE,
        /** The first page has no running head. */
        OPENING,
        /** More of a chapter that is too long for one sequence. */
        RESUMED,
        TWO_COLUMNS
    }

    /**
     * FOP holds a whole sequence in memory and looks for its best page breaks. So a chapter starts a new sequence, and
     * with it a new page, at the first heading after some 150 pages, or anywhere after twice as many.
     */
    private static final long LONGEST_SEQUENCE = 1_200_000;

    /** The most of a running head that the chapter's title takes when it shares the line with the section's. */
    private static final double TITLE_SHARE = 0.5;

    private static final String SECTION = "section";

    private final Context context;
    private final FoWriter fo;
    private final Design design;
    private final TextWriter text;
    private List<Inline> title = List.of();
    private boolean bodyStarted;
    private long weightAtStart;

    Pages(Context context, TextWriter text) {
        this.context = context;
        this.fo = context.fo;
        this.design = context.design;
        this.text = text;
    }

    double indexColumnWidth() {
        return (design.textWidth() - columnGap()) / 2;
    }

    void writeMasters() {
        fo.open("layout-master-set");
        sheet("cover-page")
                .open("region-body")
                .set("display-align", "center")
                .close()
                .close();
        for (String side : List.of("right", "left")) {
            master("bare-" + side, side, 1, "none", "none");
            for (int columns = 1; columns <= 2; columns++) {
                master("first-" + columns + side, side, columns, "none", "foot-" + side);
                master("rest-" + columns + side, side, columns, "head-" + side, "foot-" + side);
            }
        }
        sequenceMaster(Layout.BARE, "bare-", "bare-");
        sequenceMaster(Layout.OPENING, "first-1", "rest-1");
        sequenceMaster(Layout.RESUMED, "rest-1", "rest-1");
        sequenceMaster(Layout.TWO_COLUMNS, "first-2", "rest-2");
        fo.open("page-sequence-master").set("master-name", name(Layout.COVER));
        fo.open("repeatable-page-master-reference")
                .set("master-reference", "cover-page")
                .close()
                .close();
        fo.close();
    }

    /** Starts a sequence with roman page numbers. */
    void startFront(Layout layout, List<Inline> runningTitle) {
        title = runningTitle;
        openSequence(layout).set("format", "i").setIf(design.twoSided(), "initial-page-number", "auto-odd");
        openFlow(layout);
    }

    void startBody(Layout layout, List<Inline> runningTitle) {
        title = runningTitle;
        String usual = design.twoSided() && layout != Layout.RESUMED ? "auto-odd" : "auto";
        openSequence(layout).set("initial-page-number", bodyStarted ? usual : "1");
        bodyStarted = true;
        openFlow(layout);
    }

    void end() {
        fo.close().close();
    }

    boolean isOverlong(boolean atHeading) {
        return fo.weight() - weightAtStart > (atHeading ? 1 : 2) * LONGEST_SEQUENCE;
    }

    void resume() {
        end();
        startBody(Layout.RESUMED, title);
    }

    /** Makes the heading that has just been opened the running head. */
    void markSection(List<Inline> heading) {
        fo.open("marker").set("marker-class-name", SECTION);
        double taken = design.twoSided() ? 0 : Inlines.width(title, design.margin(), context) / design.textWidth();
        // FOP would not reorder right-to-left text that comes from a marker.
        headText(Inlines.needShaping(heading) ? List.of() : heading, 0.92 - Math.min(taken, TITLE_SHARE));
        fo.close();
    }

    private FoWriter openSequence(Layout layout) {
        weightAtStart = fo.weight();
        fo.open("page-sequence").set("master-reference", name(layout));
        return fo.setIf(!design.twoSided(), "force-page-count", "no-force");
    }

    private void openFlow(Layout layout) {
        if (layout != Layout.COVER && layout != Layout.BARE) {
            runningHeads();
        }
        openStatic("xsl-footnote-separator", "start");
        fo.open("leader").set("leader-pattern", "rule").set("leader-length", 6 * design.fontSize());
        fo.set("rule-thickness", 0.4).close().close().close();
        fo.open("flow").set("flow-name", "xsl-region-body");
    }

    private void runningHeads() {
        if (design.twoSided()) {
            openStatic("head-left", "start");
            headText(title, 0.95);
            fo.close().close();
            openStatic("foot-left", "start").open("page-number").close().close().close();
            openStatic("head-right", "end");
        } else {
            openStatic("head-right", "start").set("text-align-last", "justify");
            headText(title, TITLE_SHARE);
            fo.open("leader").close();
        }
        fo.open("retrieve-marker").set("retrieve-class-name", SECTION).set("retrieve-boundary", "page-sequence");
        fo.close().close().close();
        openStatic("foot-right", design.twoSided() ? "end" : "center")
                .open("page-number")
                .close()
                .close()
                .close();
    }

    private FoWriter openStatic(String flow, String align) {
        fo.open("static-content").set("flow-name", flow).set("role", "artifact");
        return text.openBlock("P", marginFrame().aligned(align)).set("word-spacing", 0.03 * design.fontSize());
    }

    private void headText(List<Inline> words, double share) {
        Frame frame = marginFrame();
        List<Inline> clipped =
                Inlines.clipped(words, frame.narrowedTo(share * frame.width()), text.sign("…", "..."), context);
        text.repeat(clipped, frame);
    }

    private Frame marginFrame() {
        return new Frame(0, design.textWidth(), design.margin(), "start");
    }

    private void master(String name, String side, int columns, String head, String foot) {
        boolean right = side.equals("right");
        sheet(name).set("margin-left", right ? design.innerMargin() : design.outerMargin());
        fo.set("margin-right", (right ? design.outerMargin() : design.innerMargin()) - 0.02);
        fo.open("region-body").set("margin-top", design.topMargin()).set("margin-bottom", design.bottomMargin());
        if (columns > 1) {
            fo.set("column-count", String.valueOf(columns)).set("column-gap", columnGap());
        }
        fo.close();
        if (!head.equals("none")) {
            fo.open("region-before").set("region-name", head).set("display-align", "after");
            fo.set("extent", design.topMargin() - 1.7 * design.fontSize()).close();
        }
        if (!foot.equals("none")) {
            fo.open("region-after").set("region-name", foot);
            fo.set("extent", design.bottomMargin() - 1.7 * design.fontSize()).close();
        }
        fo.close();
    }

    private FoWriter sheet(String name) {
        fo.open("simple-page-master").set("master-name", name);
        return fo.set("page-width", design.paper().width())
                .set("page-height", design.paper().height());
    }

    private void sequenceMaster(Layout layout, String first, String rest) {
        fo.open("page-sequence-master").set("master-name", name(layout)).open("repeatable-page-master-alternatives");
        alternative("bare-left").set("blank-or-not-blank", "blank").close();
        if (design.twoSided()) {
            alternative(first + "left")
                    .set("page-position", "first")
                    .set("odd-or-even", "even")
                    .close();
            alternative(rest + "left").set("odd-or-even", "even").close();
        }
        alternative(first + "right").set("page-position", "first").close();
        alternative(rest + "right").close().close().close();
    }

    private FoWriter alternative(String master) {
        return fo.open("conditional-page-master-reference").set("master-reference", master);
    }

    private double columnGap() {
        return 1.8 * design.fontSize();
    }

    private static String name(Layout layout) {
        return layout.name().toLowerCase(Locale.ROOT);
    }
}
