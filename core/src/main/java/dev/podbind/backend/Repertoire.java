package dev.podbind.backend;

import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import org.jspecify.annotations.Nullable;

/** Which characters a medium can show, and in which face. It is not asked about ASCII, U+00A0 or U+00AD. */
@FunctionalInterface
public interface Repertoire {
    /** The repertoire of a medium that leaves fonts to the reader. */
    Repertoire ANY = (cluster, styles) -> Inline.Text.MAIN_FACE;

    /**
     * Chooses a face for one grapheme cluster. Several threads may ask at once.
     *
     * @return {@link Inline.Text#MAIN_FACE}, the backend's own name for a fallback face, or null if nothing shows it
     */
    @Nullable
    String faceFor(String cluster, Styles styles);
}
