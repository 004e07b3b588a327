/** The one way to input files: it confines, limits and records. */
@NullMarked
package dev.podbind.internal.files;

import org.jspecify.annotations.NullMarked;
