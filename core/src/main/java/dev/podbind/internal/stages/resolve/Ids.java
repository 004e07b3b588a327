package dev.podbind.internal.stages.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands out ids that are readable, valid in every format and unique in one publication. */
final class Ids {
    private static final int LONGEST_SLUG = 40;
    private static final String RESERVED = "podbind";

    private final Set<String> earlier;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> nextNumber = new HashMap<>();
    private @Nullable Set<String> journal;

    /** Starts after these ids were given elsewhere. */
    Ids(Set<String> earlier) {
        this.earlier = earlier;
    }

    /** Starts a list of the ids that are given from now on. */
    void startJournal() {
        journal = new HashSet<>();
    }

    /** Returns the ids since {@link #startJournal}, or null if one of them had to give way to an id from before that. */
    @Nullable
    Set<String> journal() {
        return journal;
    }

    /** Takes the ids of a journal again, if all are free, and says whether it did. */
    boolean takeAll(Set<String> ids) {
        if (ids.stream().anyMatch(taken::contains)) {
            return false;
        }
        taken.addAll(ids);
        return true;
    }

    Set<String> given() {
        return taken;
    }

    /** Returns a new id made of {@code prefix}, which is an id or empty, and the ASCII letters and digits of a text. */
    String fresh(String prefix, String text) {
        StringBuilder slug = new StringBuilder(prefix);
        boolean gap = true;
        for (int i = 0; i < text.length() && slug.length() < prefix.length() + LONGEST_SLUG; i++) {
            char c = text.charAt(i);
            if (c < 0x80 && Character.isLetterOrDigit(c)) {
                if (gap && !slug.isEmpty()) {
                    slug.append('-');
                }
                slug.append(Character.toLowerCase(c));
                gap = false;
            } else {
                gap = true;
            }
        }
        String base = slug.toString();
        if (base.isEmpty() || Character.isDigit(base.charAt(0)) || base.startsWith(RESERVED)) {
            base = base.isEmpty() ? "section" : "s-" + base;
        }
        String id = base;
        while (earlier.contains(id) || !taken.add(id)) {
            journal = journal != null && journal.contains(id) ? journal : null;
            int number = nextNumber.getOrDefault(base, 2);
            nextNumber.put(base, number + 1);
            id = base + "-" + number;
        }
        if (journal != null) {
            journal.add(id);
        }
        return id;
    }
}
