package dev.podbind.html;

import dev.podbind.layout.Block;
import dev.podbind.layout.BlockWalker;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Target;
import dev.podbind.xhtml.RawText;
import dev.podbind.xhtml.XhtmlContext;
import dev.podbind.xhtml.XmlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a search looks through: an entry for each chapter, heading and term, with its index terms and its text. */
final class SearchIndex extends BlockWalker {
    /** The most that links to an entry, and its length, add to its rank. See the scores in {@code search.js}. */
    private static final int MOST_FOR_LINKS = 15;

    private static final int MOST_FOR_LENGTH = 5;
    private static final int CHARACTERS_PER_POINT = 300;

    private static final class Entry {
        final int chapter;
        final String id;
        final List<String> titles = new ArrayList<>();
        final List<Inline.IndexMark> marks = new ArrayList<>();
        final StringBuilder text = new StringBuilder();
        int links;

        Entry(int chapter, String id) {
            this.chapter = chapter;
            this.id = id;
        }
    }

    private final XhtmlContext context;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byId = new HashMap<>();
    private final List<String> linkedIds = new ArrayList<>();
    private Entry current = new Entry(0, "");
    private int chapter;

    SearchIndex(XhtmlContext context) {
        this.context = context;
        for (Chapter one : context.publication().chapters()) {
            start(one.id());
            title(one.title());
            line(one.subtitle());
            walk(one.blocks());
            chapter++;
        }
        for (String id : linkedIds) {
            Entry entry = byId.get(id);
            if (entry != null) {
                entry.links++;
            }
        }
    }

    /** Returns [chapters, entries]. A chapter is [title, page]; an entry is [chapter, id, weight, titles, terms and their ids]. */
    String entriesJson() {
        JsonWriter json = new JsonWriter().start().start();
        for (Chapter one : context.publication().chapters()) {
            String href = Objects.requireNonNull(context.ids().href(one.id(), ""));
            String page = context.job().hasFolder() ? href.split("#", -1)[0] : "";
            json.start().value(Inline.plain(one.title())).value(page).end();
        }
        json.end().start();
        for (Entry entry : entries) {
            json.start()
                    .value(entry.chapter)
                    .value(entry.id)
                    .value(weight(entry))
                    .start();
            for (String title : entry.titles) {
                json.value(title);
            }
            json.end().start();
            for (Inline.IndexMark mark : entry.marks) {
                json.value(term(mark)).value(mark.id());
            }
            json.end().end();
        }
        return json.end().end().toString();
    }

    /**
     * Writes the text of each entry. It is most of the index, so a search shows its first results without it. It is as
     * large as the book, so it is never held as one string.
     */
    void writeTextJson(XmlWriter script) {
        JsonWriter json = new JsonWriter().start();
        for (Entry entry : entries) {
            script.rawText(json.value(entry.text).drain());
        }
        script.rawText(json.end().drain());
    }

    /** Of the entries with one name, the routine's own is the one that others link to, and that says most. */
    private static int weight(Entry entry) {
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(entry.links);
        return Math.min(MOST_FOR_LINKS, 3 * doublings)
                + Math.min(MOST_FOR_LENGTH, entry.text.length() / CHARACTERS_PER_POINT);
    }

    private static String term(Inline.IndexMark mark) {
        List<String> keys = new ArrayList<>();
        for (Index.Term term : mark.terms()) {
            keys.add(term.key());
        }
        return String.join(", ", keys);
    }

    private void start(String id) {
        current = new Entry(chapter, id);
        entries.add(current);
        byId.put(id, current);
    }

    private void title(List<Inline> title) {
        current.titles.add(Inline.plain(title));
        read(title, false);
    }

    @Override
    public void heading(Block.Heading heading) {
        start(heading.id());
        title(heading.text());
    }

    /** Terms that share a description are one entry. */
    @Override
    public void list(Block.ItemList list) {
        Entry outer = current;
        boolean described = true;
        for (Block.ItemList.Item item : list.items()) {
            if (list.kind() == Block.ItemList.Kind.TERMS
                    && !item.label().isEmpty()
                    && item.label().get(0) instanceof Inline.Anchor anchor) {
                if (described) {
                    start(anchor.id());
                }
                title(item.label());
                described = !item.body().isEmpty();
            } else {
                read(item.label(), list.kind() == Block.ItemList.Kind.TERMS);
            }
            walk(item.body());
        }
        current = outer;
    }

    @Override
    public void raw(Block.Raw raw) {
        append(RawText.of(raw));
        append(" ");
    }

    @Override
    protected void line(List<Inline> text) {
        read(text, true);
        append(" ");
    }

    private void read(List<Inline> inlines, boolean asText) {
        for (Inline inline : inlines) {
            if (inline instanceof Inline.Anchor anchor) {
                byId.put(anchor.id(), current);
            } else if (inline instanceof Inline.IndexMark mark) {
                current.marks.add(mark);
            } else if (inline instanceof Inline.Note note) {
                append(" ");
                line(note.content());
            } else if (asText) {
                append(Inline.plain(List.of(inline)));
            }
            if (inline instanceof Inline.Link link && link.target() instanceof Target.Internal internal) {
                linkedIds.add(internal.id());
            }
        }
    }

    /** Adds text with single spaces. */
    private void append(String more) {
        StringBuilder text = current.text;
        for (int i = 0; i < more.length(); i++) {
            if (more.charAt(i) != ' ' || (!text.isEmpty() && text.charAt(text.length() - 1) != ' ')) {
                text.append(more.charAt(i));
            }
        }
    }
}
