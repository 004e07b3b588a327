package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.document.Span;
import java.util.ArrayList;
import java.util.List;

/** Splits the lists that follow the bar of a markup code. */
final class MetaLists {
    private static final int LONGEST_CODE = 300;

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
            int end = endOfCode(list, i);
            if (end > i) {
                i = end;
            } else if (list.charAt(i) == separator && (i == 0 || list.charAt(i - 1) != '\\')) {
                items.add(list.substring(start, i));
                start = i + 1;
            }
        }
        items.add(list.substring(start));
        return items;
    }

    /** Whether a letter is that of a code that an index entry may hold. */
    static boolean isStyle(String letter) {
        return letter.length() == 1 && "BCEIKRTU".contains(letter);
    }

    static boolean hasMarkup(String term) {
        for (int i = 0; i < term.length(); i++) {
            if (endOfCode(term, i) > i) {
                return true;
            }
        }
        return false;
    }

    /** Returns where the code that starts here closes, or the same index. An empty one, such as {@code C<>}, is a term. */
    private static int endOfCode(String text, int at) {
        char open = at + 2 < text.length() ? text.charAt(at + 1) : ' ';
        if ((open != '<' && open != '«')
                || !isStyle(text.substring(at, at + 1))
                || (at > 0 && Character.isLetterOrDigit(text.charAt(at - 1)))) {
            return at;
        }
        int depth = 0;
        for (int i = at + 1; i < Math.min(text.length(), at + LONGEST_CODE); i++) {
            depth += text.charAt(i) == open ? 1 : text.charAt(i) == (open == '<' ? '>' : '»') ? -1 : 0;
            if (depth == 0) {
                return i > at + 2 ? i : at;
            }
        }
        return at;
    }

    private static String cleaned(String item) {
        return Span.oneLine(item).replace("\\,", ",").replace("\\;", ";").replace("\\|", "|");
    }
}
