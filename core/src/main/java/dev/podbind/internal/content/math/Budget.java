package dev.podbind.internal.content.math;

/** Keeps a formula within what TeX can nest, measure and set in reasonable time. */
final class Budget {
    private static final int MOST_DEPTH = 40;
    private static final int MOST_IN_LINE = 600;
    private static final int MOST_LINES = 200;
    private static final int MOST_WORK = 200_000;

    /** TeX sets the argument of some commands once in each of its four sizes, so nesting them multiplies the work. */
    private static final int SIZES = 4;

    private int depth;
    private int inLine;
    private int lines;
    private long work;
    private long repeats = 1;

    void descend() throws BadFormula {
        check(++depth, MOST_DEPTH, "nested groups");
    }

    void ascend() {
        depth--;
    }

    void startRepeating() throws BadFormula {
        repeats *= SIZES;
        symbol();
    }

    void stopRepeating() {
        repeats /= SIZES;
    }

    void symbol() throws BadFormula {
        check(++inLine, MOST_IN_LINE, "symbols in a line");
        work += repeats;
        check(work, MOST_WORK, "steps to set its nested commands");
    }

    void line() throws BadFormula {
        inLine = 0;
        check(++lines, MOST_LINES, "lines");
    }

    private static void check(long count, int most, String what) throws BadFormula {
        if (count > most) {
            throw new BadFormula("it is past the limit of " + most + " " + what);
        }
    }
}
