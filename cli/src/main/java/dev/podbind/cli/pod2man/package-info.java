/** A stand-in for Perl's pod2man: its command line, its defaults and its words, in podbind's roff. */
@NullMarked
package dev.podbind.cli.pod2man;

import org.jspecify.annotations.NullMarked;
