/** What goes into a book: the inputs, their names and the manifest. */
@NullMarked
package dev.podbind.internal.plan;

import org.jspecify.annotations.NullMarked;
