/** Reads the notations of bibliographic data. */
@NullMarked
package dev.podbind.internal.content.citations.data;

import org.jspecify.annotations.NullMarked;
