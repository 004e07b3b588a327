package dev.podbind.internal.stages.fit;

import dev.podbind.Position;
import dev.podbind.internal.Lines;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.stages.resolve.ResolvedChapter;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds where a character first stands in the sources. It reads them only once it is asked. */
final class FirstUse extends TreeRewriter implements Function<String, Position> {
    private final List<ResolvedChapter> chapters;
    private final Map<Integer, Position> positions = new HashMap<>();

    FirstUse(List<ResolvedChapter> chapters) {
        this.chapters = chapters;
    }

    @Override
    public Position apply(String cluster) {
        if (positions.isEmpty()) {
            for (ResolvedChapter chapter : chapters) {
                chapter.text().rewrittenBy(this);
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
        return Position.of(chapters.get(0).source().file());
    }

    @Override
    protected Span span(Span span) {
        if (span instanceof Span.Text text) {
            record(text.text(), text.position());
        } else if (span instanceof Span.IndexEntry entry) {
            entry.terms().forEach(term -> record(term, entry.position()));
        }
        return span;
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
