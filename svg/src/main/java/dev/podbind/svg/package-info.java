/** Turns SVG pictures into PDF, since no TeX engine reads SVG. */
@NullMarked
package dev.podbind.svg;

import org.jspecify.annotations.NullMarked;
