package dev.podbind.internal.content.citations.data;

import de.undercouch.citeproc.csl.CSLItemData;
import dev.podbind.Position;
import java.util.List;

/** A book, an article or anything else that can be cited, with the place of its data. */
public record Work(CSLItemData item, Position position, List<String> categories) {
    public String id() {
        return item.getId();
    }
}
