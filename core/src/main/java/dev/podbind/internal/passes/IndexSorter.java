package dev.podbind.internal.passes;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.AlphabeticIndex;
import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** Gathers index entries, and sorts and groups them as the language does. */
final class IndexSorter {
    private final String language;
    private final Node root = new Node();
    private AlphabeticIndex.@Nullable ImmutableIndex<Void> letters;

    IndexSorter(String language) {
        this.language = language;
    }

    private static final class Node {
        final Map<String, Node> children = new HashMap<>();
        final List<Index.Place> places = new ArrayList<>();
    }

    /** Has ICU load and cache the language's collation on another core, as that takes a tenth of a usual run. */
    static void prepare(String language) {
        Thread loader = new Thread(
                new FutureTask<>(() -> Collator.getInstance(ULocale.forLanguageTag(language))), "podbind-collation");
        loader.setDaemon(true);
        loader.start();
    }

    static Index.Term term(String written) {
        String key = Normalizer.normalize(Span.oneLine(written), Normalizer.Form.NFC);
        return new Index.Term(key, key.isEmpty() ? List.of() : List.of(new Inline.Text(key)));
    }

    /** Adds a chapter's entries, down to {@code depth} levels; a deeper one counts for the entry above it. */
    void add(Anchors chapter, boolean byChapter, int depth) {
        for (Anchors.Indexed indexed : chapter.indexed()) {
            Node node = root;
            for (String term : indexed.entry().terms().stream().limit(depth).toList()) {
                node = node.children.computeIfAbsent(term(term).key(), key -> new Node());
            }
            node.places.add(new Index.Place(
                    indexed.id(),
                    FrontMatter.clean(byChapter ? chapter.chapter().plainTitle() : indexed.section())));
        }
    }

    Index index() {
        ULocale locale = ULocale.forLanguageTag(language);
        Collator collator = Collator.getInstance(locale);

        Map<String, List<Index.Entry>> groups = new LinkedHashMap<>();
        String symbols = Wording.of(language).symbols();
        groups.put(symbols, new ArrayList<>());
        for (Index.Entry entry : entries(root, collator)) {
            String key = entry.term().key();
            String label = !key.isEmpty() && Character.isLetter(key.codePointAt(0)) ? letter(key, locale) : symbols;
            groups.computeIfAbsent(label, unused -> new ArrayList<>()).add(entry);
        }
        return new Index(groups.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> new Index.Group(List.of(new Inline.Text(group.getKey())), group.getValue()))
                .toList());
    }

    /** Terms in a script that the language does not use stand together under the script's name. */
    private String letter(String key, ULocale locale) {
        if (key.charAt(0) < 0x80 && locale.getLanguage().equals("en")) {
            return key.substring(0, 1).toUpperCase(Locale.ROOT); // ICU would say the same, after a long set-up.
        } else if (letters == null) {
            letters =
                    new AlphabeticIndex<Void>(locale).addLabels(ULocale.ENGLISH).buildImmutableIndex();
        }
        AlphabeticIndex.Bucket<Void> bucket = letters.getBucket(letters.getBucketIndex(key));
        return bucket.getLabelType() == AlphabeticIndex.Bucket.LabelType.NORMAL
                ? bucket.getLabel()
                : UScript.getName(UScript.getScript(key.codePointAt(0))).replace('_', ' ');
    }

    private static List<Index.Entry> entries(Node node, Collator collator) {
        Comparator<String> order = collator::compare;
        return node.children.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(order.thenComparing(Comparator.naturalOrder())))
                .map(child -> new Index.Entry(
                        term(child.getKey()), child.getValue().places, entries(child.getValue(), collator)))
                .toList();
    }
}
