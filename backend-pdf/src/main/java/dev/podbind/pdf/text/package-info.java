/**
 * The text engine: it shapes a paragraph, breaks it into lines, and writes them as PDF operators. All text takes this one
 * path, whatever its script. Nothing here knows FOP. Lengths are in thousandths of a point, and y grows downwards.
 */
@NullMarked
package dev.podbind.pdf.text;

import org.jspecify.annotations.NullMarked;
