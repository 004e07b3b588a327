/** Classes each character of a piece of code. A lexer only marks characters, so it cannot change the text. */
@NullMarked
package dev.podbind.internal.content.highlight;

import org.jspecify.annotations.NullMarked;
