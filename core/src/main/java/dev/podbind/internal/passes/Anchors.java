package dev.podbind.internal.passes;

import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives an id to each place in a chapter that a link, a table of contents or an index may lead to. */
final class Anchors extends Walker {
    /** A line for tables of contents, and where it leads. */
    record Listed(String id, Listing listing) {}

    /** An index entry, with the heading that it stands under. */
    record Indexed(String id, Span.IndexEntry entry, String section) {}

    private final Titled chapter;
    private final Ids ids;
    private final String chapterId;
    private final String prefix;
    private final IdentityHashMap<Object, String> idOfNode = new IdentityHashMap<>();
    private final Names names = new Names();
    private final Names definitions = new Names();
    private final List<Listed> listed = new ArrayList<>();
    private final List<Indexed> indexed = new ArrayList<>();
    private String section;
    private int characters;
    private boolean placesContents;
    private boolean placesIndex;

    Anchors(Titled chapter, Ids ids, boolean book, Medium medium) {
        super(medium);
        this.chapter = chapter;
        this.ids = ids;
        this.section = chapter.plainTitle();
        this.chapterId = ids.fresh("", section);
        this.prefix = book ? chapterId : "";
        if (chapter.absorbedName()) {
            names.add("NAME", chapterId);
        }
        walk(chapter);
        names.addNickname(chapter.plainTitle(), chapterId);
    }

    @Override
    public void heading(Element.Heading heading) {
        section = Span.oneLine(Span.plain(heading.text()));
        String id = idOfNode.get(heading);
        if (id == null) {
            id = identify(heading, section);
            names.add(section, id);
            names.addRoutine(section, id);
            mark(id, heading.names(), heading.listing());
        }
        super.heading(heading);
    }

    @Override
    void item(Element.Items list, Element.Items.Item item) {
        if (list.kind() == Block.ItemList.Kind.TERMS && item.label() != null && !idOfNode.containsKey(item)) {
            String term = Span.oneLine(Span.plain(item.label()));
            String id = identify(item, term);
            names.add(term, id);
            names.addRoutine(term, id);
            // L</open> is how Perl's manual refers to "=item open FILEHANDLE".
            for (int i = 1; i < term.length(); i++) {
                if (term.charAt(i) == ' ' || term.charAt(i) == '(') {
                    names.addNickname(term.substring(0, i), id);
                    break;
                }
            }
        } else if (!item.body().isEmpty()
                && item.body().get(0) instanceof Element.Paragraph first
                && !idOfNode.containsKey(item)) {
            // Pod's "=item * text" can be linked to by its text as well.
            String text = Span.oneLine(Span.plain(first.text()));
            names.addNickname(text, identify(item, text));
        }
        super.item(list, item);
    }

    @Override
    void span(Span span) {
        if (span instanceof Span.Text text) {
            characters += text.text().length();
        } else if (span instanceof Span.Anchor anchor && !idOfNode.containsKey(anchor)) {
            List<String> words = anchor.names().isEmpty() ? anchor.terms() : anchor.names();
            String id = identify(anchor, words.isEmpty() ? "place" : words.get(0));
            mark(id, anchor.names(), anchor.listing());
            for (String term : anchor.terms()) {
                definitions.add(Span.oneLine(term), id);
                names.addNickname(Span.oneLine(term), id);
            }
        } else if (span instanceof Span.IndexEntry entry && !entry.terms().isEmpty() && !idOfNode.containsKey(entry)) {
            String id = identify(entry, "x" + (indexed.size() + 1));
            indexed.add(new Indexed(id, entry, section));
            String term = entry.terms().get(entry.terms().size() - 1);
            names.addNickname(term, id);
        }
    }

    @Override
    public void placedContents(Element.PlacedContents contents) {
        placesContents |= contents.table().equals(Listing.MAIN);
    }

    @Override
    public void placedIndex(Element.PlacedIndex index) {
        placesIndex = true;
    }

    private String identify(Object node, String text) {
        String id = ids.fresh(prefix, text);
        idOfNode.put(node, id);
        return id;
    }

    private void mark(String id, List<String> more, @Nullable Listing listing) {
        for (String name : more) {
            names.add(Span.oneLine(name), id);
        }
        if (listing != null && !Span.plain(listing.text()).isBlank()) {
            listed.add(new Listed(id, listing));
        }
    }

    /** Returns a node's id the first time it is asked for: an alias or placement may show one node twice. */
    @Nullable
    String claim(Object node) {
        return idOfNode.remove(node);
    }

    String fresh(String text) {
        return ids.fresh(prefix, text);
    }

    Titled chapter() {
        return chapter;
    }

    String chapterId() {
        return chapterId;
    }

    Names names() {
        return names;
    }

    Names definitions() {
        return definitions;
    }

    List<Listed> listed() {
        return listed;
    }

    List<Indexed> indexed() {
        return indexed;
    }

    int characters() {
        return characters;
    }

    boolean placesContents() {
        return placesContents;
    }

    boolean placesIndex() {
        return placesIndex;
    }
}
