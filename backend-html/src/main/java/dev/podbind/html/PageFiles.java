package dev.podbind.html;

import dev.podbind.layout.Chapter;
import dev.podbind.layout.Publication;
import dev.podbind.xhtml.DivisionWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Names the files of a site's parts, chapters and index. No two share a name, in any letter case. */
final class PageFiles {
    private final Map<String, String> files = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>(Set.of("index"));
    private final Set<String> chapterNames = new HashSet<>();

    private PageFiles() {}

    /** Returns the file of each division by its id, where each chapter asks for the given name. */
    static Map<String, String> of(Publication publication, Function<Chapter, String> nameOf) {
        PageFiles names = new PageFiles();
        for (Chapter chapter : publication.chapters()) {
            names.chapterNames.add(nameOf.apply(chapter).toLowerCase(Locale.ROOT));
        }
        int parts = 0;
        for (Chapter chapter : publication.chapters()) {
            if (chapter.part() != null) {
                names.add(chapter.part().id(), "part-" + ++parts, false);
            }
            if (!chapter.matter().isPreliminary() && !nameOf.apply(chapter).isEmpty()) {
                names.add(chapter.id(), nameOf.apply(chapter), true);
            }
        }
        if (publication.index() != null) {
            names.add(DivisionWriter.INDEX, "book-index", false);
        }
        return names.files;
    }

    private void add(String id, String stem, boolean chaptersOwn) {
        String name = stem;
        for (int number = 2; !claim(name.toLowerCase(Locale.ROOT), chaptersOwn && number == 2); number++) {
            name = stem + "-" + number;
        }
        files.put(id, name + Page.SUFFIX);
    }

    /** A name that podbind makes up gives way to a chapter's own. */
    private boolean claim(String name, boolean chaptersOwn) {
        return (chaptersOwn || !chapterNames.contains(name)) && taken.add(name);
    }
}
