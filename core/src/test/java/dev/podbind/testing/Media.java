package dev.podbind.testing;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Repertoire;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import dev.podbind.internal.stages.Pipeline;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.layout.Inline;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** Media for tests, and the way from a text to its layout. */
public final class Media {
    /** Shows everything, and takes HTML regions. */
    public static final Medium SCREEN = Medium.flowing(Repertoire.ANY).withRegions("html");

    /** Thirty columns of Latin-1 and bullets, with Greek in a fallback face. */
    public static final Medium NARROW_PAGE = Medium.paged(30, 0, (cluster, styles) -> {
                if (cluster.chars().allMatch(c -> c <= 0xff || c == '•' || c == '↪')) {
                    return Inline.Text.MAIN_FACE;
                }
                return cluster.chars().allMatch(c -> c >= 0x391 && c <= 0x3c9) ? "greek" : null;
            })
            .with(Medium.Trait.PRINTED, Medium.Trait.HIGHLIGHTS_CODE, Medium.Trait.TYPESETS_FORMULAS);

    public static final Medium MANUAL = Medium.flowing(Repertoire.ANY).with(Medium.Trait.MANUAL_PAGES);

    /** Has no files, whatever is asked for. */
    public static final Resources NO_FILES = new Resources() {
        @Override
        public Source text(String path, Position from) throws Unavailable {
            throw new Unavailable("no such file");
        }

        @Override
        public byte[] bytes(String path, Position from, int mostBytes) throws Unavailable {
            throw new Unavailable("no such file");
        }
    };

    private Media() {}

    public static Publication layOut(String file, byte[] bytes, Medium medium, Consumer<Diagnostic> diagnostics) {
        Document document = Readers.read(
                file, bytes, ReadOptions.as(file.endsWith(".pod") ? Dialect.POD : null), NO_FILES, diagnostics);
        return Pipeline.layOut(
                List.of(new ChapterSource(document, file, new ManualPage("a", "1"), NO_FILES, "")),
                OutputSettings.usual("test", Instant.EPOCH),
                medium,
                diagnostics);
    }
}
