package dev.podbind.internal.stages.fit;

import dev.podbind.backend.Medium;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Target;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses how each link gives its page on paper. "On page 76" follows a title or a label, ends a clause, or stands within
 * brackets. The author's own words in the middle of a sentence read better with "(page 76)".
 */
final class PageReferences extends LayoutRewriter {
    private final boolean hasPhrase;

    /** A language without a phrase such as "on page" uses brackets wherever it can. */
    PageReferences(Medium medium, boolean hasPhrase) {
        super(medium);
        this.hasPhrase = hasPhrase;
    }

    @Override
    List<Inline> text(List<Inline> text, int columns) {
        if (text.stream().noneMatch(inline -> inline instanceof Inline.Link || inline instanceof Inline.Note)) {
            return text;
        }
        List<Inline> worded = new ArrayList<>(text.size());
        int depth = 0;
        for (Inline inline : text) {
            if (inline instanceof Inline.Text run && !run.styles().monospaced()) {
                for (char c : run.text().toCharArray()) {
                    depth = Math.max(0, depth + ("([（".indexOf(c) >= 0 ? 1 : ")]）".indexOf(c) >= 0 ? -1 : 0));
                }
            } else if (inline instanceof Inline.Link link
                    && link.target() instanceof Target.Internal place
                    && place.onPaper() != Target.PageReference.NONE) {
                boolean inWords = depth > 0
                        || (hasPhrase
                                && (place.onPaper() == Target.PageReference.IN_WORDS
                                        || endsClause(text, worded.size())));
                inline = new Inline.Link(
                        new Target.Internal(
                                place.id(), inWords ? Target.PageReference.IN_WORDS : Target.PageReference.IN_BRACKETS),
                        link.content());
            }
            worded.add(aside(inline));
        }
        return worded;
    }

    private static boolean endsClause(List<Inline> text, int link) {
        for (int i = link + 1; i < text.size(); i++) {
            if (text.get(i) instanceof Inline.Text run) {
                return ".;:!?".indexOf(run.text().charAt(0)) >= 0;
            }
        }
        return true;
    }
}
