package dev.podbind.layout;

/** What a run of text is. Each backend chooses a look; {@link Styles} gives the usual one. */
public enum Style {
    BOLD,
    ITALIC,
    CODE,
    FILE_NAME,
    KEYBOARD,
    TERMINAL,
    REPLACEABLE,
    DEFINED_TERM,
    UNDERLINE,
    STRIKE,
    SUPERSCRIPT,
    SUBSCRIPT,
    SMALL_CAPS,
    /** A word of prose that must not be hyphenated automatically, such as a URL or {@code Foo::Bar}. It has no look. */
    UNHYPHENATED
}
