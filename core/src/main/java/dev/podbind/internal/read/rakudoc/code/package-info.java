/** Finds the documentation in a file: its blocks and, in Raku code, its declarator comments. */
@NullMarked
package dev.podbind.internal.read.rakudoc.code;

import org.jspecify.annotations.NullMarked;
