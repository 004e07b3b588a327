package dev.podbind.internal.content.citations;

import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.content.citations.data.Work;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;

/** The markers and lists of chapters that share one bibliography, and so one style and one run of numbers. */
final class ReferenceLists {
    private final List<CitingChapter> chapters;
    private final Library library;
    private final Consumer<Diagnostic> diagnostics;

    /** The works by the number that the engine knows them under, since identifiers may clash between chapters. */
    private final Map<CSLItemData, Integer> keys = new LinkedHashMap<>();

    private final Map<Element.PlacedReferences, Set<Integer>> selected = new HashMap<>();
    private final Map<Integer, Destination.InChapter> targets = new HashMap<>();
    private final Set<Integer> anchored = new HashSet<>();
    private final Map<Span.Citation, List<Span>> markers = new HashMap<>();
    private Map<String, String> entries = Map.of();
    private boolean hanging;

    ReferenceLists(List<CitingChapter> chapters, Library library, Consumer<Diagnostic> diagnostics) {
        this.chapters = chapters;
        this.library = library;
        this.diagnostics = diagnostics;
        for (CitingChapter chapter : chapters) {
            chapter.markers.forEach(marker -> marker.cites()
                    .forEach(cite -> key(library.find(cite.id(), chapter).item())));
        }
        List<CSLItemData> cited = List.copyOf(keys.isEmpty() ? library.cited() : keys.keySet());
        List<Work> offered = library.offeredTo(chapters);
        for (CitingChapter chapter : chapters) {
            for (Element.PlacedReferences list : chapter.lists) {
                Set<Integer> works = new HashSet<>();
                for (String selector : list.selectors()) {
                    select(selector, cited, offered, list.position()).forEach(work -> works.add(key(work)));
                }
                selected.put(list, works);
                works.forEach(key -> targets.putIfAbsent(
                        key, new Destination.InChapter(chapter.source.file(), "reference " + (key + 1))));
            }
        }
    }

    private int key(CSLItemData work) {
        return keys.computeIfAbsent(work, unused -> keys.size());
    }

    private List<CSLItemData> select(String selector, List<CSLItemData> cited, List<Work> offered, Position position) {
        Stream<CSLItemData> all = offered.stream().map(Work::item);
        return switch (selector) {
            case "*" -> Stream.concat(cited.stream(), all).toList();
            case "cited" -> cited;
            case "uncited" ->
                all.filter(work -> !library.cited().contains(work)).toList();
            default -> {
                List<CSLItemData> works = offered.stream()
                        .filter(work -> work.categories().contains(selector))
                        .map(Work::item)
                        .toList();
                if (works.isEmpty()) {
                    diagnostics.accept(DiagnosticCode.UNKNOWN_CITATION.warning(
                            position, "no citation data is in the category \"" + selector + "\""));
                }
                yield works;
            }
        };
    }

    /** Words all markers and entries. If the engine fails, they are given in plain words instead. */
    void format(CitationStyle style, Position position) {
        hanging = style.option("bibliography", "hanging-indent").equals("true");
        List<CSLItemData> works = new ArrayList<>();
        keys.forEach((work, key) ->
                works.add(new CSLItemDataBuilder(work).id(key.toString()).build()));
        try {
            Processor processor = new Processor(style, works);
            for (CitingChapter chapter : chapters) {
                for (Span.Citation marker : chapter.markers) {
                    List<Span.Citation.Cite> cites = marker.cites().stream()
                            .map(cite -> new Span.Citation.Cite(
                                    String.valueOf(
                                            key(library.find(cite.id(), chapter).item())),
                                    cite.annotation()))
                            .toList();
                    List<Span> text = processor.marker(cites, marker.position(), targets::get);
                    markers.putIfAbsent(marker, style.inNotes() ? List.of(new Span.Note(text)) : text);
                }
            }
            entries = processor.entries();
        } catch (IOException | RuntimeException failure) {
            diagnostics.accept(DiagnosticCode.BAD_CITATION.warning(
                    position,
                    "the citation style cannot format these works, so identifiers and titles are shown: "
                            + failure.getMessage()));
            markers.clear();
            entries = new LinkedHashMap<>();
            keys.forEach((work, key) -> entries.put(
                    key.toString(),
                    Entities.escape("[" + work.getId() + "] " + Objects.toString(work.getTitle(), ""))));
        }
    }

    List<Span> marker(Span.Citation marker) {
        String plain = marker.cites().stream()
                .map(cite -> cite.id() + (cite.annotation().isEmpty() ? "" : ", " + cite.annotation()))
                .collect(Collectors.joining("; ", "[", "]"));
        return markers.getOrDefault(marker, List.of(new Span.Text(plain, marker.position())));
    }

    /** Returns a list: numbered entries as items, and others as paragraphs. Markers lead to a work's first entry. */
    List<Element> list(Element.PlacedReferences list) {
        List<Element.Items.Item> items = new ArrayList<>();
        Set<Integer> works = selected.getOrDefault(list, Set.of());
        entries.forEach((id, html) -> {
            Integer key = Integer.valueOf(id);
            if (works.contains(key)) {
                EngineText.Entry entry = EngineText.entry(html, list.position());
                List<Span> text = new ArrayList<>(entry.text());
                if (anchored.add(key)) {
                    text.add(
                            0,
                            new Span.Anchor(
                                    List.of(Objects.requireNonNull(targets.get(key))
                                            .name()),
                                    List.of(),
                                    null));
                }
                Block.Paragraph.Role role =
                        entry.label().isEmpty() && hanging ? Block.Paragraph.Role.HANGING : Block.Paragraph.Role.PLAIN;
                items.add(new Element.Items.Item(entry.label(), List.of(new Element.Paragraph(text, role))));
            }
        });
        boolean numbered = items.stream()
                .anyMatch(item -> !Objects.requireNonNull(item.label()).isEmpty());
        return numbered
                ? List.of(new Element.Items(Block.ItemList.Kind.NUMBERS, items))
                : items.stream().flatMap(item -> item.body().stream()).toList();
    }
}
