package dev.podbind.internal.stages.resolve;

import dev.podbind.Position;
import dev.podbind.internal.document.NameLine;
import dev.podbind.internal.options.PathIndex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the chapter that a link to another document means. */
final class ChapterLookup {
    private final Map<String, IdentifiedChapter> byName = new HashMap<>();
    private final Map<String, List<IdentifiedChapter>> byAnyName = new HashMap<>();
    private final PathIndex<IdentifiedChapter> byPath = new PathIndex<>();
    private final Map<String, IdentifiedChapter> byLabel = new HashMap<>();
    private final List<IdentifiedChapter> chapters;
    private @Nullable SymbolLookup symbols;

    ChapterLookup(List<IdentifiedChapter> chapters) {
        this.chapters = chapters;
        for (IdentifiedChapter chapter : chapters) {
            byName.putIfAbsent(chapter.source().page().name(), chapter);
            addName(chapter.source().page().name(), chapter);
        }
        for (IdentifiedChapter chapter : chapters) {
            byName.putIfAbsent(chapter.text().plainTitle(), chapter);
            byPath.add(chapter.source().file(), chapter);
            chapter.names().labels().forEach(label -> byLabel.putIfAbsent(label, chapter));
            NameLine line = NameLine.of(chapter.source().document().body());
            for (String name : line == null ? List.<String>of() : line.each()) {
                addName(name, chapter);
            }
        }
    }

    private void addName(String name, IdentifiedChapter chapter) {
        byAnyName.computeIfAbsent(name, unused -> new ArrayList<>()).add(chapter);
    }

    /** Finds {@code Tea::Pot}, {@code perlfunc}, {@code intro.rakudoc}, or a name that a NAME section lists. */
    @Nullable
    IdentifiedChapter page(String name) {
        IdentifiedChapter found = byName.containsKey(name) ? byName.get(name) : byPath.page(name);
        return found != null ? found : manual(name, "");
    }

    /** Finds a page in a section of the manual, or in any if that is empty. "3" is also "3pm", and "3ssl" also "3". */
    @Nullable
    IdentifiedChapter manual(String name, String number) {
        for (IdentifiedChapter chapter : byAnyName.getOrDefault(name, List.of())) {
            String section = chapter.source().page().section();
            if (section.startsWith(number) || number.startsWith(section)) {
                return chapter;
            }
        }
        return null;
    }

    @Nullable
    IdentifiedChapter location(String path, Position from) {
        return byPath.location(path, from);
    }

    /** Returns the first chapter that has an anchor of this name. */
    @Nullable
    IdentifiedChapter withLabel(String name) {
        return byLabel.get(name);
    }

    /** Returns the types and routines, which are gathered only if a link asks for one. */
    SymbolLookup symbols() {
        if (symbols == null) {
            symbols = new SymbolLookup(chapters, this);
        }
        return symbols;
    }
}
