/** Runs the stages in order. The commands and the API all lay documents out through here. */
@NullMarked
package dev.podbind.internal.stages;

import org.jspecify.annotations.NullMarked;
