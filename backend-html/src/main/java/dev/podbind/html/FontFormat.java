package dev.podbind.html;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells a font that a browser can load from any other file, by its header and its directory of tables. */
final class FontFormat {
    private static final List<String> NEEDED_TABLES = List.of("cmap", "head", "hhea", "hmtx", "maxp");
    private static final int LEAST_BYTES = 48;

    private FontFormat() {}

    /** Returns the suffix for a font's file; nothing if it is no font, or is cut short. */
    static Optional<String> of(byte[] font) {
        if (font.length < LEAST_BYTES) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(font);
        String tag = tag(bytes, 0);
        boolean whole = switch (tag) {
            case "\0\1\0\0", "true", "OTTO" -> hasTables(bytes, 0);
            case "ttcf" -> hasTables(bytes, bytes.getInt(12));
            case "wOFF", "wOF2" -> bytes.getInt(8) == font.length;
            default -> false;
        };
        String suffix = switch (tag) {
            case "OTTO" -> "otf";
            case "wOFF" -> "woff";
            case "wOF2" -> "woff2";
            default -> "ttf";
        };
        return whole ? Optional.of(suffix) : Optional.empty();
    }

    private static boolean hasTables(ByteBuffer font, int directory) {
        try {
            Set<String> tables = new HashSet<>();
            for (int i = 0; i < font.getChar(directory + 4); i++) {
                int entry = directory + 12 + 16 * i;
                long end = Integer.toUnsignedLong(font.getInt(entry + 8))
                        + Integer.toUnsignedLong(font.getInt(entry + 12));
                if (end > font.limit()) {
                    return false;
                }
                tables.add(tag(font, entry));
            }
            return tables.containsAll(NEEDED_TABLES);
        } catch (IndexOutOfBoundsException cutShort) {
            return false;
        }
    }

    private static String tag(ByteBuffer font, int at) {
        return StandardCharsets.ISO_8859_1.decode(font.slice(at, 4)).toString();
    }
}
