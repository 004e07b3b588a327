package dev.podbind.fonts;

import java.nio.ByteBuffer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One weight and slope of a font. Its file is read on first use. Several threads may share it. */
public final class Face {
    private static final int UNITS_PER_EM = 18;
    private static final int METRICS_COUNT = 34;

    private record Loaded(Sfnt sfnt, CharacterMap map, ByteBuffer metrics, int metricsCount, double unitsPerEm) {}

    private final String name;
    private final Supplier<Sfnt> source;
    private final IntPredicate mayHave;
    private volatile @Nullable Loaded loaded;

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
        return loaded().sfnt.standalone();
    }

    public boolean has(int codePoint) {
        return mayHave.test(codePoint) && loaded().map.glyph(codePoint) != 0;
    }

    public boolean hasAll(String text) {
        return text.codePoints().allMatch(this::has);
    }

    /** Returns how far the character moves the pen, in ems. */
    public double advance(int codePoint) {
        Loaded font = loaded();
        int metric = Math.min(font.map.glyph(codePoint), font.metricsCount - 1);
        return font.metrics.getChar(4 * metric) / font.unitsPerEm;
    }

    private Loaded loaded() {
        Loaded font = loaded;
        if (font == null) {
            Sfnt sfnt = source.get();
            font = new Loaded(
                    sfnt,
                    new CharacterMap(sfnt.table("cmap")),
                    sfnt.table("hmtx"),
                    sfnt.table("hhea").getChar(METRICS_COUNT),
                    sfnt.table("head").getChar(UNITS_PER_EM));
            loaded = font;
        }
        return font;
    }

    @Override
    public String toString() {
        return name;
    }
}
