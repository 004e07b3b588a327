/** What a backend implements and is given. Like the layout model, it is not part of the stable API. */
@NullMarked
package dev.podbind.backend;

import org.jspecify.annotations.NullMarked;
