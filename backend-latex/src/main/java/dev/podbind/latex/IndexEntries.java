package dev.podbind.latex;

import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the sorted index into arguments of {@code \index}, from which makeindex builds it again with page numbers. */
final class IndexEntries {
    private static final int MAKEINDEX_LEVELS = 3;
    private static final int LONGEST_KEY = 80;

    private final Map<String, String> byMark = new HashMap<>();
    private final List<String> withoutPages = new ArrayList<>();
    private final Function<List<Inline>, String> typeset;

    /** {@code typeset} gives the LaTeX for a term. */
    IndexEntries(@Nullable Index index, Function<List<Inline>, String> typeset) {
        this.typeset = typeset;
        List<Index.Group> groups = index == null ? List.of() : index.groups();
        String letter = "";
        for (int i = 0; i < groups.size(); i++) {
            Index.Group group = groups.get(i);
            String label = Inline.plain(group.label()).toLowerCase(Locale.ROOT);
            boolean latin = label.length() == 1 && Ascii.isLetter(label.charAt(0));
            boolean signs = i == 0 && label.codePointCount(0, label.length()) > 1;
            letter = latin ? label : letter;
            // A group that makeindex does not know, such as Å or Я, goes after the last letter that it does.
            String prefix = latin ? label : signs ? "+" : (letter.isEmpty() ? "+" : letter) + "zzz" + Ascii.hex(i, 4);
            withoutPages.add(prefix + "@\\PodIndexGroup{" + shown(group.label()) + "}|PodNoPage");
            int rank = 0;
            for (Index.Entry entry : group.entries()) {
                String key = latin ? sortKey(entry.term().key()) : Ascii.hex(rank++, 4);
                boolean ownLetter = latin && key.startsWith(prefix) && key.length() > 1;
                add(entry, ownLetter ? key : prefix + (key.equals(prefix) ? "+" : key), "", 1);
            }
        }
    }

    /** Returns the entry for an index mark, or null if the index at the back does not list it. */
    @Nullable
    String of(String markId) {
        return byMark.get(markId);
    }

    /** Returns the cross-references, and entries that put a heading over each group, for which makeindex would need a style file. */
    List<String> withoutPages() {
        return withoutPages;
    }

    private void add(Index.Entry entry, String key, String parents, int level) {
        String term = shown(entry.term().text());
        String path = parents + key + "@"
                + (level == 1 && !entry.subentries().isEmpty() ? "\\PodIndexTerm{" + term + "}" : term);
        if (isReference(entry)) {
            withoutPages.add(path + "\\PodNoComma|PodNoPage");
        }
        for (Index.Place place : entry.places()) {
            byMark.put(place.id(), path);
        }
        for (Index.Entry sub : entry.subentries()) {
            // "see also" comes last.
            String subKey = (isReference(sub)
                                    && sub.term()
                                            .key()
                                            .equals(Inline.plain(sub.term().text()))
                            ? "zzzz"
                            : "")
                    + sortKey(sub.term().key());
            if (level < MAKEINDEX_LEVELS) {
                add(sub, subKey, path + "!", level + 1);
            } else {
                add(joined(entry, sub), key + "+" + subKey, parents, level);
            }
        }
    }

    private static boolean isReference(Index.Entry entry) {
        return entry.places().isEmpty() && entry.subentries().isEmpty();
    }

    private static Index.Entry joined(Index.Entry entry, Index.Entry sub) {
        List<Inline> text = new ArrayList<>(entry.term().text());
        text.add(new Inline.Text(", "));
        text.addAll(sub.term().text());
        return new Index.Entry(new Index.Term(sub.term().key(), text), sub.places(), sub.subentries());
    }

    /** Quotes makeindex's signs. hyperref would cut the entry at a bar, quoted or not. */
    private String shown(List<Inline> term) {
        String tex = typeset.apply(term).replace("%\n", "").replace('\n', ' ');
        StringBuilder quoted = new StringBuilder();
        for (int i = 0; i < tex.length(); i++) {
            char c = tex.charAt(i);
            boolean accent = c == '"' && i > 0 && tex.charAt(i - 1) == '\\';
            if (c == '\\' && (tex.startsWith("\\{", i) || tex.startsWith("\\}", i))) {
                quoted.append(tex.charAt(++i) == '{' ? "\\textbraceleft{}" : "\\textbraceright{}");
            } else if (c == '|') {
                quoted.append("\\textbar{}");
            } else {
                quoted.append(c == '!' || c == '@' || (c == '"' && !accent) ? "\"" : "")
                        .append(c);
            }
        }
        return quoted.toString();
    }

    /** Returns the term in lower case without accents, with other signs spelt so that TeX and makeindex pass them. */
    private static String sortKey(String term) {
        StringBuilder key = new StringBuilder();
        String bare = Normalizer.normalize(term.strip(), Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        for (int i = 0; i < bare.length() && key.length() < LONGEST_KEY; i++) {
            char c = bare.charAt(i);
            if (Ascii.isLetterOrDigit(c) || ".,:;()/*=-".indexOf(c) >= 0) {
                key.append(c);
            } else if (c == ' ') {
                key.append('+');
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                key.append(c < 0x80 ? "+" + Ascii.hex(c, 2) : "zz" + Ascii.hex(c, 4));
            }
        }
        return key.isEmpty() ? "+" : key.toString();
    }
}
