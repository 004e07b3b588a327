/** What depends on a language: the words that podbind adds, and the order of an index. */
@NullMarked
package dev.podbind.internal.text.language;

import org.jspecify.annotations.NullMarked;
