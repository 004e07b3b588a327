package dev.podbind.xhtml;

import dev.podbind.layout.Index;
import java.util.ArrayList;
import java.util.List;

/** Writes an index. With no page numbers to give, each link bears the name of its place. */
final class IndexWriter {
    /** An index with fewer entries is taken in at a glance, and needs no row of letters to jump by. */
    private static final int LONG_INDEX_ENTRIES = 40;

    private final InlineWriter inlines;
    private final Fragment fragment;
    private final XmlWriter xml;
    private final String headingElement;

    IndexWriter(InlineWriter inlines, String headingElement) {
        this.inlines = inlines;
        this.fragment = inlines.fragment();
        this.xml = fragment.xml();
        this.headingElement = headingElement;
    }

    void write(Index index) {
        List<Index.Group> groups = index.groups();
        List<String> ids = new ArrayList<>();
        int entries = 0;
        for (Index.Group group : groups) {
            ids.add(fragment.context().newId());
            entries += group.entries().size();
        }
        if (entries >= LONG_INDEX_ENTRIES) {
            letters(groups, ids);
        }
        for (int i = 0; i < groups.size(); i++) {
            if (i > 0) {
                fragment.allowCut(CutCost.BETWEEN_ITEMS - 2);
            }
            xml.start(headingElement).attribute("class", "letter");
            fragment.id(ids.get(i));
            inlines.label(groups.get(i).label());
            xml.end().line();
            entries(groups.get(i).entries(), 0);
        }
    }

    private void letters(List<Index.Group> groups, List<String> ids) {
        xml.start("p").attribute("class", "letters");
        for (int i = 0; i < groups.size(); i++) {
            xml.start("a");
            fragment.href(ids.get(i));
            inlines.label(groups.get(i).label());
            xml.end().line();
        }
        xml.end().line();
    }

    private void entries(List<Index.Entry> entries, int depth) {
        if (entries.isEmpty()) {
            return;
        }
        xml.start("ul").attribute("class", "entries").line();
        for (int i = 0; i < entries.size(); i++) {
            Index.Entry entry = entries.get(i);
            if (i > 0) {
                fragment.allowCut(CutCost.BETWEEN_ITEMS + depth);
            }
            xml.start("li");
            inlines.write(entry.term().text());
            places(entry.places());
            entries(entry.subentries(), depth + 1);
            xml.end().line();
        }
        xml.end().line();
    }

    /** Further places under the same name are counted: "perlop: Quoting, 2, 3; perlre: Modifiers". */
    private void places(List<Index.Place> places) {
        String previous = null;
        int count = 0;
        for (Index.Place place : places) {
            count = place.label().equals(previous) ? count + 1 : 1;
            // A term may itself end in punctuation, so only space parts it from its places.
            xml.text(previous == null ? "\u2002 " : count > 1 ? ", " : "; ");
            xml.start("a");
            fragment.href(place.id());
            String label = XhtmlContext.nonBlank(place.label());
            if (count > 1) {
                xml.attribute(fragment.context().html5() ? "aria-label" : "title", label + ", " + count);
            }
            inlines.plain(count > 1 ? Integer.toString(count) : label, false);
            xml.end();
            previous = place.label();
        }
    }
}
