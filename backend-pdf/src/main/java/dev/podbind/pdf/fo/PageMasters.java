package dev.podbind.pdf.fo;

import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Paper;
import java.util.List;
import java.util.Locale;

/** The shapes of pages, and the orders in which they follow each other. */
final class PageMasters {
    /** A kind of page sequence. */
    enum Layout {
        /** The whole sheet, for a picture. */
        COVER,
        /** No head and no number: the title page and part pages. */
        BARE,
        /** The same, with the text at the foot of the page: the imprint. */
        LOW,
        /** The first page has no running head. */
        OPENING,
        /** More of a chapter, after a table on turned pages or where it is too long for one sequence. */
        RESUMED,
        TWO_COLUMNS,
        /** For a wide table. */
        TURNED;

        String masterName() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean hasRunningHeads() {
            return this != COVER && this != BARE && this != LOW;
        }
    }

    private final FoWriter fo;
    private final Design design;

    PageMasters(Context context) {
        this.fo = context.fo;
        this.design = context.design;
    }

    static double columnGap(Design design) {
        return 1.8 * design.fontSize();
    }

    void write() {
        fo.open("layout-master-set");
        sheet("cover-page", false, true, 0, 0)
                .open("region-body")
                .set("display-align", "center")
                .close()
                .close();
        for (String side : List.of("right", "left")) {
            upright("bare-", side).close().close();
            upright("low-", side).set("display-align", "after").close().close();
            for (int columns = 1; columns <= 2; columns++) {
                for (String place : List.of("first-", "rest-")) {
                    upright(place + columns, side);
                    if (columns > 1) {
                        fo.set("column-count", String.valueOf(columns)).set("column-gap", columnGap(design));
                    }
                    finish(side, place.equals("rest-"), design.topMargin(), design.bottomMargin());
                }
            }
            turned(side);
        }
        sequence(Layout.BARE, "bare-", "bare-");
        sequence(Layout.LOW, "low-", "bare-");
        sequence(Layout.OPENING, "first-1", "rest-1");
        sequence(Layout.RESUMED, "rest-1", "rest-1");
        sequence(Layout.TWO_COLUMNS, "first-2", "rest-2");
        sequence(Layout.TURNED, "turned-", "turned-");
        fo.open("page-sequence-master").set("master-name", Layout.COVER.masterName());
        fo.open("repeatable-page-master-reference")
                .set("master-reference", "cover-page")
                .close()
                .close();
        fo.close();
    }

    private void turned(String side) {
        if (design.keepsPagesUpright()) {
            upright("turned-", side).set("reference-orientation", "90");
            finish(side, true, design.topMargin(), design.bottomMargin());
            return;
        }
        double margin = Math.max((design.paper().width() - design.textWidth()) / 2, 3.5 * design.fontSize());
        sheet("turned-" + side, true, true, design.topMargin(), design.bottomMargin() - 0.02);
        fo.open("region-body").set("margin-top", margin).set("margin-bottom", margin);
        finish(side, true, margin, margin);
    }

    /** Opens a master and its body. */
    private FoWriter upright(String name, String side) {
        boolean right = side.equals("right");
        sheet(
                name + side,
                false,
                right,
                right ? design.innerMargin() : design.outerMargin(),
                (right ? design.outerMargin() : design.innerMargin()) - 0.02);
        return fo.open("region-body").set("margin-top", design.topMargin()).set("margin-bottom", design.bottomMargin());
    }

    /** Closes the body, adds the head and the foot, and closes the master. */
    private void finish(String side, boolean head, double top, double bottom) {
        fo.close();
        if (head) {
            fo.open("region-before").set("region-name", "head-" + side).set("display-align", "after");
            fo.set("extent", extent(top, Design.HEAD_DISTANCE)).close();
        }
        fo.open("region-after")
                .set("region-name", "foot-" + side)
                .set("extent", extent(bottom, design.mayRunLong() ? Design.FOOT_DISTANCE : Design.HEAD_DISTANCE))
                .close()
                .close();
    }

    /** In a narrow margin, the running head comes closer to the text rather than leave the page. */
    private double extent(double margin, double distance) {
        return Math.max(
                margin - distance * design.fontSize(),
                Math.min(margin, 2 * design.margin().leading()));
    }

    /** Opens a master with these side margins, and the bleed around them. */
    private FoWriter sheet(String name, boolean turned, boolean rightHand, double left, double right) {
        Paper paper = design.paper();
        double bleed = design.finish().bleed();
        fo.open("simple-page-master").set("master-name", name);
        fo.set("page-width", (turned ? paper.height() : paper.width()) + design.innerBleed() + bleed);
        fo.set("page-height", (turned ? paper.width() : paper.height()) + 2 * bleed);
        if (bleed > 0) {
            fo.set("margin-top", bleed).set("margin-bottom", bleed);
        }
        return fo.set("margin-left", left + (rightHand ? design.innerBleed() : bleed))
                .set("margin-right", right + (rightHand ? bleed : design.innerBleed()));
    }

    private void sequence(Layout layout, String first, String rest) {
        fo.open("page-sequence-master")
                .set("master-name", layout.masterName())
                .open("repeatable-page-master-alternatives");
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
}
