package dev.podbind.internal.content.citations;

import de.undercouch.citeproc.CSL;
import de.undercouch.citeproc.ListItemDataProvider;
import de.undercouch.citeproc.csl.CSLCitation;
import de.undercouch.citeproc.csl.CSLCitationItem;
import de.undercouch.citeproc.csl.CSLCitationItemBuilder;
import de.undercouch.citeproc.csl.CSLDate;
import de.undercouch.citeproc.csl.CSLDateBuilder;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import de.undercouch.citeproc.output.Citation;
import dev.podbind.Position;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has citeproc-java number, sort and word one set of works. Its results are HTML, which {@link EngineText} reads. */
final class Processor {
    private static final int LETTERS = 26;
    private static final String NAME_RULE = "givenname-disambiguation-rule";

    private final CitationStyle style;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Names names;
    private final Namesakes namesakes;
    private final boolean collapsesNumbers;

    /** The works in the order of the list, with their names as markers show them, and as the list does. */
    private final List<CSLItemData> works;

    private final List<CSLItemData> listed;
    private final List<CSLCitation> history = new ArrayList<>();

    /** One engine for each label of locators, and how much of the history each has seen. */
    private final Map<String, CSL> engines = new HashMap<>();

    private final Map<String, Integer> seen = new HashMap<>();

    /** Takes the works in the order of their first citation, followed by those that are only listed. */
    Processor(CitationStyle style, List<CSLItemData> works) throws IOException {
        this.style = style;
        names = new Names(style);
        namesakes = new Namesakes(names, style.option("citation", NAME_RULE));
        collapsesNumbers = style.option("citation", "collapse").equals("citation-number");
        works.forEach(work -> indexes.put(work.getId(), indexes.size()));
        List<CSLItemData> sorted = works.size() < 2 || style.listsAsCited() ? works : sorted(works);
        List<CSLItemData> cited =
                toldApart(sorted.stream().map(names::forMarkers).toList());
        Map<String, String> suffixes =
                addsYearSuffixes() || style.xml().contains("disambiguate=") ? yearSuffixes(cited) : Map.of();
        this.works = cited.stream()
                .map(work -> withSuffix(work, suffixes.get(work.getId())))
                .toList();
        listed = sorted.stream()
                .map(work -> withSuffix(names.forList(work), suffixes.get(work.getId())))
                .toList();
    }

    private boolean addsYearSuffixes() {
        return style.xml().contains("disambiguate-add-year-suffix=\"true\"");
    }

    private CSL engine(String label) throws IOException {
        CSL engine = engines.get(label);
        if (engine == null) {
            engine = newEngine(works, label);
            engines.put(label, engine);
        }
        return engine;
    }

    /**
     * citeproc-java 3.5 sorts a bibliography by insertion, which takes quadratic time and puts a work that ties with
     * another at the very end. It sorts a marker well, so one marker cites all the works.
     */
    private List<CSLItemData> sorted(List<CSLItemData> works) throws IOException {
        List<CSLItemData> keys = works.stream().map(names::forSorting).toList();
        String numbers = last(newEngine(keys, style.xmlForSorting(), true).makeCitation(ids(works)));
        return Stream.of(numbers.split(" ", -1))
                .map(number -> works.get(Integer.parseInt(number) - 1))
                .toList();
    }

    private CSL newEngine(List<CSLItemData> works, String label) throws IOException {
        return newEngine(works, style.xmlFor(label), !style.mayCountDown());
    }

    private CSL newEngine(List<CSLItemData> works, String xml, boolean numberedAsGiven) throws IOException {
        CSL made = new CSL(
                new ListItemDataProvider(works.toArray(CSLItemData[]::new)),
                name -> {
                    String locale = CitationStyle.localeXml(name);
                    return locale == null ? null : Locator.withEmptyTerm(locale);
                },
                null,
                xml,
                style.locale());
        made.setConvertLinks(true);
        made.registerCitationItems(ids(works), numberedAsGiven);
        return made;
    }

    private static List<String> ids(List<CSLItemData> works) {
        return works.stream().map(CSLItemData::getId).toList();
    }

    /** Adds to the names of namesakes: of all, or only of those whose markers would be the same, as the style says. */
    private List<CSLItemData> toldApart(List<CSLItemData> works) throws IOException {
        if (style.inNotes()
                || !style.option("citation", "disambiguate-add-givenname").equals("true")) {
            return works;
        }
        Map<String, CSLItemData> changed = new HashMap<>();
        for (List<CSLItemData> group :
                style.option("citation", NAME_RULE).matches("|by-cite") ? ambiguous(works) : List.of(works)) {
            changed.putAll(namesakes.toldApart(group));
        }
        return works.stream()
                .map(work -> changed.getOrDefault(work.getId(), work))
                .toList();
    }

