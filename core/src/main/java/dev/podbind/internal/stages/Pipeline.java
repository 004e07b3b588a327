package dev.podbind.internal.stages;

import dev.podbind.Diagnostic;
import dev.podbind.backend.Medium;
import dev.podbind.internal.Memo;
import dev.podbind.internal.Workers;
import dev.podbind.internal.content.citations.Citations;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.stages.assemble.Assembler;
import dev.podbind.internal.stages.fit.Fitting;
import dev.podbind.internal.stages.lower.Lowering;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.internal.stages.resolve.Conditions;
import dev.podbind.internal.stages.resolve.ResolvedBook;
import dev.podbind.internal.stages.resolve.Resolver;
import dev.podbind.internal.stages.resolve.SurroundingBook;
import dev.podbind.layout.Publication;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes documents into one publication for one medium. */
public final class Pipeline {
    private Pipeline() {}

    /** Lays out one or more documents. With several, {@code diagnostics} is called from several threads. */
    public static Publication layOut(
            List<ChapterSource> sources, OutputSettings output, Medium medium, Consumer<Diagnostic> diagnostics) {
        return layOut(sources, output, medium, SurroundingBook.NONE, Memo.NONE, diagnostics);
    }

    /** Lays out a whole book, or one chapter of the book that is around it. The memo must be of a run with these options. */
    public static Publication layOut(
            List<ChapterSource> sources,
            OutputSettings output,
            Medium medium,
            SurroundingBook around,
            Memo earlier,
            Consumer<Diagnostic> diagnostics) {
        Memo memo = earlier.within(output.format() + " " + output.alone() + " " + output.bookName());
        List<ChapterSource> shown = new ArrayList<>();
        for (ChapterSource source : sources) {
            shown.add(Conditions.settle(source, output, memo));
        }
        List<ChapterSource> cited = Citations.settle(shown, true, diagnostics);
        ResolvedBook book = Resolver.resolve(cited, output, medium, around, memo, diagnostics);
        Publication assembled = Assembler.assemble(
                book,
                Workers.map(book.chapters(), chapter -> Lowering.lower(chapter, book, medium, memo, diagnostics)),
                medium);
        return Fitting.fit(assembled, book, medium, memo, diagnostics);
    }
}
