/** Finds the inputs, has them read, and orders the documents into a book with named pages. */
@NullMarked
package dev.podbind.internal.plan;

import org.jspecify.annotations.NullMarked;
