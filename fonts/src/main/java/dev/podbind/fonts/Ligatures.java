package dev.podbind.fonts;

import java.nio.ByteBuffer;
import java.util.BitSet;

/** The ligatures of a GSUB table: those of letters, and those by which an emoji font joins a sequence or a flag. */
final class Ligatures {
    private static final int LIGATURE_LOOKUP = 4;
    private static final int EXTENSION_LOOKUP = 7;

    private static final int STANDARD_FEATURE = 0x6C696761;

    private final ByteBuffer table;
    private final BitSet used = new BitSet();

    /** Takes the ligatures of all features. */
    Ligatures(ByteBuffer table) {
        this.table = table;
        used.set(0, table.getChar(table.getChar(8)));
    }

    /** Takes only those that are meant for all text: the feature {@code liga}. */
    static Ligatures standard(ByteBuffer table) {
        Ligatures ligatures = new Ligatures(table);
        ligatures.used.clear();
        int features = table.getChar(6);
        for (int i = 0; i < table.getChar(features); i++) {
            if (table.getInt(features + 2 + 6 * i) == STANDARD_FEATURE) {
                int feature = features + table.getChar(features + 6 + 6 * i);
                for (int j = 0; j < table.getChar(feature + 2); j++) {
                    ligatures.used.set(table.getChar(feature + 4 + 2 * j));
                }
            }
        }
        return ligatures;
    }

    boolean isEmpty() {
        return used.isEmpty();
    }

    /** Returns the one glyph that stands for all of these, or 0. */
    int of(int[] glyphs) {
        int lookups = table.getChar(8);
        for (int i = used.nextSetBit(0); i >= 0; i = used.nextSetBit(i + 1)) {
            int lookup = lookups + table.getChar(lookups + 2 + 2 * i);
            for (int j = 0; j < table.getChar(lookup + 4); j++) {
                int subtable = lookup + table.getChar(lookup + 6 + 2 * j);
                boolean extended = table.getChar(lookup) == EXTENSION_LOOKUP;
                int type = table.getChar(extended ? subtable + 2 : lookup);
                int glyph = type == LIGATURE_LOOKUP
                        ? in(extended ? subtable + table.getInt(subtable + 4) : subtable, glyphs)
                        : 0;
                if (glyph != 0) {
                    return glyph;
                }
            }
        }
        return 0;
    }

    private int in(int subtable, int[] glyphs) {
        int index = Coverage.indexOf(table, subtable + table.getChar(subtable + 2), glyphs[0]);
        if (index < 0) {
            return 0;
        }
        int set = subtable + table.getChar(subtable + 6 + 2 * index);
        for (int i = 0; i < table.getChar(set); i++) {
            int ligature = set + table.getChar(set + 2 + 2 * i);
            boolean same = table.getChar(ligature + 2) == glyphs.length;
            for (int j = 1; same && j < glyphs.length; j++) {
                same = table.getChar(ligature + 2 + 2 * j) == glyphs[j];
            }
            if (same) {
                return table.getChar(ligature);
            }
        }
        return 0;
    }
}
