/** Finds the cells of visual tables, and places those of procedural ones. */
@NullMarked
package dev.podbind.internal.read.rakudoc.table;

import org.jspecify.annotations.NullMarked;
