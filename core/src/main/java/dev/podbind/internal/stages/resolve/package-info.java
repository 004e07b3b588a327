/** The second stage: titles, ids, numbers and link targets, for a whole book at once. */
@NullMarked
package dev.podbind.internal.stages.resolve;

import org.jspecify.annotations.NullMarked;
