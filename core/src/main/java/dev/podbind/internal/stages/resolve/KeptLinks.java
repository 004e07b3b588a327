package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.Memo;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A chapter's text with its links resolved. If each link still resolves as it did, the text need not be copied again. */
final class KeptLinks extends TreeRewriter {
    private final List<Span> written = new ArrayList<>();
    private final List<Span> resolved = new ArrayList<>();
    private @Nullable LinkResolver resolver;
    private final ChapterText text;

    private KeptLinks(ChapterText unresolved, LinkResolver first) {
        resolver = first;
        text = unresolved.rewrittenBy(this);
        resolver = null; // It holds the whole of its run's book.
    }

    static ChapterText resolve(IdentifiedChapter chapter, LinkResolver resolver, Memo memo) {
        if (!memo.keeps()) {
            return chapter.text().rewrittenBy(resolver);
        }
        String name = "links " + chapter.source().file();
        List<?> inputs = List.of(chapter.source(), chapter.text());
        KeptLinks kept = memo.find(name, inputs, KeptLinks.class, links -> links.hold(resolver), none -> {});
        if (kept == null) {
            kept = new KeptLinks(chapter.text(), resolver);
            memo.keep(name, inputs, kept, List.of());
        }
        return kept.text;
    }

    /** Resolving each link again also notes the places that it reaches, and repeats its warnings. */
    private boolean hold(LinkResolver now) {
        for (int i = 0; i < written.size(); i++) {
            if (!now.span(written.get(i)).equals(resolved.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected Span span(Span span) {
        Span result = Objects.requireNonNull(resolver).span(span);
        if (span instanceof Span.Link) {
            written.add(span);
            resolved.add(result);
        }
        return result;
    }
}