    /** citeproc-java 3.5 does not disambiguate. This tells apart works whose markers would be the same: 2020a, 2020b. */
    private Map<String, String> yearSuffixes(List<CSLItemData> works) throws IOException {
        Map<String, String> suffixes = new HashMap<>();
        for (List<CSLItemData> group : ambiguous(works)) {
            for (int i = 0; i < group.size(); i++) {
                suffixes.put(group.get(i).getId(), letters(i));
            }
        }
        return suffixes;
    }

    /** Returns each set of works that share a marker, in the order of the list. */
    private List<List<CSLItemData>> ambiguous(List<CSLItemData> works) throws IOException {
        CSL trial = newEngine(works, "");
        Map<String, List<CSLItemData>> byMarker = new LinkedHashMap<>();
        for (CSLItemData work : works) {
            String marker = EngineText.plain(names.withEtAl(last(trial.makeCitation(work.getId()))), namesakes);
            byMarker.computeIfAbsent(marker, unused -> new ArrayList<>()).add(work);
        }
        return byMarker.values().stream().filter(group -> group.size() > 1).toList();
    }

    private static String letters(int index) {
        return (index < LETTERS ? "" : letters(index / LETTERS - 1)) + (char) ('a' + index % LETTERS);
    }

    private CSLItemData withSuffix(CSLItemData work, @Nullable String suffix) {
        if (suffix == null) {
            return work;
        }
        CSLDate issued = work.getIssued();
        // A style that does not place the suffix expects it after the year.
        if (addsYearSuffixes()
                && !style.xml().contains("variable=\"year-suffix\"")
                && issued != null
                && issued.getDateParts() != null) {
            return new CSLItemDataBuilder(work)
                    .issued(new CSLDateBuilder()
                            .literal(issued.getDateParts()[0][0] + suffix)
                            .build())
                    .build();
        }
        return new CSLItemDataBuilder(work).yearSuffix(suffix).build();
    }

    /** Returns the next marker. The part for each work links to where {@code entries} says, by the work's index. */
    List<Span> marker(List<Span.Citation.Cite> cites, Position position, IntFunction<@Nullable Destination> entries)
            throws IOException {
        Set<Integer> annotated = new HashSet<>();
        Set<String> labels = new HashSet<>();
        List<CSLCitationItem> items = new ArrayList<>();
        for (Span.Citation.Cite cite : cites) {
            CSLCitationItemBuilder item = new CSLCitationItemBuilder(cite.id())
                    .prefix(EngineText.start(Objects.requireNonNull(indexes.get(cite.id()))))
                    .suffix(EngineText.END);
            if (!cite.annotation().isEmpty()) {
                Locator locator = Locator.of(cite.annotation());
                annotated.add(indexes.get(cite.id()));
                labels.add(locator.label().toString());
                item.label(locator.label()).locator(locator.text());
            }
            items.add(item.build());
        }
        String label = labels.size() == 1 ? labels.iterator().next() : "";
        CSL engine = engine(label);
        if (style.xml().contains("position=")) {
            history.subList(seen.getOrDefault(label, 0), history.size()).forEach(engine::makeCitation);
        }
        CSLCitation citation = new CSLCitation(items.toArray(CSLCitationItem[]::new));
        history.add(citation);
        seen.put(label, history.size());
        String html = names.withEtAl(last(engine.makeCitation(citation)));
        return EngineText.marker(
                collapsesNumbers ? NumberRanges.collapsed(html, annotated) : html, namesakes, position, entries);
    }

    /** Returns the entry of each work by its id, in the style's order. */
    Map<String, String> entries() throws IOException {
        CSL engine = newEngine(listed, "");
        Map<String, String> entries = new LinkedHashMap<>();
        String[] all = engine.makeBibliography().getEntries();
        // The engine leaves out an empty entry without saying whose it is. Only then is it asked for each by itself.
        boolean whole = all.length == works.size();
        for (CSLItemData work : engine.getRegisteredItems()) {
            entries.put(work.getId(), names.withEtAl(whole ? all[entries.size()] : entry(engine, work)));
        }
        return entries;
    }

    @SuppressWarnings("ReferenceEquality") // The engine filters the very items that it has registered.
    private static String entry(CSL engine, CSLItemData work) {
        return String.join("", engine.makeBibliography(item -> item == work).getEntries());
    }

    private static String last(List<Citation> citations) {
        return citations.get(citations.size() - 1).getText();
    }
}
