package dev.podbind.internal.read.markdown;

import dev.podbind.Position;
import dev.podbind.internal.read.source.Source;
import java.util.List;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/** Finds where the nodes of one file stand. */
final class Positions {
    private final Source source;
    private final boolean hasSurrogates;

    Positions(Source source) {
        this.source = source;
        this.hasSurrogates = source.text().codePointCount(0, source.text().length())
                < source.text().length();
    }

    String file() {
        return source.name();
    }

    /** A node that the parser made up, such as an empty cell, is where its parent is. */
    Position of(Node node) {
        for (Node known = node; known != null; known = known.getParent()) {
            List<SourceSpan> spans = known.getSourceSpans();
            if (!spans.isEmpty()) {
                SourceSpan first = spans.get(0);
                SourceSpan last = spans.get(spans.size() - 1);
                return new Position(
                        file(),
                        first.getLineIndex() + 1,
                        column(first, 0),
                        last.getLineIndex() + 1,
                        column(last, last.getLength()));
            }
        }
        return Position.of(file());
    }

    /** Returns a node of one line as it was written, or "" for any other. */
    String written(Node node) {
        List<SourceSpan> spans = node.getSourceSpans();
        return spans.size() != 1
                ? ""
                : source.text()
                        .substring(
                                spans.get(0).getInputIndex(),
                                spans.get(0).getInputIndex() + spans.get(0).getLength());
    }

    /** The library counts UTF-16 units. Counting characters again for each node of a huge line would take quadratic time. */
    private int column(SourceSpan span, int offset) {
        int units = span.getColumnIndex() + offset;
        int end = span.getInputIndex() + offset;
        boolean counted = hasSurrogates
                && units < 1_000
                && units <= end
                && end <= source.text().length();
        return 1 + (counted ? source.text().codePointCount(end - units, end) : units);
    }
}
