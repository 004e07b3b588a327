package dev.podbind.internal.stages.resolve;

import dev.podbind.backend.PublicPageLinks;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names by which links find the places of one chapter. Of two places with one name, the first has it. */
final class LinkNames {
    private final Map<String, String> exact = new HashMap<>();
    private final Map<String, String> nicknames = new HashMap<>();
    private final List<Map.Entry<String, String>> inOrder = new ArrayList<>();
    private final List<Map.Entry<String, String>> nicknamesInOrder = new ArrayList<>();
    private final Map<String, String> folded = new HashMap<>();
    private final Set<String> labels = new HashSet<>();
    private final Map<String, String> bare = new HashMap<>();
    private final List<Map.Entry<String, String>> headings = new ArrayList<>();
    private final Map<String, String> anchors = new HashMap<>();
    private final Set<String> bullets = new HashSet<>();
    private final Map<String, String> routines = new HashMap<>();

    void addLabel(String name) {
        labels.add(name);
    }

    /** Returns the names of the anchors. */
    Set<String> labels() {
        return labels;
    }

    /** Adds a heading, or the title, for the anchor that GitHub would give it. */
    void addHeading(String text, String id) {
        headings.add(Map.entry(text, id));
    }

    /** Adds the text of a bullet, which counts for less than any heading's anchor. */
    void addBullet(String text, String id) {
        if (!nicknames.containsKey(text)) {
            bullets.add(text);
        }
        addNickname(text, id);
    }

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

    /** Adds, as the last resort, each routine that the text calls or lists: {@code open(), close()}, {@code get / set}. */
    void addRoutine(String text, String id) {
        List<String> listed = listed(text);
        for (String one : listed) {
            addCall(one, id);
            int space = one.indexOf(' ');
            if (space > 0 && space + 1 < one.length() && "([$@%".indexOf(one.charAt(space + 1)) >= 0) {
                routines.putIfAbsent(one.substring(0, space), id); // pour ($cup), or pour [static]
            }
            if (listed.size() > 1 && one.indexOf(' ') < 0) {
                routines.putIfAbsent(one, id);
            }
        }
    }

    /** Parts a text at each comma, slash, "and" and "or" outside brackets. */
    private static List<String> listed(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            int joint = c == ',' || c == '/' ? 1 : c == ' ' ? conjunctionAt(text, i) : 0;
            if (depth == 0 && joint > 0 && i >= start) {
                parts.add(text.substring(start, i).strip());
                start = i + joint;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    private static int conjunctionAt(String text, int space) {
        return text.startsWith(" and ", space) ? " and".length() : text.startsWith(" or ", space) ? " or".length() : 0;
    }

    /** Adds {@code pour} if the text shows a call of it: {@code $pot->pour($cup)}, {@code $n = pour($cup)}. */
    private void addCall(String text, String id) {
        int bracket = text.indexOf('(');
        int arrow = text.indexOf("->");
        int start;
        int end;
        if (arrow >= 0 && (bracket < 0 || arrow < bracket)) {
            start = arrow + "->".length();
            end = start;
            while (end < text.length() && isInName(text.charAt(end))) {
                end++;
            }
        } else {
            end = Math.max(bracket, 0);
            start = end;
            while (start > 0 && isInName(text.charAt(start - 1))) {
                start--;
            }
        }
        if (start < end) {
            routines.putIfAbsent(text.substring(start, end), id);
        }
    }

    private static boolean isInName(char character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    @Nullable
    String exactly(String name) {
        return exact.get(name);
    }

    /** Finds a name as it is, else as a web site spells it: in any case, with underscores, or without punctuation. */
    @Nullable
    String find(String name) {
        String id = exact.getOrDefault(name, bullets.contains(name) ? null : nicknames.get(name));
        id = id != null ? id : anchors().getOrDefault(name, nicknames.get(name));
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
        id = id != null || letters.isEmpty() ? id : bare.get(letters);
        return id != null ? id : routines.get(name.endsWith("()") ? name.substring(0, name.length() - 2) : name);
    }

    /** GitHub numbers the anchors of headings that are alike: usage, usage-1, usage-2. */
    private Map<String, String> anchors() {
        if (anchors.isEmpty()) {
            Map<String, Integer> repeats = new HashMap<>();
            for (Map.Entry<String, String> heading : headings) {
                String anchor = PublicPageLinks.githubAnchor(heading.getKey());
                int earlier = repeats.merge(anchor, 1, Integer::sum) - 1;
                anchors.putIfAbsent(earlier == 0 ? anchor : anchor + "-" + earlier, heading.getValue());
            }
        }
        return anchors;
    }

    private static String fold(String name) {
        String composed = Clusters.composed(name).replace("\u00ad", "");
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
