/** Reads the HTML of a region into the document tree, for the outputs that cannot take it as it is. */
@NullMarked
package dev.podbind.internal.read.html;

import org.jspecify.annotations.NullMarked;
