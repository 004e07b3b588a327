package dev.podbind;

/** The markup languages that podbind reads. One parser reads Pod6 and RakuDoc. */
public enum Dialect {
    POD,
    POD6,
    RAKUDOC,
    MARKDOWN
}
