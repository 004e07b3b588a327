package dev.podbind.pdf.design;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The rules of a print-on-demand service for paperbacks. docs/printing-and-selling.md shows the same table.
 *
 * <p>The sources are KDP's help pages for paperbacks; IngramSpark's "File Requirements for Print Books" and "File Creation
 * Guide"; and Lulu's "Book Creation Guide" and "How is spine width calculated?". Some figures come from guides that quote
 * these: KDP's paper, safe area, clearance, barcode, page counts and rules; IngramSpark's spine text, barcode, page
 * counts and ink; and Lulu's spine text. Lulu names no size for a barcode, so KDP's is used.
 *
 * @param key the value of {@code --pdf-printer}
 */
public record Printer(String key, String name, Interior interior, Binding binding, Cover cover, Format format) {
    /** The paper of the interior. */
    public enum Stock {
        WHITE,
        CREAM
    }

    /** The kind of file. */
    public enum Format {
        NO_METADATA,
        PLAIN,
        PDF_X_1A
    }

    /**
     * The rules for pages, in points.
     *
     * @param margin from the trim to any ink
     * @param bleedsAllRound whether every page has a bleed, also at the spine
     */
    public record Interior(double margin, double thinnestRule, boolean bleedsAllRound) {}

    /**
     * The books that can be bound.
     *
     * @param whitePage what a page adds to the spine, in points; 0 if only the printer's template tells
     * @param glue what the binding adds
     */
    public record Binding(
            int fewestPages, int mostWhite, int mostCream, double whitePage, double creamPage, double glue) {
        public int mostPages(Stock stock) {
            return stock == Stock.WHITE ? mostWhite : mostCream;
        }

        public OptionalDouble spine(int pages, Stock stock) {
            return whitePage == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(pages * (stock == Stock.WHITE ? whitePage : creamPage) + glue);
        }
    }

    /**
     * The rules for the cover, in points.
     *
     * @param safe from the trim and the folds to any text on the front and the back
     * @param clearance from the folds to the text of the spine
     */
    public record Cover(
            double safe, int fewestPagesForSpineText, double clearance, double barcodeWidth, double barcodeHeight) {}

    private static final double INCH = 72;

    /** All three want the same. */
    public static final double BLEED = 0.125 * INCH;

    /** The most ink that may lie on one spot, where a solid of one ink is 1. It is IngramSpark's limit. */
    public static final double MOST_INK = 2.4;

    /** The margins are this much wider than they must be, for letters and punctuation that reach out of their lines. */
    public static final double OVERHANG = 3;

    public static final List<Printer> ALL = List.of(
            new Printer(
                    "kdp",
                    "KDP",
                    new Interior(0.25 * INCH, 0.75, false),
                    new Binding(24, 828, 776, 0.002252 * INCH, 0.0025 * INCH, 0),
                    new Cover(0.25 * INCH, 79, 0.0625 * INCH, 2 * INCH, 1.2 * INCH),
                    Format.NO_METADATA),
            new Printer(
                    "ingram",
                    "IngramSpark",
                    new Interior(0.5 * INCH, 0, false),
                    new Binding(18, 1200, 1200, 0, 0, 0),
                    new Cover(0.25 * INCH, 48, 0.0625 * INCH, 1.75 * INCH, INCH),
                    Format.PDF_X_1A),
            new Printer(
                    "lulu",
                    "Lulu",
                    new Interior(0.5 * INCH, 0, true),
                    new Binding(32, 800, 800, INCH / 444, INCH / 444, 0.06 * INCH),
                    new Cover(0.5 * INCH, 81, 0.125 * INCH, 2 * INCH, 1.2 * INCH),
                    Format.PLAIN));

    /** KDP's least gutter is 3/8 in, and 1/8 in more above each of these numbers of pages. It serves for all. */
    private static final List<Integer> GUTTER_STEPS = List.of(150, 300, 500, 700);

    public static double leastGutter(int pages) {
        return INCH
                / 8
                * (3 + GUTTER_STEPS.stream().filter(step -> pages > step).count());
    }
}
