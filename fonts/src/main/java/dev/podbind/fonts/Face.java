package dev.podbind.fonts;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One weight and slope of a font. Its file is read on first use. Several threads may share it. */
public final class Face {
    private final String name;
    private final Supplier<Sfnt> source;
    private final IntPredicate mayHave;
    private volatile @Nullable Tables tables;
    private @Nullable Shaper shaper;
    private boolean shaperSought;

    Face(String name, Supplier<Sfnt> source, IntPredicate mayHave) {
        this.name = name;
        this.source = source;
        this.mayHave = mayHave;
    }

    /** Returns a name such as {@code DejaVuSans-Bold}. */
    public String name() {
        return name;
    }

    /** Returns a TrueType or OpenType file that holds this face alone. */
    public byte[] bytes() {
        return tables().sfnt.standalone();
    }

    public boolean has(int codePoint) {
        return glyph(codePoint) != 0;
    }

    public boolean hasAll(String text) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (!has(text.codePointAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the number of the character's glyph, or 0 if it has none. */
    public int glyph(int codePoint) {
        return mayHave.test(codePoint) ? tables().glyph(codePoint) : 0;
    }

    /** Returns how far the character moves the pen, in ems. */
    public double advance(int codePoint) {
        Tables font = tables();
        return font.metrics.getChar(4 * Math.min(font.glyph(codePoint), font.metricsCount - 1)) / font.unitsPerEm;
    }

    /** Returns the space to add between two characters, in ems; it is mostly 0 or less. */
    public double kerning(int first, int second) {
        return glyphKerning(tables().glyph(first), tables().glyph(second));
    }

    /** Returns the same for two glyphs. */
    public double glyphKerning(int first, int second) {
        Tables font = tables();
        try {
            return font.kerning().between(first, second) / font.unitsPerEm;
        } catch (IndexOutOfBoundsException damagedTable) {
            return 0;
        }
    }

    /**
     * Returns the glyph that joins these letters, such as "ffi", or 0. A font without rules for standard ligatures may
     * still have Unicode's characters for them.
     */
    public int ligature(String letters) {
        Sfnt sfnt = tables().sfnt;
        try {
            Ligatures rules = sfnt.has("GSUB") ? Ligatures.standard(sfnt.table("GSUB")) : null;
            if (rules != null && !rules.isEmpty()) {
                return rules.of(letters.chars().map(this::glyph).toArray());
            }
        } catch (IndexOutOfBoundsException damagedTable) {
            return 0;
        }
        int index = List.of("ff", "fi", "fl", "ffi", "ffl").indexOf(letters);
        return index < 0 ? 0 : glyph(0xfb00 + index);
    }

    /** Returns what shapes text in this face, unless this Java cannot. */
    public synchronized Optional<Shaper> shaper() {
        if (!shaperSought) {
            shaper = Shaper.of(this).orElse(null);
            shaperSought = true;
        }
        return Optional.ofNullable(shaper);
    }

    public boolean isKerned() {
        return tables().sfnt.has("GPOS") && !isMonospaced();
    }

    public boolean isMonospaced() {
        return advance('i') == advance('M');
    }

    private Tables tables() {
        Tables font = tables;
        if (font == null) {
            font = new Tables(source.get());
            tables = font;
        }
        return font;
    }

    @Override
    public String toString() {
        return name;
    }

    private static final class Tables {
        private static final int UNITS_PER_EM = 18;
        private static final int METRICS_COUNT = 34;
        private static final ByteBuffer NO_FEATURES = ByteBuffer.allocate(10);

        final Sfnt sfnt;
        final ByteBuffer metrics;
        final int metricsCount;
        final double unitsPerEm;
        private final CharacterMap map;
        private final int[] asciiGlyphs = new int[128];
        private volatile @Nullable PairKerning kerning;

        Tables(Sfnt sfnt) {
            this.sfnt = sfnt;
            metrics = sfnt.table("hmtx");
            metricsCount = sfnt.table("hhea").getChar(METRICS_COUNT);
            unitsPerEm = sfnt.table("head").getChar(UNITS_PER_EM);
            map = new CharacterMap(sfnt.table("cmap"));
            Arrays.setAll(asciiGlyphs, map::glyph);
        }

        int glyph(int codePoint) {
            return codePoint < asciiGlyphs.length ? asciiGlyphs[codePoint] : map.glyph(codePoint);
        }

        PairKerning kerning() {
            PairKerning pairs = kerning;
            if (pairs == null) {
                pairs = new PairKerning(sfnt.has("GPOS") ? sfnt.table("GPOS") : NO_FEATURES);
                kerning = pairs;
            }
            return pairs;
        }
    }
}
