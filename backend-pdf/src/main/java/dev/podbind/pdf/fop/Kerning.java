package dev.podbind.pdf.fop;

import dev.podbind.fonts.Face;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** A font's kerning as the map of maps that FOP wants, filled as pairs are asked for. */
final class Kerning<V> extends AbstractMap<Integer, V> {
    private final Map<Integer, V> known = new HashMap<>();
    private final IntFunction<V> lookUp;

    private Kerning(IntFunction<V> lookUp) {
        this.lookUp = lookUp;
    }

    static Map<Integer, Map<Integer, Integer>> of(Face face) {
        return new Kerning<>(first -> new Kerning<>(second -> (int) Math.round(1000 * face.kerning(first, second))));
    }

    @Override
    public V get(Object character) {
        V value = known.get(character);
        if (value == null) {
            value = lookUp.apply((Integer) character);
            known.put((Integer) character, value);
        }
        return value;
    }

    /** FOP takes an empty map for a font without kerning. */
    @Override
    public boolean isEmpty() {
        return false;
    }

    @Override
    public Set<Map.Entry<Integer, V>> entrySet() {
        return known.entrySet();
    }
}
