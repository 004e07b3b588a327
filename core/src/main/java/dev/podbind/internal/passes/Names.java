package dev.podbind.internal.passes;

import dev.podbind.internal.document.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names by which links find the places of one chapter. Of two places with one name, the first has it. */
final class Names {
    private final Map<String, String> exact = new HashMap<>();
    private final Map<String, String> nicknames = new HashMap<>();
    private final List<Map.Entry<String, String>> inOrder = new ArrayList<>();
    private final List<Map.Entry<String, String>> nicknamesInOrder = new ArrayList<>();
    private final Map<String, String> folded = new HashMap<>();
    private final Map<String, String> bare = new HashMap<>();

    void add(String name, String id) {
        if (exact.putIfAbsent(name, id) == null) {
            inOrder.add(Map.entry(name, id));
        }
    }

    /** Adds a name that counts only where no place has it as its own: an item's first word, or an index entry. */
    void addNickname(String name, String id) {
        if (nicknames.putIfAbsent(name, id) == null) {
            nicknamesInOrder.add(Map.entry(name, id));
        }
    }

    /** Finds a name as it is, else as a web site spells it: in any case, with underscores, or without punctuation. */
    @Nullable
    String find(String name) {
        String id = exact.getOrDefault(name, nicknames.get(name));
        if (id != null) {
            return id;
        }
        if (folded.isEmpty()) {
            for (List<Map.Entry<String, String>> entries : List.of(inOrder, nicknamesInOrder)) {
                for (Map.Entry<String, String> entry : entries) {
                    String key = fold(entry.getKey());
                    folded.putIfAbsent(key, entry.getValue());
                    bare.putIfAbsent(lettersAndDigits(key), entry.getValue());
                }
            }
        }
        String wanted = fold(Urls.decode(name));
        id = folded.getOrDefault(fold(name), folded.get(wanted));
        String letters = lettersAndDigits(wanted);
        return id != null || letters.isEmpty() ? id : bare.get(letters);
    }

    private static String fold(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC).replace("\u00ad", "");
        return Span.oneLine(composed.toLowerCase(Locale.ROOT).replace('_', ' ').replace('\u00a0', ' '));
    }

    /** Returns "" for a name that is mostly signs: "infix +" and "infix -" must not meet. */
    private static String lettersAndDigits(String name) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean alone =
                    (i == 0 || name.charAt(i - 1) == ' ') && (i + 1 == name.length() || name.charAt(i + 1) == ' ');
            if (Character.isLetterOrDigit(c) || alone || " -.,:;'\"()?!/".indexOf(c) < 0) {
                kept.append(c);
            }
        }
        return kept.toString();
    }
}
