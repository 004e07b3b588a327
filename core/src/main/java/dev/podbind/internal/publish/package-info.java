/** Runs the pipeline from inputs to outputs, for the API and the commands. */
@NullMarked
package dev.podbind.internal.publish;

import org.jspecify.annotations.NullMarked;
