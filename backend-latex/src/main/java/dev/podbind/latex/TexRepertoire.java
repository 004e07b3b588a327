package dev.podbind.latex;

import dev.podbind.backend.Repertoire;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import org.jspecify.annotations.Nullable;

/** What all three engines show: the symbol table, and letters with one of TeX's accents. Every style has them all. */
final class TexRepertoire implements Repertoire {
    @Override
    public @Nullable String faceFor(String cluster, Styles styles) {
        boolean single = cluster.length() == Character.charCount(cluster.codePointAt(0));
        String recipe = single ? Symbols.recipe(cluster.codePointAt(0)) : Symbols.clusterRecipe(cluster);
        return recipe == null ? null : Inline.Text.MAIN_FACE;
    }
}
