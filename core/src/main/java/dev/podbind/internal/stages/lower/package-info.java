/** The third stage: one resolved chapter becomes one chapter of the layout model, whatever the others do. */
@NullMarked
package dev.podbind.internal.stages.lower;

import org.jspecify.annotations.NullMarked;
