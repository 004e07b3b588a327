package dev.podbind.internal.content.citations;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.internal.stages.resolve.ChapterText;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Decides which chapters share a bibliography, and puts the markers and lists into their text. */
final class BookCitations {
    private final List<CitingChapter> chapters = new ArrayList<>();
    private final Consumer<Diagnostic> diagnostics;

    BookCitations(List<ChapterSource> sources, Consumer<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
        for (ChapterSource source : sources) {
            Element.Bibliography settings = Citations.settings(source.document());
            if (settings != null) {
                chapters.add(new CitingChapter(source, settings, diagnostics));
            }
        }
    }

    /** Returns the new documents by their files. */
    Map<String, Document> settle(boolean bound) {
        Library library = new Library(chapters, diagnostics);
        Map<String, Document> settled = new HashMap<>();
        for (List<CitingChapter> group :
                bound ? groups() : chapters.stream().map(List::of).toList()) {
            CitingChapter first = group.get(0);
            boolean automatic = !first.markers.isEmpty()
                    && group.stream().allMatch(chapter -> chapter.lists.isEmpty())
                    && !Boolean.FALSE.equals(first.settings.list().wanted());
            List<Element> end = automatic ? automaticList(first) : List.of();
            ReferenceLists lists = new ReferenceLists(group, library, diagnostics);
            if (!first.holdsOnlyData()) {
                CitingChapter styled = Stream.concat(
                                group.stream(), chapters.stream().filter(chapter -> bound || chapter.markers.isEmpty()))
                        .filter(chapter -> !chapter.settings.style().isEmpty()
                                || !chapter.settings.locale().isEmpty())
                        .findFirst()
                        .orElse(first);
                lists.format(
                        CitationStyle.of(styled.settings, styled.source.resources(), diagnostics),
                        styled.settings.position());
            }
            group.forEach(
                    chapter -> settled.put(chapter.source.file(), rewritten(chapter.source.document(), end, lists)));
        }
        return settled;
    }

    /**
     * A chapter that places a list gathers the citations since the last such chapter. Those after the last list join it if
     * its chapter cites nothing itself, and else each has a list of its own.
     */
    private List<List<CitingChapter>> groups() {
        List<List<CitingChapter>> groups = new ArrayList<>();
        List<CitingChapter> waiting = new ArrayList<>();
        List<CitingChapter> last = null;
        for (CitingChapter chapter : chapters) {
            if (chapter.holdsOnlyData() || chapter.wantsOwnList()) {
                groups.add(List.of(chapter));
            } else if (chapter.lists.isEmpty()) {
                waiting.add(chapter);
            } else if (last != null && waiting.isEmpty() && chapter.markers.isEmpty()) {
                last.add(chapter);
            } else {
                last = new ArrayList<>(waiting);
                last.add(chapter);
                groups.add(last);
                waiting.clear();
            }
        }
        if (last != null && last.get(last.size() - 1).markers.isEmpty()) {
            last.addAll(waiting);
        } else {
            waiting.forEach(chapter -> groups.add(List.of(chapter)));
        }
        return groups;
    }

    private static List<Element> automaticList(CitingChapter chapter) {
        Document document = chapter.source.document();
        Position position = Position.of(chapter.source.file());
        String title = chapter.settings.list().caption();
        boolean added = title.isEmpty();
        if (added) {
            title = "References";
            List<String> headings = document.body().stream()
                    .flatMap(element -> element instanceof Element.Heading heading && heading.level() == 1
                            ? Stream.of(Span.plain(heading.text()))
                            : Stream.empty())
                    .toList();
            boolean capitals = !headings.isEmpty()
                    && headings.stream().allMatch(text -> text.equals(text.toUpperCase(Locale.ROOT)));
            title = capitals ? title.toUpperCase(Locale.ROOT) : title;
        }
        Element.PlacedReferences list = new Element.PlacedReferences(List.of("cited"), position);
        chapter.lists.add(list);
        Span.Text text = new Span.Text(title, position);
        return List.of(new Element.Heading(1, List.of(added ? new Span.AddedWord(text) : text)), list);
    }

    private static Document rewritten(Document document, List<Element> end, ReferenceLists lists) {
        TreeRewriter writer = new TreeRewriter() {
            @Override
            protected Span span(Span span) {
                // The names in a marker are not to be hyphenated.
                return span instanceof Span.Citation marker
                        ? new Span.Styled(Style.UNHYPHENATED, lists.marker(marker))
                        : span;
            }

            @Override
            public void placedReferences(Element.PlacedReferences list) {
                lists.list(list).forEach(this::emit);
            }

            @Override
            public void bibliography(Element.Bibliography settings) {
                // It has done its work.
            }
        };
        List<Element> body = new ArrayList<>(document.body());
        body.addAll(end);
        ChapterText text = new ChapterText(document.title(), document.subtitle(), body).rewrittenBy(writer);
        return document.withText(text.title(), text.subtitle(), text.body());
    }
}
