package dev.podbind.internal.read.rakudoc;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.code.SourceFile;
import dev.podbind.internal.read.rakudoc.eval.Evaluation;
import dev.podbind.internal.read.rakudoc.eval.ModuleFiles;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.internal.read.source.Source;
import java.util.List;
import java.util.function.Consumer;

/** Reads a file of Pod6 or RakuDoc together with the module beside it. */
final class RakuDocParser {
    private RakuDocParser() {}

    /** If the document gives no summary, the comment on its main declaration is one. */
    static Document parse(Source source, Dialect dialect, Reader.Context context) {
        SourceFile file = ImportedMain.added(SourceFile.read(source, dialect, context.diagnostics()), source, context);
        SourceFile module = ModuleFiles.beside(source, context);
        SourceFile code = module == null ? file : module;
        Document document = Evaluation.of(file, module, dialect, context, context.diagnostics());
        document = document.withFacts(document.facts().withPackages(code.packages()));
        String summary = code.declarations().isEmpty() && code.usages().isEmpty() ? "" : MainDeclaration.summary(code);
        return summary.isEmpty() ? document : document.withSummary(plain(summary, source, context));
    }

    /** The comment is also shown in its place, and its faults are reported there. */
    private static List<Span> plain(String markup, Source source, Reader.Context context) {
        Consumer<Diagnostic> ignored = fault -> {};
        Source line = new Source(Source.STANDARD_INPUT, "=SUBTITLE " + markup + "\n");
        Document read =
                Evaluation.of(SourceFile.read(line, Dialect.RAKUDOC, ignored), null, Dialect.RAKUDOC, context, ignored);
        return List.of(new Span.Text(Span.plain(read.subtitle()), Position.of(source.name())));
    }
}
