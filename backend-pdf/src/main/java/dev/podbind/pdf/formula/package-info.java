/** Sets formulas with JLaTeXMath, as outlines that need no font. */
@NullMarked
package dev.podbind.pdf.formula;

import org.jspecify.annotations.NullMarked;
