package dev.podbind.internal.stages.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out ids that are readable, valid in every format and unique in one publication. */
final class Ids {
    private static final int LONGEST_SLUG = 40;
    private static final String RESERVED = "podbind";

    private final Set<String> earlier;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> nextNumber = new HashMap<>();

    /** Starts after these ids were given elsewhere. */
    Ids(Set<String> earlier) {
        this.earlier = earlier;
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
            int number = nextNumber.getOrDefault(base, 2);
            nextNumber.put(base, number + 1);
            id = base + "-" + number;
        }
        return id;
    }
}
