/** All that touches JLaTeXMath. It runs in a class loader of its own, so no other package may name these classes. */
@NullMarked
package dev.podbind.pdf.formula.tex;

import org.jspecify.annotations.NullMarked;
