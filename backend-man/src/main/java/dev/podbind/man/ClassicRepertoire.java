package dev.podbind.man;

import dev.podbind.backend.Repertoire;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import org.jspecify.annotations.Nullable;

/** What every roff shows beyond ASCII: the bullet. */
final class ClassicRepertoire implements Repertoire {
    @Override
    public @Nullable String faceFor(String cluster, Styles styles) {
        return cluster.equals("•") ? Inline.Text.MAIN_FACE : null;
    }
}
