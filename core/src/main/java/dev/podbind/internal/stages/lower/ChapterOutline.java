package dev.podbind.internal.stages.lower;

import dev.podbind.internal.stages.resolve.Places;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Builds a chapter's tables of contents. */
final class ChapterOutline {
    private ChapterOutline() {}

    /** Returns the chapter's lines of one table, nested by their levels. */
    static List<Contents.Entry> of(Places places, String table, Set<Integer> levels, TextLowering text) {
        Deque<Places.Listed> lines = new ArrayDeque<>();
        for (Places.Listed listed : places.listed()) {
            if (listed.listing().tables().contains(table)
                    && (levels.isEmpty() || levels.contains(listed.listing().level()))) {
                lines.add(listed);
            }
        }
        return below(Integer.MIN_VALUE, lines, text);
    }

    private static List<Contents.Entry> below(int level, Deque<Places.Listed> lines, TextLowering text) {
        List<Contents.Entry> entries = new ArrayList<>();
        while (!lines.isEmpty() && lines.element().listing().level() > level) {
            Places.Listed line = lines.remove();
            List<Inline> label = text.label(line.listing().text());
            entries.add(new Contents.Entry(
                    Contents.Kind.SECTION,
                    line.id(),
                    "",
                    label,
                    below(line.listing().level(), lines, text)));
        }
        return entries;
    }
}
