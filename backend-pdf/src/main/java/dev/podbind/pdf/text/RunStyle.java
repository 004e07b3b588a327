package dev.podbind.pdf.text;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a run of text is set.
 *
 * @param colour the operator that selects it, as is {@code background}
 * @param rise how far it stands above the baseline
 */
public record RunStyle(
        Typeface typeface,
        int size,
        String colour,
        @Nullable String background,
        int rise,
        RunStyle.Spacing spacing,
        RunStyle.Breaking breaking,
        Set<RunStyle.Effect> effects) {

    /**
     * What is added to the font's own spacing.
     *
     * @param word to each space, which may take {@code shrink} less or {@code stretch} more
     * @param letterStretch what each other character may take, in scripts that have no spaces
     */
    public record Spacing(int word, int shrink, int stretch, int letterStretch) {}

    /** Where a line may end within a word. */
    public enum Breaking {
        /** By the language's patterns, and where a compound is joined. */
        HYPHENATED,
        /** Where a compound is joined. */
        PROSE,
        /** The same; and, rather than leave a line loose, at the separators of a name, a path or a URL. */
        LITERAL,
        /** Only at those separators. */
        WHOLE
    }

    /** What is done to the glyphs, or drawn with them. */
    public enum Effect {
        UNDERLINE,
        STRIKE,
        /** For want of an italic. */
        SLANT,
        /** The emphasis of Japanese. */
        DOTS_ABOVE,
        /** The emphasis of Chinese. */
        DOTS_BELOW
    }

    boolean isLiteral() {
        return breaking == Breaking.LITERAL || breaking == Breaking.WHOLE;
    }

    int width(String text) {
        return typeface.measure(text, 0, text.length(), size, null);
    }
}
