package dev.podbind.internal.text.language;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.AlphabeticIndex;
import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.PlainText;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers index entries, and sorts and groups them as the language does. */
public final class IndexSorter {
    private static final String HAN = "漢字";

    private final String language;
    private final Wording wording;
    private final Node root = new Node();
    private final Map<ULocale, AlphabeticIndex.ImmutableIndex<Void>> alphabets = new HashMap<>();
    private boolean allAscii = true;

    public IndexSorter(String language, Wording wording) {
        this.wording = wording;
        this.language = language;
    }

    private static final class Node {
        final Map<String, Node> children = new HashMap<>();
        final List<Index.Place> places = new ArrayList<>();
    }

    public static Index.Term term(String written) {
        String key = Clusters.composed(Span.oneLine(written));
        return new Index.Term(key, key.isEmpty() ? List.of() : List.of(new Inline.Text(key)));
    }

    public static List<Index.Term> terms(List<String> written) {
        List<Index.Term> terms = new ArrayList<>(written.size());
        for (String one : written) {
            terms.add(term(one));
        }
        return terms;
    }

    /** Adds a place for a term and its subentries, down to {@code depth} levels; a deeper one counts for the one above. */
    public void add(List<String> terms, int depth, String id, String label) {
        Node node = root;
        for (String term : terms.subList(0, Math.min(depth, terms.size()))) {
            String key = term(term).key();
            allAscii &= Clusters.isPrintableAscii(key);
            node = node.children.computeIfAbsent(key, unused -> new Node());
        }
        node.places.add(new Index.Place(id, PlainText.clean(label)));
    }

    public Index index() {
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

    private static List<Index.Entry> entries(Node node, Comparator<String> order) {
        List<Map.Entry<String, Node>> children = new ArrayList<>(node.children.entrySet());
        children.sort(Map.Entry.comparingByKey(order));
        List<Index.Entry> entries = new ArrayList<>(children.size());
        for (Map.Entry<String, Node> child : children) {
            entries.add(
                    new Index.Entry(term(child.getKey()), child.getValue().places, entries(child.getValue(), order)));
        }
        return entries;
    }
}
