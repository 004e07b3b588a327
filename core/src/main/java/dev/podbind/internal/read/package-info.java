/** Turns files into documents. Each dialect has a reader and a package of its own. */
@NullMarked
package dev.podbind.internal.read;

import org.jspecify.annotations.NullMarked;
