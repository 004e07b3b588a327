/** The design of a cover, as shapes and glyphs. EPUB draws its front in pixels, and PDF all of it for a printer. */
@NullMarked
package dev.podbind.cover;

import org.jspecify.annotations.NullMarked;
