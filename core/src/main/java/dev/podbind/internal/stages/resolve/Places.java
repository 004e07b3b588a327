package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.document.Listing;
import java.util.List;

/**
 * The places of one chapter that generated lists lead to, in reading order.
 *
 * @param characters how long the chapter's text is
 * @param placesContents whether the author placed the chapter's table of contents in its text
 * @param placesIndex likewise, its index
 */
public record Places(
        List<Listed> listed, List<Indexed> indexed, int characters, boolean placesContents, boolean placesIndex) {
    /** A line for tables of contents, and where it leads. */
    public record Listed(String id, Listing listing) {}

    /** An index entry, with the term or else the heading that it stands under. */
    public record Indexed(String id, List<String> terms, String section) {}

    public Places {
        listed = List.copyOf(listed);
        indexed = List.copyOf(indexed);
    }
}
