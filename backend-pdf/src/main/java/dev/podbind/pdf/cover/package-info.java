/** A paperback's cover as a printer takes it: back, spine and front on one page. */
@NullMarked
package dev.podbind.pdf.cover;

import org.jspecify.annotations.NullMarked;
