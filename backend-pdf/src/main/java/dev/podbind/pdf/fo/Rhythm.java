package dev.podbind.pdf.fo;

/** The space between blocks, and which of them stay together on a page. */
final class Rhythm {
    /** A chain of headings or terms, each kept with the next, may be broken after this many. */
    private static final int LONGEST_CHAIN = 6;

    /** How far a space may shrink and stretch to fill a page, as multiples of its size. */
    private static final double LEAST = 0.78;

    private static final double MOST = 1.7;

    /** A space that ties two blocks together, as below a heading, stretches less. */
    private static final double MOST_IF_FIXED = 1.25;

    /** The strength of a keep that gives way rather than leave a page short. */
    static final String RATHER = "3";

    private final FoWriter fo;
    private final double spacing;
    private double fixedGap = 0;
    private double leastGap;
    private int chain;

    Rhythm(FoWriter fo, double spacing) {
        this.spacing = spacing;
        this.fo = fo;
    }

    /** Sets the space above the block that has just been opened. */
    void above(double usual) {
        double gap = fixedGap >= 0 ? fixedGap : Math.max(usual, leastGap);
        if (gap > 0) {
            fo.set("space-before", gap * spacing);
            fo.set("space-before.minimum", LEAST * gap * spacing);
            fo.set("space-before.maximum", (fixedGap >= 0 ? MOST_IF_FIXED : MOST) * gap * spacing);
        }
        fixedGap = -1;
        leastGap = 0;
    }

    /** Gives the next block this space above it, whatever it would have had. */
    void exactly(double gap) {
        fixedGap = gap;
    }

    void atLeast(double gap) {
        fixedGap = -1;
        leastGap = gap;
    }

    /** Keeps the block that has just been opened on the page of the next, or ends a chain of such blocks. */
    void keepWithNext(boolean wanted) {
        chain = wanted && chain < LONGEST_CHAIN ? chain + 1 : 0;
        fo.setIf(wanted, "keep-with-next.within-column", chain > 0 ? "always" : RATHER);
    }

    /** The same, but only as long as that leaves no page short. */
    void ratherWithNext(boolean wanted) {
        chain = 0;
        fo.setIf(wanted, "keep-with-next.within-column", RATHER);
    }

    /** Lets something be written that may move away. The next block gets the space that it would have had without it. */
    void aside(Runnable writing) {
        double fixed = fixedGap;
        double least = leastGap;
        writing.run();
        fixedGap = fixed;
        leastGap = least;
    }

    /** Returns a gap in the theme's spacing. */
    double spaced(double gap) {
        return gap * spacing;
    }

    void endChain() {
        chain = 0;
    }
}
