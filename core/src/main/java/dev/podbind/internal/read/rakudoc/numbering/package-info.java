/** Counters, and the forms in which their numbers are shown. */
@NullMarked
package dev.podbind.internal.read.rakudoc.numbering;

import org.jspecify.annotations.NullMarked;
