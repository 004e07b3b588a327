package dev.podbind.internal.text.language;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.AlphabeticIndex;
import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import dev.podbind.internal.document.IndexTerms;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.PlainText;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gathers index entries, and sorts and groups them as the language does. */
public final class IndexSorter {
    private static final String HAN = "漢字";

    private final String language;
    private final Wording wording;
    private final Node root = new Node();
    private final Map<ULocale, AlphabeticIndex.ImmutableIndex<Void>> alphabets = new HashMap<>();
    private final UnaryOperator<String> ids;
    private final List<Added> added = new ArrayList<>();
    private final Map<String, Node> byName = new HashMap<>();
    private boolean allAscii = true;

    /** {@code ids} gives new ids, for the entries that cross-references lead to. */
    public IndexSorter(String language, Wording wording, UnaryOperator<String> ids) {
        this.wording = wording;
        this.language = language;
        this.ids = ids;
    }

    private static final class Node {
        final Map<String, Node> children = new HashMap<>();
        final List<Index.Place> places = new ArrayList<>();
        final Map<String, IndexTerms> references = new LinkedHashMap<>();
        List<Inline> marked = List.of();

        @Nullable
        String id;
    }

    private record Added(Span.IndexEntry entry, int depth, Index.Place place) {}

    public static List<Index.Term> terms(List<String> written) {
        List<Index.Term> terms = new ArrayList<>(written.size());
        for (String one : written) {
            String key = key(one);
            terms.add(new Index.Term(key, key.isEmpty() ? List.of() : List.of(new Inline.Text(key))));
        }
        return terms;
    }

    private static String key(String written) {
        return Clusters.composed(Span.oneLine(written));
    }

    /** Returns what is the same for all spellings of a term that a cross-reference may use. */
    public static String folded(String term) {
        return key(term).toLowerCase(Locale.ROOT);
    }

    /** Adds a place for a term and its subentries, down to {@code depth} levels; a deeper one counts for the one above. */
    public void add(Span.IndexEntry entry, int depth, String id, String label) {
        added.add(new Added(entry, depth, new Index.Place(id, PlainText.clean(label))));
    }

    /** Builds the tree. An entry in any case joins one whose case is fixed, and else takes lower case if any has it. */
    private void gather() {
        Map<String, String> spellings = new HashMap<>();
        Set<String> fixed = new HashSet<>();
        for (Added one : added) {
            String key = key(one.entry().terms().get(0));
            if (!one.entry().details().anyCase()) {
                fixed.add(key);
            }
            spellings.merge(
                    folded(key),
                    key,
                    (earlier, later) -> (fixed.contains(earlier) == fixed.contains(later)
                                    ? later.equals(folded(later))
                                    : fixed.contains(later))
                            ? later
                            : earlier);
        }
        for (Added one : added) {
            IndexTerms details = one.entry().details();
            Node node = root;
            for (int level = 0;
                    level < Math.min(one.depth(), one.entry().terms().size());
                    level++) {
                String key = key(one.entry().terms().get(level));
                key = details.anyCase() && !fixed.contains(key) ? spellings.getOrDefault(folded(key), key) : key;
                allAscii &= Clusters.isPrintableAscii(key);
                node = node.children.computeIfAbsent(key, unused -> new Node());
                if (node.marked.isEmpty() && !details.shown().isEmpty()) {
                    node.marked = StyledText.of(details.shown().get(level));
                }
                byName.putIfAbsent(folded(String.join(", ", one.entry().terms().subList(0, level + 1))), node);
            }
            if (details.see().isEmpty()) {
                node.places.add(one.place());
            } else {
                node.references.putIfAbsent(folded(Span.plain(details.see())), details);
            }
        }
        for (Added one : added) {
            Node target = byName.get(folded(Span.plain(one.entry().details().see())));
            if (target != null
                    && target.id == null
                    && !one.entry().details().see().isEmpty()) {
                target.id =
                        ids.apply("entry " + Span.plain(one.entry().details().see()));
            }
        }
    }

