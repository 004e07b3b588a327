package dev.podbind.latex;

import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import java.util.List;

/** Writes the contents and indexes that an author placed in the text. LaTeX's own can each appear only once. */
final class PlacedLists {
    private final TexWriter tex;
    private final InlineWriter inlines;
    private final Places places;

    PlacedLists(TexWriter tex, InlineWriter inlines, Places places) {
        this.tex = tex;
        this.inlines = inlines;
        this.places = places;
    }

    void contents(List<Contents.Entry> entries, int level) {
        for (Contents.Entry entry : entries) {
            start(level).text(entry.number().isEmpty() ? "" : entry.number() + " ");
            inlines.write(entry.text());
            finish(List.of(entry.id()));
            contents(entry.children(), level + 1);
        }
    }

    void index(Index index) {
        for (Index.Group group : index.groups()) {
            tex.endLine();
            inlines.argument("PodInnerHeading", group.label());
            terms(group.entries(), 0);
        }
    }

    private void terms(List<Index.Entry> entries, int level) {
        for (Index.Entry entry : entries) {
            start(level);
            inlines.write(entry.term().text());
            finish(entry.places().stream().map(Index.Place::id).toList());
            terms(entry.subentries(), level + 1);
        }
    }

    private TexWriter start(int level) {
        return tex.endLine().open("PodEntry").markup(level + "}{");
    }

    private void finish(List<String> ids) {
        tex.markup("}{");
        for (String id : ids) {
            tex.open("PodPage").target(places.name(id)).close();
        }
        tex.close().endLine();
    }
}
