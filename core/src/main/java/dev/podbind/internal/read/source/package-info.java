/** Reading and decoding: the one gateway to input files. */
@NullMarked
package dev.podbind.internal.read.source;

import org.jspecify.annotations.NullMarked;
