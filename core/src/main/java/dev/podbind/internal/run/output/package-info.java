/** Where outputs go: the sinks, and the files that appear on disk whole or not at all. */
@NullMarked
package dev.podbind.internal.run.output;

import org.jspecify.annotations.NullMarked;
