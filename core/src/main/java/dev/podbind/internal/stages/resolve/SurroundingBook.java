package dev.podbind.internal.stages.resolve;

import dev.podbind.backend.Medium;
import dev.podbind.internal.Memo;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.text.language.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The book around an output that holds only one of its chapters, such as a man page. With it, that chapter's figures have
 * the numbers that they have in the book, and it can name those of the others. The book is resolved only once that is needed.
 */
public final class SurroundingBook {
    public static final SurroundingBook NONE = new SurroundingBook(List.of());

    /** The chapters as they would be in one output, and their numbers by their files. */
    record Whole(List<IdentifiedChapter> chapters, BookReferents referents, Map<String, String> labels) {}

    private final List<ChapterSource> sources;
    private final Map<String, Whole> byFormat = new HashMap<>();

    public SurroundingBook(List<ChapterSource> sources) {
        this.sources = sources;
    }

    Whole whole(OutputSettings page, Medium medium) {
        if (sources.isEmpty()) {
            return new Whole(List.of(), new BookReferents(List.of()), Map.of());
        }
        synchronized (this) {
            return byFormat.computeIfAbsent(page.format(), unused -> read(page, medium));
        }
    }

    private Whole read(OutputSettings page, Medium medium) {
        OutputSettings book =
                new OutputSettings(page.format(), page.settings(), "", false, page.modified(), null, page.neighbours());
        List<ChapterSource> all =
                sources.stream().map(source -> Conditions.settle(source, book)).toList();
        List<String> labels = Resolver.labels(all, book);
        Map<String, String> byFile = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            byFile.put(all.get(i).file(), labels.get(i));
        }
        List<IdentifiedChapter> chapters = Resolver.identify(
                all, labels, false, book, medium, new Ids(Set.of()), Wording.of("en"), Memo.NONE, ignored -> {});
        return new Whole(chapters, new BookReferents(chapters), byFile);
    }
}
