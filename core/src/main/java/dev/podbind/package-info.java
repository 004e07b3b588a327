/** The public API. Start at {@link dev.podbind.Podbind}. */
@NullMarked
package dev.podbind;

import org.jspecify.annotations.NullMarked;
