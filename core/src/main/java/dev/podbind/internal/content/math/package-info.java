/** Parses LaTeX mathematics, and writes it again as safe LaTeX, as MathML and as a line of Unicode. */
@NullMarked
package dev.podbind.internal.content.math;

import org.jspecify.annotations.NullMarked;
