/** Turns the layout model into a stream of XSL-FO. It knows nothing of the formatter that reads the stream. */
@NullMarked
package dev.podbind.pdf.fo;

import org.jspecify.annotations.NullMarked;
