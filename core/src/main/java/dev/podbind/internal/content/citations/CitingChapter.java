package dev.podbind.internal.content.citations;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.content.citations.data.Work;
import dev.podbind.internal.content.citations.data.Works;
import dev.podbind.internal.document.CitationData;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.internal.stages.resolve.ChapterText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A chapter with what it cites, the lists that it places, and the works that its own data describes. */
final class CitingChapter {
    final ChapterSource source;
    final Element.Bibliography settings;
    final List<Span.Citation> markers = new ArrayList<>();
    final List<Element.PlacedReferences> lists = new ArrayList<>();
    final Map<String, Work> works = new LinkedHashMap<>();

    CitingChapter(ChapterSource source, Element.Bibliography settings, Consumer<Diagnostic> diagnostics) {
        this.source = source;
        this.settings = settings;
        TreeRewriter finder = new TreeRewriter() {
            @Override
            protected Span span(Span span) {
                if (span instanceof Span.Citation marker) {
                    markers.add(marker);
                }
                return span;
            }

            @Override
            public void placedReferences(Element.PlacedReferences list) {
                lists.add(list);
            }
        };
        Document document = source.document();
        new ChapterText(document.title(), document.subtitle(), document.body()).rewrittenBy(finder);
        for (CitationData data : settings.data()) {
            Works.read(data, diagnostics).forEach(work -> add(work, diagnostics));
        }
    }

    private void add(Work work, Consumer<Diagnostic> diagnostics) {
        Work earlier = works.putIfAbsent(work.id(), work);
        Limits.WORKS.check(works.size(), work.position());
        if (earlier != null && earlier.item().equals(work.item())) {
            List<String> both = Stream.concat(earlier.categories().stream(), work.categories().stream())
                    .distinct()
                    .toList();
            works.put(work.id(), new Work(earlier.item(), earlier.position(), both));
        } else if (earlier != null) {
            diagnostics.accept(DiagnosticCode.BAD_CITATION.warning(
                    work.position(),
                    "this entry is left out: the one at line "
                            + earlier.position().line() + " has the identifier \"" + work.id() + "\" too"));
        }
    }

    /** Whether it asks for a list of its own, with {@code :auto-citations}. */
    boolean wantsOwnList() {
        return Boolean.TRUE.equals(settings.list().wanted()) && lists.isEmpty();
    }

    boolean holdsOnlyData() {
        return markers.isEmpty() && lists.isEmpty();
    }
}
