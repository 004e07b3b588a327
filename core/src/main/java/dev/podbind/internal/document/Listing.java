package dev.podbind.internal.document;

import java.util.List;

/**
 * A line in tables of contents.
 *
 * @param tables their names; {@link #MAIN} is the one that headings are in
 * @param requested whether the author asked for it with {@code :toc}, so that the usual depth of contents does not cut it
 */
public record Listing(List<String> tables, int level, List<Span> text, boolean requested) {
    public static final String MAIN = "head";

    public Listing {
        tables = List.copyOf(tables);
        text = List.copyOf(text);
    }

    public Listing withText(List<Span> other) {
        return new Listing(tables, level, other, requested);
    }

    public Listing(List<String> tables, int level, List<Span> text) {
        this(tables, level, text, false);
    }
}
