/** The interface for adding custom blocks and markup codes to RakuDoc. */
@NullMarked
package dev.podbind.extension;

import org.jspecify.annotations.NullMarked;
