package dev.podbind.internal.stages.lower;

import dev.podbind.Diagnostic;
import dev.podbind.backend.Medium;
import dev.podbind.internal.Memo;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.stages.resolve.Places;
import dev.podbind.internal.stages.resolve.ResolvedBook;
import dev.podbind.internal.stages.resolve.ResolvedChapter;
import dev.podbind.internal.text.PlainText;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The entrance of this stage. Several threads may each lower a chapter of one book. */
public final class Lowering {
    private Lowering() {}

    /** A chapter depends on the rest of the book only through which of its ids are reached, and which others are taken. */
    private record Kept(LoweredChapter chapter, Predicate<Set<String>> reached, Predicate<Set<String>> ids) {}

    public static LoweredChapter lower(
            ResolvedChapter chapter, ResolvedBook book, Medium medium, Memo memo, Consumer<Diagnostic> diagnostics) {
        if (!memo.keeps() || chapter.places().placesBookLists()) {
            return lowered(chapter, book, medium, diagnostics);
        }
        String name = "lowered " + chapter.source().file();
        List<?> inputs = List.of(chapter, book.language(), book.generated());
        Kept kept = memo.find(
                name,
                inputs,
                Kept.class,
                one -> one.reached().test(book.reached()) && one.ids().test(book.ids()),
                diagnostics);
        if (kept == null) {
            AskedSet ids = new AskedSet(book.ids());
            AskedSet reached = new AskedSet(book.reached());
            List<Diagnostic> said = new ArrayList<>();
            ResolvedBook watched =
                    new ResolvedBook(book.output(), book.chapters(), book.language(), ids, reached, book.generated());
            kept = new Kept(lowered(chapter, watched, medium, said::add), reached.answersAlike(), ids.answersAlike());
            said.forEach(diagnostics);
            memo.keep(name, inputs, kept, said);
        }
        return kept.chapter();
    }

    private static LoweredChapter lowered(
            ResolvedChapter chapter, ResolvedBook book, Medium medium, Consumer<Diagnostic> diagnostics) {
        TextLowering text = new TextLowering(
                chapter, book, medium, new Embeds(chapter.source().resources(), diagnostics));
        ResolvedChapter.Part part = chapter.part();
        // A title may hold only characters that are never shown.
        List<Inline> title = text.title(chapter.text().title());
        Chapter lowered = new Chapter(
                chapter.id(),
                part == null
                        ? null
                        : new Chapter.Part(
                                part.id(),
                                part.number(),
                                PlainText.line(
                                        book.output().settings().words().namesParts()
                                                ? part.title()
                                                : book.wording().translate(part.title()))),
                chapter.number(),
                title.isEmpty() ? PlainText.line(chapter.source().page().name()) : title,
                text.title(chapter.text().subtitle()),
                chapter.titled(),
                chapter.source().page(),
                chapter.source().file(),
                new BlockLowering(chapter, book, text, medium, diagnostics).chapter(),
                chapter.source().matter(),
                chapter.label(),
                book.languageOf(chapter));
        List<Contents.Entry> sections = ChapterOutline.of(chapter.places(), Listing.MAIN, Set.of(), text);
        Map<Block.Figure.Kind, List<Contents.Entry>> captions = new EnumMap<>(Block.Figure.Kind.class);
        for (Places.Caption caption : chapter.places().captions()) {
            captions.computeIfAbsent(caption.kind(), unused -> new ArrayList<>())
                    .add(new Contents.Entry(
                            Contents.Kind.SECTION,
                            caption.id(),
                            caption.number(),
                            text.label(caption.text()),
                            List.of()));
        }
        return new LoweredChapter(lowered, text.label(chapter.text().title()), sections, captions);
    }
}
