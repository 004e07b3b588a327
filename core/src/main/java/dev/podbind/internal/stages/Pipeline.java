package dev.podbind.internal.stages;

import dev.podbind.Diagnostic;
import dev.podbind.backend.Medium;
import dev.podbind.internal.Workers;
import dev.podbind.internal.content.citations.Citations;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.stages.assemble.Assembler;
import dev.podbind.internal.stages.fit.Fitting;
import dev.podbind.internal.stages.lower.Lowering;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.internal.stages.resolve.ResolvedBook;
import dev.podbind.internal.stages.resolve.Resolver;
import dev.podbind.layout.Publication;
import java.util.List;
import java.util.function.Consumer;

/** Makes documents into one publication for one medium. */
public final class Pipeline {
    private Pipeline() {}

    /** Lays out one or more documents. With several, {@code diagnostics} is called from several threads. */
    public static Publication layOut(
            List<ChapterSource> sources, OutputSettings output, Medium medium, Consumer<Diagnostic> diagnostics) {
        List<ChapterSource> cited = Citations.settle(sources, true, diagnostics);
        ResolvedBook book = Resolver.resolve(cited, output, medium, diagnostics);
        Publication assembled = Assembler.assemble(
                book,
                Workers.map(book.chapters(), chapter -> Lowering.lower(chapter, book, medium, diagnostics)),
                medium);
        return Fitting.fit(assembled, book, medium, diagnostics);
    }
}
