/** Counters, and the forms in which their numbers are shown. */
@NullMarked
package dev.podbind.internal.rakudoc.numbering;

import org.jspecify.annotations.NullMarked;
