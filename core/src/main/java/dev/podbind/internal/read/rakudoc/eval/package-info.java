/** Gives the syntax tree its meaning: scopes, numbers, aliases and placements become a document tree. */
@NullMarked
package dev.podbind.internal.read.rakudoc.eval;

import org.jspecify.annotations.NullMarked;
