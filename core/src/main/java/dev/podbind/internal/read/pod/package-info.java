/** The parser of Perl's Pod, after perlpodspec. */
@NullMarked
package dev.podbind.internal.read.pod;

import org.jspecify.annotations.NullMarked;
