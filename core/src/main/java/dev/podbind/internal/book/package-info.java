/** What goes into a book: the inputs, their names, the manifest and the values of options. */
@NullMarked
package dev.podbind.internal.book;

import org.jspecify.annotations.NullMarked;
