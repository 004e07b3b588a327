package dev.podbind.layout;

/** The class of a piece of highlighted code. */
public enum Token {
    PLAIN,
    KEYWORD,
    TYPE,
    FUNCTION,
    VARIABLE,
    STRING,
    REGEX,
    NUMBER,
    COMMENT
}
