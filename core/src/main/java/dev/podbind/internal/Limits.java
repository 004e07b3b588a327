package dev.podbind.internal;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;

/** Bounds that keep a hostile document from taking all time or memory. Each is far above real use. */
public enum Limits {
    INPUT_BYTES(64 << 20, "bytes in an input file"),
    METADATA_BYTES(1 << 20, "bytes in a file of metadata"),
    NESTED_CODES(100, "nested formatting codes"),
    NESTED_BLOCKS(100, "nested blocks"),
    LEVEL(100, "levels of a heading, item or other block"),
    EXPANSION(10_000_000, "characters added by aliases and placements"),
    NESTED_PLACEMENTS(20, "nested placements"),
    PLACED_LISTS(200, "placed tables of contents, indexes and lists of references"),
    WORKS(20_000, "works in the citation data"),
    CITES(20_000, "citations"),
    TABLE_COLUMNS(500, "columns in a table"),
    TABLE_CELLS(500_000, "cells in a table");

    /** What placing a file counts for besides its text: about as many characters as could be read while it is looked for. */
    public static final int FILE_COST = 200;

    private final int most;
    private final String what;

    Limits(int most, String what) {
        this.most = most;
        this.what = what;
    }

    public int most() {
        return most;
    }

    /** Refuses the document if {@code count} is past this limit. */
    public void check(long count, Position position) {
        if (count > most) {
            throw exceeded(position);
        }
    }

    public Refusal exceeded(Position position) {
        return DiagnosticCode.LIMIT.refusal(position, "past the limit of " + most + " " + what);
    }
}
