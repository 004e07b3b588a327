/** The formats {@code pdf} and {@code fo}, and their options. */
@NullMarked
package dev.podbind.pdf;

import org.jspecify.annotations.NullMarked;
