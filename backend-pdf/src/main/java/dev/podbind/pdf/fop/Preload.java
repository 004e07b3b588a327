package dev.podbind.pdf.fop;

import dev.podbind.fonts.Face;
import dev.podbind.pdf.design.TextStyle;
import dev.podbind.pdf.design.Typefaces;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fop.fo.FOPropertyMapping;

/**
 * Loads FOP's tables and the usual fonts on another core, while the source is read. What fails here is loaded again
 * when it is needed, and so is reported then.
 */
final class Preload {
    private final Map<Face, EmbeddedFont> fonts = new ConcurrentHashMap<>();
    private final CompletableFuture<Void> done;

    Preload(Typefaces typefaces) {
        done = CompletableFuture.runAsync(() -> load(typefaces), work -> {
            Thread thread = new Thread(work, "podbind-preload");
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Must come before any other use of FOP, since two threads that initialise its classes might block each other. */
    void await() {
        done.exceptionally(failure -> null).join();
    }

    /** A font notes the glyphs that are drawn, so each serves one layout only. */
    EmbeddedFont font(Face face) {
        EmbeddedFont loaded = fonts.remove(face);
        return loaded == null ? new EmbeddedFont(face) : loaded;
    }

    private void load(Typefaces typefaces) {
        FopRun.newFactory().newFOUserAgent().getElementMappingRegistry();
        FOPropertyMapping.getGenericMappings();
        for (Face face : List.of(
                typefaces.prose().regular(),
                typefaces.code().regular(),
                typefaces.of(TextStyle.Role.HEADING).bold(),
                typefaces.prose().italic())) {
            fonts.computeIfAbsent(face, EmbeddedFont::new);
        }
    }
}
