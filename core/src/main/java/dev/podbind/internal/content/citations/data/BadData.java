package dev.podbind.internal.content.citations.data;

/** Citation data that cannot be read on from here. */
final class BadData extends Exception {
    private static final long serialVersionUID = 1L;

    /** Counted from 0 in the data's own text. */
    final int line;

    BadData(int line, String reason) {
        super(reason);
        this.line = line;
    }
}
