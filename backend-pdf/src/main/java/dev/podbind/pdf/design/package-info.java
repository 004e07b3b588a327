/** The look of a page: its geometry, sizes, colours and fonts. Lengths are in points. */
@NullMarked
package dev.podbind.pdf.design;

import org.jspecify.annotations.NullMarked;
