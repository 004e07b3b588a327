/** What all of core shares. Nothing under this package is part of podbind's API. */
@NullMarked
package dev.podbind.internal;

import org.jspecify.annotations.NullMarked;
