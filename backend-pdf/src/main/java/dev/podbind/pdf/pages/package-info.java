/**
 * Page make-up: it chooses where the pages of a galley end, how far their spaces stretch, and where floats and footnotes
 * stand. Nothing here knows FOP. Lengths are in thousandths of a point.
 */
@NullMarked
package dev.podbind.pdf.pages;

import org.jspecify.annotations.NullMarked;
