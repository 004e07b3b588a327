package dev.podbind.internal.stages.assemble;

import dev.podbind.backend.Medium;
import dev.podbind.internal.Limits;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.stages.lower.LoweredChapter;
import dev.podbind.internal.stages.resolve.Places;
import dev.podbind.internal.stages.resolve.ResolvedBook;
import dev.podbind.internal.stages.resolve.ResolvedChapter;
import dev.podbind.internal.text.language.IndexSorter;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Matter;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.Publication;
import dev.podbind.theme.Theme;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The entrance of this stage. */
public final class Assembler {
    private static final int MANY_CHAPTERS = 40;

    private Assembler() {}

    /** Puts together the lowered chapters of a book, which are in its order. */
    public static Publication assemble(ResolvedBook book, List<LoweredChapter> lowered, Medium medium) {
        boolean isBook = book.output().book();
        FrontMatter front = new FrontMatter(book);
        Metadata metadata = front.metadata();
        List<Chapter> preliminary = new ArrayList<>();
        List<Chapter> chapters = new ArrayList<>();
        List<Contents.Entry> entries = new ArrayList<>();
        boolean imprinted = book.generated().titlePage()
                && !metadata.details().publisher().isEmpty()
                && lowered.get(0).chapter().matter() != Matter.IMPRINT
                && isBook;
        for (LoweredChapter one : CaptionLists.addedTo(lowered, book, medium)) {
            Chapter chapter = one.chapter();
            if (chapter.matter().isPreliminary()) {
                preliminary.add(chapter);
                continue;
            }
            chapters.add(chapter);
            entries.add(new Contents.Entry(
                    Contents.Kind.CHAPTER,
                    chapter.id(),
                    chapter.label(),
                    one.label(),
                    isBook ? one.sections() : List.of()));
            entries.addAll(isBook ? List.of() : one.sections());
        }
        List<Contents.Entry> outline = isBook ? Outline.inParts(chapters, entries) : entries;
        List<Contents.Entry> listed = isBook ? outline : outline.subList(1, outline.size());
        int depth = book.output().get(BookOptions.CONTENTS_DEPTH).orElse(chapters.size() > MANY_CHAPTERS ? 1 : 2);
        boolean captioned = !isBook
                && !book.chapters()
                        .get(0)
                        .source()
                        .document()
                        .contents()
                        .caption()
                        .isEmpty();
        if (imprinted) {
            preliminary.add(0, front.imprint(metadata, book.idOfOwn("imprint")));
        }
        chapters.addAll(0, preliminary);
        Theme theme = medium.has(Medium.Trait.THEMED) ? book.output().settings().theme() : null;
        return new Publication(
                metadata,
                front.labels(),
                isBook,
                book.generated().titlePage()
                        ? front.titlePage(metadata, imprinted, theme == null ? null : theme.logo())
                        : null,
                book.generated().contents() && !listed.isEmpty()
                        ? new Contents(Outline.cut(listed, depth, requested(book)), captioned)
                        : null,
                new Contents(outline),
                chapters,
                book.generated().index() ? index(book) : null,
                theme != null && medium.has(Medium.Trait.RUNNING_HEADS)
                        ? RunningText.of(theme.page(), metadata)
                        : null);
    }

    /** Returns the ids of the lines that authors asked for with {@code :toc}, unless the user has set the depth. */
    private static Set<String> requested(ResolvedBook book) {
        Set<String> ids = new HashSet<>();
        for (ResolvedChapter chapter : book.chapters()) {
            for (Places.Listed line : chapter.places().listed()) {
                if (line.listing().requested()) {
                    ids.add(line.id());
                }
            }
        }
        return book.output().get(BookOptions.CONTENTS_DEPTH).isPresent() ? Set.of() : ids;
    }

    private static Index index(ResolvedBook book) {
        IndexSorter sorter = new IndexSorter(book.language(), book.wording(), book.idsForOwn("book-index"));
        for (ResolvedChapter chapter : book.chapters()) {
            String title = chapter.text().plainTitle();
            for (Places.Indexed entry : chapter.places().indexed()) {
                sorter.add(
                        entry.entry(),
                        Limits.LEVEL.most(),
                        entry.id(),
                        book.output().book() && !entry.section().equals(title)
                                ? title + ": " + entry.section()
                                : entry.section());
            }
        }
        return sorter.index();
    }
}
