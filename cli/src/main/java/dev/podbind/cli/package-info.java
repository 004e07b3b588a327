/** The {@code podbind} command. */
@NullMarked
package dev.podbind.cli;

import org.jspecify.annotations.NullMarked;
