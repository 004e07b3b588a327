package dev.podbind.fonts;

import java.nio.ByteBuffer;
import java.util.BitSet;

/** A font's Unicode {@code cmap} subtable, of format 4 or 12, searched in place. */
final class CharacterMap {
    private static final int SEGMENTED = 4;
    private static final int GROUPED = 12;
    private static final int WINDOWS = 3;
    private static final int PAGE_BITS = 8;

    private final ByteBuffer table;
    private final boolean grouped;
    private final int ranges;

    CharacterMap(ByteBuffer cmap) {
        int best = -1;
        for (int i = 0; i < cmap.getChar(2); i++) {
            int platform = cmap.getChar(4 + 8 * i);
            int encoding = cmap.getChar(6 + 8 * i);
            int offset = cmap.getInt(8 + 8 * i);
            int format = cmap.getChar(offset);
            boolean unicode = platform == 0 || (platform == WINDOWS && (encoding == 1 || encoding == 10));
            if (unicode && (format == GROUPED || (format == SEGMENTED && best < 0))) {
                best = offset;
            }
        }
        if (best < 0) {
            throw new IllegalArgumentException("no Unicode character map");
        }
        table = cmap.slice(best, cmap.limit() - best);
        grouped = table.getChar(0) == GROUPED;
        ranges = grouped ? table.getInt(12) : table.getChar(6) / 2;
    }

    static int pageOf(int codePoint) {
        return codePoint >> PAGE_BITS;
    }

    /** Returns the glyph's number, or 0 if there is none. */
    int glyph(int codePoint) {
        int low = 0;
        int high = ranges;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (last(middle) < codePoint) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == ranges || codePoint < first(low) ? 0 : glyphInRange(low, codePoint);
    }

    /** Returns the pages of 256 code points in which the font may have a glyph. */
    BitSet pages() {
        BitSet pages = new BitSet();
        for (int i = 0; i < ranges; i++) {
            pages.set(pageOf(first(i)), pageOf(Math.min(last(i), Character.MAX_CODE_POINT)) + 1);
        }
        return pages;
    }

    private int first(int range) {
        return grouped ? table.getInt(16 + 12 * range) : table.getChar(16 + 2 * (ranges + range));
    }

    private int last(int range) {
        return grouped ? table.getInt(20 + 12 * range) : table.getChar(14 + 2 * range);
    }

    private int glyphInRange(int range, int codePoint) {
        int step = codePoint - first(range);
        if (grouped) {
            return table.getInt(24 + 12 * range) + step;
        }
        int delta = table.getChar(16 + 2 * (2 * ranges + range));
        int pointer = 16 + 2 * (3 * ranges + range);
        if (table.getChar(pointer) == 0) {
            return (codePoint + delta) & 0xFFFF;
        }
        int at = pointer + table.getChar(pointer) + 2 * step;
        int glyph = at + 1 < table.limit() ? table.getChar(at) : 0;
        return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
    }
}
