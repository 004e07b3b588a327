package dev.podbind.internal.passes;

import dev.podbind.Position;
import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.source.Lines;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds where a character first stands in the sources. It reads them only once it is asked. */
final class FirstUse extends Walker implements Function<String, Position> {
    private final List<Anchors> chapters;
    private final Map<Integer, Position> positions = new HashMap<>();

    FirstUse(List<Anchors> chapters, Medium medium) {
        super(medium);
        this.chapters = chapters;
    }

    @Override
    public Position apply(String cluster) {
        if (positions.isEmpty()) {
            for (Anchors chapter : chapters) {
                walk(chapter.chapter());
            }
        }
        // The source may hold the cluster composed or not.
        for (int codePoint : (cluster + Normalizer.normalize(cluster, Normalizer.Form.NFD))
                .codePoints()
                .toArray()) {
            Position position = positions.get(codePoint);
            if (position != null) {
                return position;
            }
        }
        return Position.of(chapters.get(0).chapter().draft().source());
    }

    @Override
    void span(Span span) {
        if (span instanceof Span.Text text) {
            record(text.text(), text.position());
        } else if (span instanceof Span.IndexEntry entry) {
            entry.terms().forEach(term -> record(term, entry.position()));
        }
    }

    private void record(String text, Position start) {
        Position known = start;
        int knownOffset = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int codePoint = text.codePointAt(i);
            if ((codePoint < ' ' || codePoint > '~') && !positions.containsKey(codePoint)) {
                known = start.line() == 0
                        ? start
                        : Lines.advance(known, text.substring(knownOffset, i), i - knownOffset);
                knownOffset = i;
                positions.put(codePoint, known);
            }
        }
    }
}
