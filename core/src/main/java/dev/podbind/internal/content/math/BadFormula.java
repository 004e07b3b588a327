package dev.podbind.internal.content.math;

/** A formula that cannot be typeset. The message says why. */
public final class BadFormula extends Exception {
    private static final long serialVersionUID = 1L;

    BadFormula(String why) {
        super(why);
    }
}
