/** The document tree: what the author said, in one vocabulary for all dialects. */
@NullMarked
package dev.podbind.internal.document;

import org.jspecify.annotations.NullMarked;
