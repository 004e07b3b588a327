/** GitHub's Markdown, parsed by commonmark-java and turned into the document tree. */
@NullMarked
package dev.podbind.internal.read.markdown;

import org.jspecify.annotations.NullMarked;
