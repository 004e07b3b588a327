/** The syntax of RakuDoc: blocks, options and markup codes, read without regard to what they mean. */
@NullMarked
package dev.podbind.internal.read.rakudoc.syntax;

import org.jspecify.annotations.NullMarked;
