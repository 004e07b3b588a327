package dev.podbind.internal.stages.assemble;

import dev.podbind.backend.Medium;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.stages.lower.LoweredChapter;
import dev.podbind.internal.stages.resolve.ResolvedBook;
import dev.podbind.internal.text.PlainText;
import dev.podbind.internal.text.language.Word;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Matter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Adds the lists of figures, tables and listings: as chapters after a book's contents, or as an article's first sections. */
final class CaptionLists {
    private CaptionLists() {}

    static List<LoweredChapter> addedTo(List<LoweredChapter> chapters, ResolvedBook book, Medium medium) {
        List<String> wanted = book.output().get(BookOptions.LISTS);
        if (wanted.isEmpty() || medium.has(Medium.Trait.TEXT_ONLY)) {
            return chapters;
        }
        List<LoweredChapter> lists = new ArrayList<>();
        for (String name : new LinkedHashSet<>(wanted)) {
            String upper = name.toUpperCase(Locale.ROOT);
            Block.Figure.Kind kind = Block.Figure.Kind.valueOf(upper.substring(0, upper.length() - 1));
            List<Contents.Entry> entries = chapters.stream()
                    .flatMap(one -> one.captions().getOrDefault(kind, List.of()).stream())
                    .toList();
            if (!entries.isEmpty()) {
                String id = book.idOfOwn("list of " + name);
                List<Inline> title = PlainText.line(book.wording().get(Word.valueOf("LIST_OF_" + upper)));
                lists.add(new LoweredChapter(
                        new Chapter(
                                id,
                                null,
                                0,
                                title,
                                List.of(),
                                true,
                                new ManualPage(id, "7"),
                                id,
                                List.of(new Contents(entries, false, kind)),
                                Matter.FRONT,
                                "",
                                book.language()),
                        title,
                        List.of(),
                        Map.of()));
            }
        }
        return book.output().book() ? inBook(chapters, lists) : List.of(inArticle(chapters.get(0), lists));
    }

    private static List<LoweredChapter> inBook(List<LoweredChapter> chapters, List<LoweredChapter> lists) {
        List<LoweredChapter> all = new ArrayList<>(chapters);
        all.addAll(
                (int) chapters.stream()
                        .takeWhile(one -> one.chapter().matter().isPreliminary())
                        .count(),
                lists);
        for (int i = 0; i < all.size(); i++) {
            all.set(i, changed(all.get(i), i + 1, all.get(i).chapter().blocks()));
        }
        return all;
    }

    private static LoweredChapter inArticle(LoweredChapter article, List<LoweredChapter> lists) {
        List<Block> blocks = new ArrayList<>();
        for (LoweredChapter list : lists) {
            blocks.add(new Block.Heading(list.chapter().id(), 1, 1, list.label()));
            blocks.addAll(list.chapter().blocks());
        }
        blocks.addAll(article.chapter().blocks());
        return changed(article, article.chapter().number(), blocks);
    }

    private static LoweredChapter changed(LoweredChapter lowered, int number, List<Block> blocks) {
        Chapter old = lowered.chapter();
        return new LoweredChapter(
                new Chapter(
                        old.id(),
                        old.part(),
                        number,
                        old.title(),
                        old.subtitle(),
                        old.titled(),
                        old.page(),
                        old.source(),
                        blocks,
                        old.matter(),
                        old.label(),
                        old.language()),
                lowered.label(),
                lowered.sections(),
                lowered.captions());
    }
}
