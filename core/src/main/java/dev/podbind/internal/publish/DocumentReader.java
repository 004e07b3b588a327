package dev.podbind.internal.publish;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.pod.PodParser;
import dev.podbind.internal.rakudoc.RakuDocParser;
import dev.podbind.internal.source.Decoder;
import dev.podbind.internal.source.Dialects;
import dev.podbind.internal.source.Resources;
import dev.podbind.internal.source.Source;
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
        Source source = Decoder.decode(name, bytes, diagnostics);
        Dialect actual = dialect != null ? dialect : Dialects.of(source);
        return actual == Dialect.POD
                ? PodParser.parse(source, diagnostics)
                : RakuDocParser.parse(source, actual, resources, diagnostics);
    }
}
