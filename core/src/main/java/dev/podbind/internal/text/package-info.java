/** The passes that fit a layout to its medium: characters, widths and breaks. */
@NullMarked
package dev.podbind.internal.text;

import org.jspecify.annotations.NullMarked;
