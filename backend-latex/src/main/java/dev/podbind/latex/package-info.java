/** Writes one LaTeX file that pdflatex, xelatex and lualatex all compile without shell escape. */
@NullMarked
package dev.podbind.latex;

import org.jspecify.annotations.NullMarked;
