/** Writing files so that a failure never leaves half of one. */
@NullMarked
package dev.podbind.internal.run.output;

import org.jspecify.annotations.NullMarked;
