package dev.podbind.fonts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is worth remembering of a face in a file, so that the file need not be opened to choose it.
 *
 * @param width from 1 to 9, where 5 is normal
 * @param pages see {@link CharacterMap#pages}
 */
record FaceSummary(int index, String family, String name, int weight, int width, boolean italic, BitSet pages) {
    private static final int FAMILY_NAME = 1;
    private static final int POSTSCRIPT_NAME = 6;
    private static final int TYPOGRAPHIC_FAMILY_NAME = 16;
    private static final int ENGLISH = 0x409;
    private static final int NOT_EMBEDDABLE = 2;
    private static final int NORMAL_WIDTH = 5;
    private static final List<String> NEEDED_TABLES = List.of("head", "hhea", "hmtx", "maxp", "OS/2", "post");

    /** Returns the faces that have outlines and may be embedded: none if the file is not a sound font. */
    static List<FaceSummary> read(Path file) {
        List<FaceSummary> faces = new ArrayList<>();
        try {
            ByteBuffer bytes = Sfnt.map(file);
            for (int index = 0; index < Sfnt.faceCount(bytes); index++) {
                Sfnt sfnt = new Sfnt(bytes, index);
                if (embeddable(sfnt)) {
                    faces.add(of(sfnt, index));
                }
            }
            return faces;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unsound) {
            return List.of();
        }
    }

    /** Returns how unlike the wanted style this face is. */
    int distance(int wantedWeight, boolean wantedItalic) {
        return Math.abs(weight - wantedWeight)
                + (italic == wantedItalic ? 0 : 1_000)
                + 2_000 * Math.abs(width - NORMAL_WIDTH);
    }

    Face face(Path file) {
        return new Face(name, () -> open(file), codePoint -> pages.get(CharacterMap.pageOf(codePoint)));
    }

    private Sfnt open(Path file) {
        try {
            return new Sfnt(Sfnt.map(file), index);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean embeddable(Sfnt sfnt) {
        // The base glyphs of a colour font are often empty.
        boolean coloured = sfnt.has("COLR") || sfnt.has("sbix") || sfnt.has("CBDT");
        return (sfnt.has("glyf") || sfnt.has("CFF "))
                && !coloured
                && NEEDED_TABLES.stream().allMatch(sfnt::has)
                && (sfnt.table("OS/2").getChar(8) & 0xF) != NOT_EMBEDDABLE;
    }

    private static FaceSummary of(Sfnt sfnt, int index) {
        Map<Integer, String> names = names(sfnt.table("name"));
        String family = names.getOrDefault(TYPOGRAPHIC_FAMILY_NAME, names.getOrDefault(FAMILY_NAME, "Unnamed"));
        ByteBuffer os2 = sfnt.table("OS/2");
        return new FaceSummary(
                index,
                family,
                names.getOrDefault(POSTSCRIPT_NAME, family),
                os2.getChar(4),
                os2.getChar(6),
                (os2.getChar(62) & 0x201) != 0,
                new CharacterMap(sfnt.table("cmap")).pages());
    }

    private static Map<Integer, String> names(ByteBuffer table) {
        Map<Integer, String> names = new HashMap<>();
        for (int i = 0; i < table.getChar(2); i++) {
            int at = 6 + 12 * i;
            int id = table.getChar(at + 6);
            if (table.getChar(at + 4) == ENGLISH || !names.containsKey(id)) {
                Charset charset = table.getChar(at) == 1 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_16BE;
                ByteBuffer text = table.slice(table.getChar(4) + table.getChar(at + 10), table.getChar(at + 8));
                names.put(id, charset.decode(text).toString());
            }
        }
        return names;
    }
}
