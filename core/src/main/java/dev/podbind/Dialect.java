package dev.podbind;

/** The markup languages that podbind reads. One parser reads the last two. */
public enum Dialect {
    POD,
    POD6,
    RAKUDOC
}
