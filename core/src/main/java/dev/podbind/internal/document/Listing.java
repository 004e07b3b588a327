package dev.podbind.internal.document;

import java.util.List;

/**
 * A line in tables of contents.
 *
 * @param tables their names; {@link #MAIN} is the one that headings are in
 */
public record Listing(List<String> tables, int level, List<Span> text) {
    public static final String MAIN = "head";

    public Listing {
        tables = List.copyOf(tables);
        text = List.copyOf(text);
    }
}
