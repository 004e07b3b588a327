/** The live preview: a site that is built in memory, and the server that shows it on this machine alone. */
@NullMarked
package dev.podbind.internal.preview;

import org.jspecify.annotations.NullMarked;
