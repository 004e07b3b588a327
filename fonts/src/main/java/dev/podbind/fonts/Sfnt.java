package dev.podbind.fonts;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The tables of one face in an OpenType file or collection. FontBox parses every outline of a CFF font before it gives
 * out its character map, which takes seconds for a CJK collection; this reads only the tables that are asked for.
 */
final class Sfnt {
    private static final int COLLECTION = 0x74746366;
    private static final int TRUE_TYPE = 0x00010000;
    private static final Set<Integer> VERSIONS = Set.of(TRUE_TYPE, 0x4F54544F, 0x74727565);
    private static final int HEADER_SIZE = 12;
    private static final int RECORD_SIZE = 16;

    private record Table(int checksum, int offset, int length) {}

    private final ByteBuffer file;
    private final int version;
    private final Map<String, Table> tables = new TreeMap<>();

    /** Throws {@link IllegalArgumentException} or {@link IndexOutOfBoundsException} if the file is no sound font. */
    Sfnt(ByteBuffer file, int faceIndex) {
        this.file = file;
        int start = file.getInt(0) == COLLECTION ? file.getInt(HEADER_SIZE + 4 * faceIndex) : 0;
        version = file.getInt(start);
        if (!VERSIONS.contains(version)) {
            throw new IllegalArgumentException("not an OpenType font");
        }
        for (int i = 0; i < file.getChar(start + 4); i++) {
            int at = start + HEADER_SIZE + i * RECORD_SIZE;
            Table table = new Table(file.getInt(at + 4), file.getInt(at + 8), file.getInt(at + 12));
            Objects.checkFromIndexSize(table.offset, table.length, file.limit());
            tables.put(StandardCharsets.ISO_8859_1.decode(file.slice(at, 4)).toString(), table);
        }
    }

    static int faceCount(ByteBuffer file) {
        return file.getInt(0) == COLLECTION ? file.getInt(8) : 1;
    }

    static ByteBuffer map(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }

    boolean has(String tag) {
        return tables.containsKey(tag);
    }

    ByteBuffer table(String tag) {
        Table table = tables.get(tag);
        if (table == null) {
            throw new IllegalArgumentException("no " + tag + " table");
        }
        return file.slice(table.offset, table.length);
    }

    /** Returns the face as a file of its own. FOP 2.12 cannot read a collection of CFF fonts. */
    byte[] standalone() {
        if (file.getInt(0) != COLLECTION) {
            byte[] whole = new byte[file.limit()];
            file.get(0, whole);
            return whole;
        }
        int count = tables.size();
        int offset = HEADER_SIZE + count * RECORD_SIZE;
        ByteBuffer copy = ByteBuffer.allocate(offset
                + tables.values().stream().mapToInt(t -> padded(t.length)).sum());
        int searchRange = Integer.highestOneBit(count) * RECORD_SIZE;
        copy.putInt(version).putChar((char) count).putChar((char) searchRange);
        copy.putChar((char) (31 - Integer.numberOfLeadingZeros(count)));
        copy.putChar((char) (count * RECORD_SIZE - searchRange));
        for (Map.Entry<String, Table> entry : tables.entrySet()) {
            Table table = entry.getValue();
            copy.put(entry.getKey().getBytes(StandardCharsets.ISO_8859_1));
            copy.putInt(table.checksum).putInt(offset).putInt(table.length);
            copy.put(offset, file, table.offset, table.length);
            offset += padded(table.length);
        }
        return copy.array();
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }
}
