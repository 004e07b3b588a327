/** Man pages: roff for man(7), with tbl for tables. */
@NullMarked
package dev.podbind.man;

import org.jspecify.annotations.NullMarked;
