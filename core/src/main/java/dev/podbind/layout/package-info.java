/**
 * The layout model: what the reader sees, with nothing left to look up. Backends read it; it is not part of the stable
 * API, because its vocabulary grows with the markup.
 */
@NullMarked
package dev.podbind.layout;

import org.jspecify.annotations.NullMarked;
