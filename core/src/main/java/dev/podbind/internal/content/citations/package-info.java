/** Turns citations into markers and lists of references, in a CSL style. */
@NullMarked
package dev.podbind.internal.content.citations;

import org.jspecify.annotations.NullMarked;
