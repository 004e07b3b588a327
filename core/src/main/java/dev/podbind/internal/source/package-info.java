/** Reading and decoding: the one gateway to input files. */
@NullMarked
package dev.podbind.internal.source;

import org.jspecify.annotations.NullMarked;
