package dev.podbind.html;

import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Adds to the outline the functions, variables and options that a chapter describes as terms, as perlfunc does. */
final class TermOutline {
    /** A list is one of names if at least this share of its terms are. Messages and questions are not. */
    private static final double LEAST_SHARE_OF_NAMES = 0.6;

    private static final int LONGEST_NAME = 40;

    private final Map<String, List<Contents.Entry>> termsByHeading = new HashMap<>();

    /** The terms of each chapter of the last build, which a preview mostly has again. */
    private IdentityHashMap<Chapter, Map<String, List<Contents.Entry>>> known = new IdentityHashMap<>();

    List<Contents.Entry> of(Publication publication) {
        IdentityHashMap<Chapter, Map<String, List<Contents.Entry>>> earlier = known;
        known = new IdentityHashMap<>();
        termsByHeading.clear();
        for (Chapter chapter : publication.chapters()) {
            Map<String, List<Contents.Entry>> terms = earlier.computeIfAbsent(chapter, TermOutline::terms);
            known.put(chapter, terms);
            termsByHeading.putAll(terms);
        }
        return withTerms(publication.outline().entries());
    }

    private static Map<String, List<Contents.Entry>> terms(Chapter chapter) {
        Map<String, List<Contents.Entry>> terms = new HashMap<>();
        String heading = chapter.id();
        for (Block block : chapter.blocks()) {
            if (block instanceof Block.Heading next) {
                heading = next.id();
            } else if (block instanceof Block.ItemList list && list.kind() == Block.ItemList.Kind.TERMS) {
                terms.computeIfAbsent(heading, unused -> new ArrayList<>()).addAll(names(list));
            }
        }
        return terms;
    }

    /** The several forms of one function have one entry. */
    private static List<Contents.Entry> names(Block.ItemList list) {
        List<Contents.Entry> entries = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        int named = 0;
        for (Block.ItemList.Item item : list.items()) {
            List<String> names = RoutineNames.of(Inline.plain(item.label()));
            String name = names.isEmpty() ? "" : names.get(0);
            if (!name.isEmpty()
                    && name.length() <= LONGEST_NAME
                    && item.label().get(0) instanceof Inline.Anchor anchor) {
                named++;
                if (listed.add(name)) {
                    entries.add(new Contents.Entry(
                            Contents.Kind.SECTION, anchor.id(), "", List.of(new Inline.Text(name)), List.of()));
                }
            }
        }
        return named >= LEAST_SHARE_OF_NAMES * list.items().size() ? entries : List.of();
    }

    private List<Contents.Entry> withTerms(List<Contents.Entry> level) {
        List<Contents.Entry> entries = new ArrayList<>();
        for (Contents.Entry entry : level) {
            List<Contents.Entry> children = new ArrayList<>(termsByHeading.getOrDefault(entry.id(), List.of()));
            children.addAll(withTerms(entry.children()));
            entries.add(entry.withChildren(children));
        }
        return entries;
    }
}
