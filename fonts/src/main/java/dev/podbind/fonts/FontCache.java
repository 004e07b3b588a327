package dev.podbind.fonts;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Remembers the faces of each font file between runs. It is only ever a short cut: a cache that is missing, damaged or
 * cannot be written changes nothing but the time taken.
 */
final class FontCache {
    private static final int FORMAT = 1;

    private final Path location;
    private final Map<String, List<FaceSummary>> stored;
    private final Map<String, List<FaceSummary>> used = new TreeMap<>();

    FontCache(Path location) {
        this.location = location;
        this.stored = load(location);
    }

    List<FaceSummary> faces(Path font) {
        File file = font.toFile();
        String stamp = file.length() + " " + file.lastModified() + " " + font;
        List<FaceSummary> known = stored.get(stamp);
        List<FaceSummary> faces = known == null ? FaceSummary.read(font) : known;
        used.put(stamp, faces);
        return faces;
    }

    /** Replaces the file in one step, so that parallel runs see one whole version or another. */
    void saveIfChanged() {
        if (used.keySet().equals(stored.keySet())) {
            return;
        }
        try {
            byte[] content = encoded();
            Path folder = Files.createDirectories(location.toAbsolutePath().resolveSibling(""));
            Path draft = Files.createTempFile(folder, "fonts", ".tmp");
            try {
                Files.write(draft, content);
                Files.move(draft, location, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException ignored) {
            // A read-only home folder is fine.
        }
    }

    private byte[] encoded() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(FORMAT);
        out.writeInt(used.size());
        for (Map.Entry<String, List<FaceSummary>> file : used.entrySet()) {
            out.writeUTF(file.getKey());
            out.writeShort(file.getValue().size());
            for (FaceSummary face : file.getValue()) {
                out.writeUTF(face.family());
                out.writeUTF(face.name());
                out.writeShort(face.index());
                out.writeShort(face.weight());
                out.writeShort(face.width());
                out.writeBoolean(face.italic());
                byte[] pages = face.pages().toByteArray();
                out.writeShort(pages.length);
                out.write(pages);
            }
        }
        return bytes.toByteArray();
    }

    private static Map<String, List<FaceSummary>> load(Path location) {
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(location)));
            Map<String, List<FaceSummary>> files = new HashMap<>();
            for (int left = in.readInt() == FORMAT ? in.readInt() : 0; left > 0; left--) {
                List<FaceSummary> faces = new ArrayList<>();
                files.put(in.readUTF(), faces);
                for (int count = in.readUnsignedShort(); count > 0; count--) {
                    faces.add(readFace(in));
                }
            }
            return files;
        } catch (IOException missingOrDamaged) {
            return Map.of();
        }
    }

    private static FaceSummary readFace(DataInputStream in) throws IOException {
        String family = in.readUTF();
        String name = in.readUTF();
        int index = in.readUnsignedShort();
        int weight = in.readUnsignedShort();
        int width = in.readUnsignedShort();
        boolean italic = in.readBoolean();
        byte[] pages = new byte[in.readUnsignedShort()];
        in.readFully(pages);
        return new FaceSummary(index, family, name, weight, width, italic, BitSet.valueOf(pages));
    }
}
