package dev.podbind.internal.read.html;

import dev.podbind.Position;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import java.util.List;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** What the document around some HTML says of it. The defaults are those of a region in Pod or RakuDoc. */
interface Surroundings {
    Position positionOf(Node node);

    /** Returns where a link leads, or null if it is shown as text. A path or a fragment is the author's site's. */
    default @Nullable Destination destination(String target) {
        return target.contains("://") || target.startsWith("mailto:") ? new Destination.Url(target) : null;
    }

    default String picture(String source) {
        return source;
    }

    /** The headings of a region are no part of the document's outline. */
    default Element heading(int level, List<Span> text, List<String> ids) {
        return new Element.Heading(Math.max(2, level), text, ids, null);
    }

    /** Returns the text that a tag stands in for, or null if it is HTML. */
    default @Nullable List<Span> spansAt(org.jsoup.nodes.Element tag) {
        return null;
    }

    /** Returns the blocks that a tag stands in for, or null if it is HTML. */
    default @Nullable List<Element> blocksAt(org.jsoup.nodes.Element tag) {
        return null;
    }
}
