/** The passes that turn documents into a layout: titles, anchors, links, contents, index, notes and white space. */
@NullMarked
package dev.podbind.internal.passes;

import org.jspecify.annotations.NullMarked;
