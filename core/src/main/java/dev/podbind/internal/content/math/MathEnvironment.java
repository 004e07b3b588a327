package dev.podbind.internal.content.math;

import java.util.Locale;

/** The layouts of rows and cells. Delimiters around a matrix are a separate term. */
enum MathEnvironment {
    MATRIX,
    SMALLMATRIX,
    ARRAY,
    CASES,
    ALIGNED,
    GATHERED,
    SUBSTACK;

    String texName() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean holdsEquations() {
        return this == ALIGNED || this == GATHERED;
    }
}
