package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import java.util.List;

/** All the text of a chapter. */
public record ChapterText(List<Span> title, List<Span> subtitle, List<Element> body) {
    public ChapterText {
        title = List.copyOf(title);
        subtitle = List.copyOf(subtitle);
        body = List.copyOf(body);
    }

    public ChapterText rewrittenBy(TreeRewriter rewriter) {
        return new ChapterText(rewriter.spans(title), rewriter.spans(subtitle), rewriter.elements(body));
    }

    public String plainTitle() {
        return Span.oneLine(Span.plain(title));
    }
}
