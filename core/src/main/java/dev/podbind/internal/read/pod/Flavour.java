package dev.podbind.internal.read.pod;

/** How much of what is written beyond perlpodspec is understood. */
enum Flavour {
    /** Nothing, as in Perl's own tools. */
    STRICT,
    /** What does not clash with plain Pod: Pod::Weaver's commands and regions, and {@code U<>}. */
    COMMON,
    /** Also the markup for books, which gives a meaning to letters that are mistakes in plain Pod. */
    PSEUDOPOD
}
