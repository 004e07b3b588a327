package dev.podbind.latex;

import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a piece of LaTeX needs from the preamble: the commands and the symbols that it uses. */
final class Needs {
    /** Named if some chapter runs from right to left, so that code must be marked as running the other way. */
    static final String RIGHT_TO_LEFT = "<right-to-left>";

    private final Set<String> names = new HashSet<>();
    private final Map<String, String> references = new TreeMap<>();
    private final Set<Integer> symbols = new TreeSet<>();

    /** Notes a label that {@code \ref} refers to, and the number that it will have. */
    void reference(String label, String number) {
        names.add("PodExpect");
        references.put(label, number);
    }

    Map<String, String> references() {
        return Collections.unmodifiableMap(references);
    }

    void name(String name) {
        names.add(name);
    }

    /** Notes every command in a piece of trusted LaTeX. */
    void commandsIn(String tex) {
        for (int at = tex.indexOf('\\'); at >= 0; at = tex.indexOf('\\', at + 1)) {
            int end = at + 1;
            while (end < tex.length() && Ascii.isLetter(tex.charAt(end))) {
                end++;
            }
            names.add(tex.substring(at + 1, end));
        }
    }

    void symbol(int codePoint) {
        symbols.add(codePoint);
    }

    boolean has(String name) {
        return names.contains(name);
    }

    Set<Integer> symbols() {
        return Collections.unmodifiableSet(symbols);
    }
}
