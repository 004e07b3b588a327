/** Runs the pipeline from inputs to outputs, for the API and the commands. */
@NullMarked
package dev.podbind.internal.run;

import org.jspecify.annotations.NullMarked;
