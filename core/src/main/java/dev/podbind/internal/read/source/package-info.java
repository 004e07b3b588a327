/** What all readers share: decoded text, the interface of a reader, and the files that a document may place. */
@NullMarked
package dev.podbind.internal.read.source;

import org.jspecify.annotations.NullMarked;
