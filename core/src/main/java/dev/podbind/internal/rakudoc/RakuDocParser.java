package dev.podbind.internal.rakudoc;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.rakudoc.code.SourceFile;
import dev.podbind.internal.rakudoc.eval.Evaluation;
import dev.podbind.internal.source.Resources;
import dev.podbind.internal.source.Source;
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
        return Evaluation.of(SourceFile.read(source, dialect, diagnostics), dialect, resources, diagnostics);
    }
}
