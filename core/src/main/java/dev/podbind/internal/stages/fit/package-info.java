/** The last stage: a publication is fitted to the characters and the width of one medium. */
@NullMarked
package dev.podbind.internal.stages.fit;

import org.jspecify.annotations.NullMarked;
