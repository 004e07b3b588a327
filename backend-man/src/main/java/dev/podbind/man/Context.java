package dev.podbind.man;

/** Where text stands in a page, which decides how it is escaped and where its lines may end. */
enum Context {
    /** Filled text, on as many input lines as it takes. */
    PROSE,
    /** Filled text that must stay on one input line: the tag of a paragraph. */
    TAG,
    /** The line of the NAME section that whatis reads. */
    WHATIS,
    /** An unfilled line, whose spaces all count. */
    CODE,
    /** A macro's argument, in double quotes. */
    ARGUMENT,
    /** An entry of a table, or a line of one. */
    CELL
}
