/** The parser of Perl's Pod, after perlpodspec. */
@NullMarked
package dev.podbind.internal.pod;

import org.jspecify.annotations.NullMarked;
