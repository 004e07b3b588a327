/** The front end for Pod6 and RakuDoc: from a source to a document tree, by way of a syntax tree. */
@NullMarked
package dev.podbind.internal.read.rakudoc;

import org.jspecify.annotations.NullMarked;
