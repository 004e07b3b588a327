/**
 * The EPUB backend. Each chapter is written once, into a {@code Flow} whose links are left open. The flows are then cut
 * into pages, and the links are filled in as the pages are copied into the container.
 */
@NullMarked
package dev.podbind.epub;

import org.jspecify.annotations.NullMarked;
