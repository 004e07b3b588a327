package dev.podbind.internal.content.math;

/** What a symbol does in a formula, which decides the space around it and the place of its scripts. */
enum Role {
    LETTER,
    NUMBER,
    ORDINARY,
    /** A delimiter that neither opens nor closes. */
    BAR,
    BINARY,
    RELATION,
    OPENING,
    CLOSING,
    PUNCTUATION,
    /** An operator such as a sum, whose limits go above and below in a display. */
    LARGE,
    INTEGRAL,
    FUNCTION,
    /** A function such as lim, whose subscript goes below in a display. */
    LIMIT,
    SPACE;

    boolean isOperator() {
        return this == LARGE || this == INTEGRAL || this == FUNCTION || this == LIMIT;
    }

    /** Tells whether a sign that follows this is between two operands, and so not the sign of a number. */
    boolean endsOperand() {
        return this == LETTER || this == NUMBER || this == ORDINARY || this == BAR || this == CLOSING;
    }
}
