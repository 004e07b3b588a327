/** Lists the files that may be documents, by their paths and by what the project says. It parses none of them. */
@NullMarked
package dev.podbind.internal.plan.find;

import org.jspecify.annotations.NullMarked;
