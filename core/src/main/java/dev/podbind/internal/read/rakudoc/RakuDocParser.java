package dev.podbind.internal.read.rakudoc;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.internal.read.rakudoc.eval.Evaluation;
import dev.podbind.internal.read.rakudoc.eval.ModuleFiles;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.util.List;
import java.util.function.Consumer;

/** Reads Pod6 and RakuDoc. Nothing in a source is run. */
public final class RakuDocParser {
    private RakuDocParser() {}

    /**
     * Reads a document, and recovers from each error in its markup.
     *
     * @throws dev.podbind.backend.Refusal if it is past one of the {@link Limits}
     */
    public static Document parse(
            Source source, Dialect dialect, Resources resources, Consumer<Diagnostic> diagnostics) {
        SourceFile module = ModuleFiles.beside(source.name(), resources, diagnostics);
        return Evaluation.of(SourceFile.read(source, dialect, diagnostics), module, dialect, resources, diagnostics);
    }

    /** Reads a document as {@link #parse} does. If it gives no summary, the comment on its main declaration is one. */
    public static Document parseWithSummary(
            Source source, Dialect dialect, Resources resources, Consumer<Diagnostic> diagnostics) {
        SourceFile file = SourceFile.read(source, dialect, diagnostics);
        SourceFile module = ModuleFiles.beside(source.name(), resources, diagnostics);
        Document document = Evaluation.of(file, module, dialect, resources, diagnostics);
        SourceFile code = module == null ? file : module;
        String summary = code.declarations().isEmpty() && code.usages().isEmpty() ? "" : MainDeclaration.summary(code);
        return summary.isEmpty() ? document : document.withSummary(plain(summary, source, resources));
    }

    /** The comment is also shown in its place, and its faults are reported there. */
    private static List<Span> plain(String markup, Source source, Resources resources) {
        Consumer<Diagnostic> ignored = fault -> {};
        Source line = new Source(Source.STANDARD_INPUT, "=SUBTITLE " + markup + "\n");
        Document read = Evaluation.of(
                SourceFile.read(line, Dialect.RAKUDOC, ignored), null, Dialect.RAKUDOC, resources, ignored);
        return List.of(new Span.Text(Span.plain(read.subtitle()), Position.of(source.name())));
    }
}
