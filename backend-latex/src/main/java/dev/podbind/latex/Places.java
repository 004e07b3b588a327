package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Publication;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the writers must know of the whole publication to mark its places: their names, and who refers to them. */
final class Places {
    private final String prefix;
    private final Set<String> listed = new HashSet<>();
    private final Set<String> inPlacedIndex = new HashSet<>();

    Places(Publication publication, LatexOptions options) {
        // Several fragments may meet in one document, and each may have a section called "description".
        prefix = options.fragment() ? slug(publication.chapters().get(0).page().name()) + ":" : "";
        list(publication.outline().entries());
        for (Chapter chapter : publication.chapters()) {
            findIndexes(chapter.blocks());
        }
    }

    /** Returns the name of the PDF destination for an id. */
    String name(String id) {
        return prefix + id;
    }

    /** Whether a heading belongs in the contents and the bookmarks. */
    boolean isListed(String id) {
        return listed.contains(id);
    }

    /** Whether an index that the author placed in the text leads to this mark. */
    boolean isInPlacedIndex(String id) {
        return inPlacedIndex.contains(id);
    }

    private void list(List<Contents.Entry> entries) {
        for (Contents.Entry entry : entries) {
            listed.add(entry.id());
            list(entry.children());
        }
    }

    private void findIndexes(List<Block> blocks) {
        for (Block block : blocks) {
            if (block instanceof Index index) {
                index.groups().forEach(group -> collect(group.entries()));
            } else if (block instanceof Block.Quote quote) {
                findIndexes(quote.body());
            } else if (block instanceof Block.Figure figure) {
                findIndexes(figure.body());
            } else if (block instanceof Block.ItemList list) {
                for (Block.ItemList.Item item : list.items()) {
                    findIndexes(item.body());
                }
            } else if (block instanceof Block.Table table) {
                for (List<Block.Table.Cell> row : table.rows()) {
                    for (Block.Table.Cell cell : row) {
                        findIndexes(cell.body());
                    }
                }
            }
        }
    }

    private void collect(List<Index.Entry> entries) {
        for (Index.Entry entry : entries) {
            entry.places().forEach(place -> inPlacedIndex.add(place.id()));
            collect(entry.subentries());
        }
    }

    private static String slug(String name) {
        StringBuilder slug = new StringBuilder();
        name.codePoints().forEachOrdered(c -> slug.appendCodePoint(Ascii.isLetterOrDigit(c) ? c : '-'));
        return slug.toString();
    }
}
