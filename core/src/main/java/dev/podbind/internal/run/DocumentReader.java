package dev.podbind.internal.run;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.read.pod.PodParser;
import dev.podbind.internal.read.rakudoc.RakuDocParser;
import dev.podbind.internal.read.source.Decoder;
import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads bytes as a document of any dialect. */
public final class DocumentReader {
    private DocumentReader() {}

    /**
     * Decodes and parses a file.
     *
     * @param dialect null to tell it from the name and the content
     * @throws Refusal if it is not text, or is past a limit
     */
    public static Document read(
            String name,
            byte[] bytes,
            @Nullable Dialect dialect,
            Resources resources,
            Consumer<Diagnostic> diagnostics) {
        return read(Decoder.decode(name, bytes, diagnostics), dialect, resources, Map.of(), diagnostics);
    }

    /** Parses a file of a project whose Pod has these further commands for Pod::Weaver, with their headings. */
    static Document read(
            Source source,
            @Nullable Dialect dialect,
            Resources resources,
            Map<String, String> collected,
            Consumer<Diagnostic> diagnostics) {
        Dialect actual = dialect != null ? dialect : Dialects.of(source);
        return actual == Dialect.POD
                ? PodParser.parse(source, resources, collected, diagnostics)
                : RakuDocParser.parseWithSummary(source, actual, resources, diagnostics);
    }

    /** Decodes and parses a file, taking Pod as Perl's own tools do. */
    public static Document readStrictly(
            String name, byte[] bytes, Resources resources, Consumer<Diagnostic> diagnostics) {
        Source source = Decoder.decode(name, bytes, diagnostics);
        Dialect dialect = Dialects.of(source);
        return dialect == Dialect.POD
                ? PodParser.parseStrictly(source, diagnostics)
                : RakuDocParser.parseWithSummary(source, dialect, resources, diagnostics);
    }
}
