package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import java.util.List;

/**
 * The places of one chapter that generated lists lead to, in reading order.
 *
 * @param characters how long the chapter's text is
 * @param placesContents whether the author placed the chapter's table of contents in its text
 * @param placesIndex likewise, its index
 * @param placesBookLists whether it places another list, such as that of tables, which may show the whole book's
 */
public record Places(
        List<Listed> listed,
        List<Indexed> indexed,
        List<Caption> captions,
        int characters,
        boolean placesContents,
        boolean placesIndex,
        boolean placesBookLists) {
    /** A line for tables of contents, and where it leads. */
    public record Listed(String id, Listing listing) {}

    /** An index entry, with the term or else the heading that it stands under. A cross-reference has an empty id. */
    public record Indexed(String id, Span.IndexEntry entry, String section) {}

    /** A figure, table or listing. The number is empty if it has none, or if the text holds it. */
    public record Caption(String id, Block.Figure.Kind kind, String number, List<Span> text) {}

    public Places {
        listed = List.copyOf(listed);
        indexed = List.copyOf(indexed);
        captions = List.copyOf(captions);
    }
}
