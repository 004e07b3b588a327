/** The bundled fonts, installed fonts, and which font has which glyph. It is not part of the stable API. */
@NullMarked
package dev.podbind.fonts;

import org.jspecify.annotations.NullMarked;
