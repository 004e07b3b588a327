package dev.podbind.latex;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The table {@code symbols.tsv}, which says how TeX draws each character. It loads when a document leaves ASCII. */
final class Symbols {
    /** The recipe of a character that LaTeX's text fonts have. */
    static final String NATIVE = "";

    private static final String MARKS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328\u0331";
    private static final String ACCENTS = "`'^~=u.\"rHvdckb";
    private static final int MARKS_ABOVE = MARKS.indexOf('\u0323');
    private static final Map<Integer, String> RECIPES = load();

    private Symbols() {}

    static @Nullable String recipe(int codePoint) {
        return RECIPES.get(codePoint);
    }

    /** Returns the characters of the table, in order. */
    static Set<Integer> all() {
        return Collections.unmodifiableSet(RECIPES.keySet());
    }

    /** Returns how to draw an ASCII letter with one accent, or a symbol with a variation selector; else null. */
    static @Nullable String clusterRecipe(String cluster) {
        int base = cluster.codePointAt(0);
        if (cluster.length() != Character.charCount(base) + 1) {
            return null;
        }
        char mark = cluster.charAt(cluster.length() - 1);
        if (mark == '\ufe0e' || mark == '\ufe0f') {
            String recipe = recipe(base);
            return NATIVE.equals(recipe) ? Character.toString(base) : recipe;
        }
        int accent = MARKS.indexOf(mark);
        if (accent < 0 || !Ascii.isLetter(base)) {
            return null;
        }
        boolean losesDot = accent < MARKS_ABOVE && (base == 'i' || base == 'j');
        return "\\" + ACCENTS.charAt(accent) + (losesDot ? "{\\" : "{") + (char) base + "}";
    }

    private static Map<Integer, String> load() {
        Map<Integer, String> recipes = new LinkedHashMap<>();
        for (String line : Resource.read("symbols.tsv").split("\n", -1)) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                int first = line.indexOf('\t');
                int second = line.indexOf('\t', first + 1);
                recipes.put(Integer.parseInt(line, 0, first, 16), second < 0 ? NATIVE : line.substring(second + 1));
            }
        }
        return recipes;
    }
}