    public Index index() {
        gather();
        Comparator<String> order = isEnglish() && allAscii
                ? AsciiCollation::compare
                : Collator.getInstance(ULocale.forLanguageTag(language))::compare;
        Map<String, List<Index.Entry>> groups = new LinkedHashMap<>();
        String symbols = wording.get(Word.SYMBOLS);
        groups.put(symbols, new ArrayList<>());
        for (Index.Entry entry : entries(root, order.thenComparing(Comparator.naturalOrder()))) {
            String key = entry.term().key();
            String label = !key.isEmpty() && Character.isLetter(key.codePointAt(0)) ? letter(key) : symbols;
            groups.computeIfAbsent(label, unused -> new ArrayList<>()).add(entry);
        }
        return new Index(groups.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> new Index.Group(List.of(new Inline.Text(group.getKey())), group.getValue()))
                .toList());
    }

    /** Terms in a script that the language does not use stand under that script's letters, or in English under its name. */
    private String letter(String key) {
        if (key.charAt(0) < 0x80 && isEnglish()) {
            return key.substring(0, 1).toUpperCase(Locale.ROOT); // ICU would say the same, after a long set-up.
        }
        String own = label(key, ULocale.forLanguageTag(language));
        int script = UScript.getScript(key.codePointAt(0));
        if (own != null) {
            return own;
        } else if (Languages.is(language, "en")) {
            return UScript.getName(script).replace('_', ' ');
        } else if (script == UScript.HAN) {
            // Only Chinese has an order for these characters that needs no reading from the author.
            return HAN;
        }
        String foreign =
                label(key, ULocale.addLikelySubtags(ULocale.forLanguageTag("und-" + UScript.getShortName(script))));
        return foreign != null ? foreign : Character.toString(key.codePointAt(0));
    }

    private @Nullable String label(String key, ULocale locale) {
        AlphabeticIndex.ImmutableIndex<Void> letters = alphabets.computeIfAbsent(
                locale,
                unused -> new AlphabeticIndex<Void>(locale)
                        .addLabels(ULocale.ENGLISH)
                        .buildImmutableIndex());
        AlphabeticIndex.Bucket<Void> bucket = letters.getBucket(letters.getBucketIndex(key));
        return bucket.getLabelType() == AlphabeticIndex.Bucket.LabelType.NORMAL ? bucket.getLabel() : null;
    }

    /** A longer tag than {@code en-GB} may ask for a special order. */
    private boolean isEnglish() {
        return language.equals("en") || (language.startsWith("en-") && language.length() == "en-GB".length());
    }

    private List<Index.Entry> entries(Node node, Comparator<String> order) {
        List<Map.Entry<String, Node>> children = new ArrayList<>(node.children.entrySet());
        children.sort(Map.Entry.comparingByKey(order));
        List<Index.Entry> entries = new ArrayList<>(children.size());
        for (Map.Entry<String, Node> child : children) {
            entries.add(entry(child.getKey(), child.getValue(), order));
        }
        return entries;
    }

    /** A cross-reference follows a term that has nothing else, and is otherwise its last subentry. */
    private Index.Entry entry(String key, Node node, Comparator<String> order) {
        List<Inline> text = new ArrayList<>(node.id == null ? List.of() : List.of(new Inline.Anchor(node.id)));
        text.addAll(node.marked.isEmpty() ? terms(List.of(key)).get(0).text() : node.marked);
        List<Index.Entry> below = entries(node, order);
        if (!node.references.isEmpty() && node.places.isEmpty() && below.isEmpty()) {
            text.add(new Inline.Text(", "));
            text.addAll(references(node, order));
        } else if (!node.references.isEmpty()) {
            List<Inline> line = references(node, order);
            below.add(new Index.Entry(new Index.Term(Inline.plain(line), line), List.of(), List.of()));
        }
        return new Index.Entry(new Index.Term(key, text), node.places, below);
    }

    private List<Inline> references(Node node, Comparator<String> order) {
        boolean also =
                !node.places.isEmpty() || node.references.values().stream().allMatch(IndexTerms::also);
        List<Inline> line = new ArrayList<>(
                List.of(new Inline.Text(wording.get(also ? Word.SEE_ALSO : Word.SEE), Styles.of(Style.ITALIC))));
        node.references.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(order))
                .forEachOrdered(reference -> {
                    Node target = byName.get(reference.getKey());
                    List<Inline> name = StyledText.of(reference.getValue().see());
                    line.add(new Inline.Text(line.size() == 1 ? " " : "; "));
                    line.addAll(
                            target == null || target.id == null || name.isEmpty()
                                    ? name
                                    : List.of(new Inline.Link(
                                            new Target.Internal(target.id, Target.PageReference.NONE), name)));
                });
        return line;
    }
}
