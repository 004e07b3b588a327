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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What a search looks through: an entry for each chapter, heading and term, with its index terms and its text. */
final class SearchIndex extends BlockWalker {
    /** The most that links to an entry, and its length, add to its rank. See the scores in {@code ranking.js}. */
    private static final int MOST_FOR_LINKS = 15;

    private static final int MOST_FOR_LENGTH = 5;
    private static final int CHARACTERS_PER_POINT = 300;

    /** Among entries of one name, a chapter comes before a section, a function before a method, and a nested term last. */
    private static final int FOR_CHAPTER = 10;

    private static final int FOR_FUNCTION = 6;
    private static final int FOR_NESTED_TERM = -10;

    private static final class Entry {
        final int chapter;
        final String id;
        final List<String> titles = new ArrayList<>();
        final List<Inline.IndexMark> marks = new ArrayList<>();
        final StringBuilder text = new StringBuilder();
        final String owner;
        int rank;
        int links;

        Entry(int chapter, String id, String owner) {
            this.owner = owner;
            this.chapter = chapter;
            this.id = id;
        }
    }

    private final XhtmlContext context;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byId = new HashMap<>();
    private final List<String> linkedIds = new ArrayList<>();
    private Entry current = new Entry(0, "", "");
    private int chapter;
    private int termDepth;

    /** The class that a heading has declared, and that heading's depth. Empty stands for the chapter's own. */
    private String owner = "";

    private int ownerDepth;

    SearchIndex(XhtmlContext context) {
        this.context = context;
        for (Chapter one : context.publication().chapters()) {
            owner = "";
            start(one.id());
            current.rank = FOR_CHAPTER;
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

    /**
     * Returns [chapters, entries]. A chapter is [title, page, names of its class, names of that class's parents]. An
     * entry is [chapter, id, weight, titles, index terms and their ids, names of its routines, its class if not the chapter's].
     */
    String entriesJson() {
        List<Chapter> chapters = context.publication().chapters();
        Map<Integer, List<Entry>> byChapter = entries.stream().collect(Collectors.groupingBy(entry -> entry.chapter));
        JsonWriter json = new JsonWriter().start().start();
        for (int i = 0; i < chapters.size(); i++) {
            Chapter one = chapters.get(i);
            String href = Objects.requireNonNull(context.ids().href(one.id(), ""));
            List<String> names = classNames(one);
            Set<String> parents = new LinkedHashSet<>();
            for (Entry entry : byChapter.getOrDefault(i, List.of())) {
                parents.addAll(Parents.of(names.get(0), entry.text));
            }
            json.start()
                    .value(Inline.plain(one.title()))
                    .value(context.job().hasFolder() ? href.split("#", -1)[0] : "");
            json.values(names).values(parents).end();
        }
        json.end().start();
        for (Entry entry : entries) {
            json.start()
                    .value(entry.chapter)
                    .value(entry.id)
                    .value(weight(entry))
                    .values(entry.titles)
                    .start();
            for (Inline.IndexMark mark : entry.marks) {
                json.value(term(mark)).value(mark.id());
            }
            Set<String> names = new LinkedHashSet<>();
            entry.titles.forEach(title -> names.addAll(RoutineNames.of(title)));
            entry.titles.forEach(names::remove);
            json.end().values(names).value(entry.owner).end();
        }
        return json.end().end().toString();
    }

    private static List<String> classNames(Chapter chapter) {
        String title = Inline.plain(chapter.title());
        String page = chapter.page().name();
        return RoutineNames.type(title)
                .map(List::of)
                .orElse(title.contains(" ") || title.equals(page) ? List.of(page) : List.of(title, page));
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
        String title = entry.titles.get(0);
        return entry.rank
                + ((title.startsWith("sub ") && !title.contains("fix:")) || title.startsWith("routine ")
                        ? FOR_FUNCTION
                        : 0)
                + Math.min(MOST_FOR_LINKS, 3 * doublings)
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
        current = new Entry(chapter, id, owner);
        entries.add(current);
        byId.put(id, current);
    }

    private void title(List<Inline> title) {
        current.titles.add(Inline.plain(title));
        read(title, false);
    }

    @Override
    public void heading(Block.Heading heading) {
        if (heading.depth() <= ownerDepth) {
            owner = "";
        }
        start(heading.id());
        title(heading.text());
        RoutineNames.type(current.titles.get(0)).ifPresent(type -> {
            owner = type;
            ownerDepth = heading.depth();
        });
    }

    /** Terms that share a description are one entry. */
    @Override
    public void list(Block.ItemList list) {
        Entry outer = current;
        boolean described = true;
        termDepth++;
        for (Block.ItemList.Item item : list.items()) {
            if (list.kind() == Block.ItemList.Kind.TERMS
                    && !item.label().isEmpty()
                    && item.label().get(0) instanceof Inline.Anchor anchor) {
                if (described) {
                    start(anchor.id());
                    current.rank = termDepth > 1 ? FOR_NESTED_TERM : 0;
                }
                title(item.label());
                described = !item.body().isEmpty();
            } else {
                read(item.label(), list.kind() == Block.ItemList.Kind.TERMS);
            }
            walk(item.body());
        }
        termDepth--;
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
