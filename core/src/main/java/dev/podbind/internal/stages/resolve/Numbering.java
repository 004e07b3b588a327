package dev.podbind.internal.stages.resolve;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts numbers before a chapter's headings, and the chapter's own before the numbers that the document asked for. */
final class Numbering extends TreeRewriter {
    private final String prefix;
    private final Position position;
    private final Map<String, String> numberOfHeading = new HashMap<>();

    private Numbering(String label, Position position) {
        this.prefix = label.isEmpty() ? "" : label + ".";
        this.position = position;
    }

    /**
     * Numbers a chapter.
     *
     * @param label the chapter's number or letter; empty in a single document
     * @param depth how many levels of headings get numbers
     */
    static IdentifiedChapter apply(IdentifiedChapter chapter, String label, int depth) {
        Numbering numbering = new Numbering(label, Position.of(chapter.source().file()));
        if (depth > 0) {
            numbering.new Counter(depth).elements(chapter.text().body());
        }
        ChapterText text = chapter.text().rewrittenBy(numbering);
        Places places = chapter.places();
        List<Places.Listed> listed = new ArrayList<>();
        for (Places.Listed line : places.listed()) {
            Listing listing = line.listing();
            listed.add(new Places.Listed(
                    line.id(),
                    new Listing(
                            listing.tables(),
                            listing.level(),
                            numbering.numbered(line.id(), listing.text()),
                            listing.requested())));
        }
        return new IdentifiedChapter(
                chapter.source(),
                chapter.id(),
                chapter.titled(),
                text,
                new Places(
                        listed,
                        places.indexed(),
                        places.captions(),
                        places.characters(),
                        places.placesContents(),
                        places.placesIndex(),
                        places.placesBookLists()),
                chapter.names(),
                chapter.definitions(),
                chapter.referents());
    }

    @Override
    public void heading(Element.Heading heading) {
        emit(heading.withText(numbered(heading.id(), heading.text())));
    }

    @Override
    protected Span span(Span span) {
        return span instanceof Span.NumberStart start && start.takesChapter() ? new Span.Text(prefix, position) : span;
    }

    private List<Span> numbered(@Nullable String id, List<Span> text) {
        String number = numberOfHeading.get(id);
        List<Span> spans = new ArrayList<>(number == null ? List.of() : List.of(new Span.Text(number + " ", position)));
        spans.addAll(spans(text));
        return spans;
    }

    /** Counts the headings that are in the contents. One with a number of its own is counted, and keeps that. */
    private final class Counter extends TreeRewriter {
        private final int depth;
        private final List<Integer> levels = new ArrayList<>();
        private final List<Integer> counts = new ArrayList<>();

        Counter(int depth) {
            this.depth = depth;
        }

        @Override
        public void heading(Element.Heading heading) {
            emit(heading);
            Listing listing = heading.listing();
            if (listing == null
                    || !listing.tables().contains(Listing.MAIN)
                    || Span.plain(heading.text()).isBlank()) {
                return;
            }
            int count = 0;
            while (!levels.isEmpty() && levels.get(levels.size() - 1) >= heading.level()) {
                levels.remove(levels.size() - 1);
                count = counts.remove(counts.size() - 1);
            }
            levels.add(heading.level());
            counts.add(count + 1);
            if (counts.size() <= depth && heading.text().stream().noneMatch(Span.NumberStart.class::isInstance)) {
                numberOfHeading.put(
                        heading.id(),
                        prefix + counts.stream().map(String::valueOf).collect(Collectors.joining(".")));
            }
        }
    }
}
