package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.document.Span;
import java.util.ArrayList;
import java.util.List;

/** Splits the lists that follow the bar of a markup code. */
final class MetaLists {
    private MetaLists() {}

    static List<String> strings(String list, char separator) {
        return split(list, separator).stream()
                .map(MetaLists::cleaned)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Returns the entries of an {@code X<>}, each as its term and subterms. */
    static List<List<String>> indexEntries(String list) {
        // The Raku documentation indexes the separators themselves, as in X<|Syntax,;>.
        String stripped = list.strip();
        boolean endsInSign = stripped.endsWith(",,") || stripped.endsWith(",;");
        int last = stripped.length() - 1;
        String escaped = endsInSign ? stripped.substring(0, last) + "\\" + stripped.charAt(last) : stripped;
        return split(escaped, ';').stream().map(entry -> strings(entry, ',')).toList();
    }

    private static List<String> split(String list, char separator) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < list.length(); i++) {
            if (list.charAt(i) == separator && (i == 0 || list.charAt(i - 1) != '\\')) {
                items.add(list.substring(start, i));
                start = i + 1;
            }
        }
        items.add(list.substring(start));
        return items;
    }

    private static String cleaned(String item) {
        return Span.oneLine(item).replace("\\,", ",").replace("\\;", ";").replace("\\|", "|");
    }
}
