package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.BlockWalker;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.Publication;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the writers must know of the whole publication to mark its places: their names, and which are in the contents. */
final class Places {
    private final String prefix;
    private final boolean entriesInHead;
    final FloatCounters counters = new FloatCounters();
    private final Labels.Phrases phrases;
    private final Map<String, Block.Figure.Label> numbered = new HashMap<>();
    private final Set<String> listed = new HashSet<>();

    Places(Publication publication, LatexOptions options) {
        // Several fragments may meet in one document, and each may have a section called "description".
        prefix = options.fragment() ? slug(publication.chapters().get(0).page().name()) + ":" : "";
        phrases = publication.labels().phrases();
        BlockWalker figures = new BlockWalker() {
            @Override
            protected void line(List<Inline> text) {}

            @Override
            public void figure(Block.Figure figure) {
                if (figure.label() != null) {
                    numbered.put(figure.label().id(), figure.label());
                }
                super.figure(figure);
            }
        };
        publication.chapters().forEach(chapter -> figures.walk(chapter.blocks()));
        list(publication.outline().entries());
        entriesInHead = options.isDesigned() && RunningHeadWriter.showsEntries(publication.runningHeads());
    }

    /** Returns the name of the PDF destination for an id. */
    String name(String id) {
        return prefix + id;
    }

    /** Returns the label of the figure, table or listing that has this id, if LaTeX numbers it. */
    Block.Figure.@Nullable Label numbered(String id) {
        return numbered.get(id);
    }

    /** Returns what {@code \label} calls it, with the prefix that editors are used to. */
    String labelName(Block.Figure.Label label) {
        return switch (label.kind()) {
                    case FIGURE -> "fig:";
                    case TABLE -> "tab:";
                    case LISTING -> "lst:";
                }
                + name(label.id());
    }

    Labels.Phrases phrases() {
        return phrases;
    }

    /** Whether the running head names the heading or term that is being described. */
    boolean hasEntriesInHead() {
        return entriesInHead;
    }

    /** Whether a heading belongs in the contents and the bookmarks. */
    boolean isListed(String id) {
        return listed.contains(id);
    }

    private void list(List<Contents.Entry> entries) {
        for (Contents.Entry entry : entries) {
            listed.add(entry.id());
            list(entry.children());
        }
    }

    private static String slug(String name) {
        StringBuilder slug = new StringBuilder();
        name.codePoints().forEachOrdered(c -> slug.appendCodePoint(Ascii.isLetterOrDigit(c) ? c : '-'));
        return slug.toString();
    }
}
