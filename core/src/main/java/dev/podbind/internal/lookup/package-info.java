/** Finds a file, a module or one of its entries by the name that a reader gives. */
@NullMarked
package dev.podbind.internal.lookup;

import org.jspecify.annotations.NullMarked;
