package dev.podbind.internal.plan.project;

import dev.podbind.backend.Refusal;
import dev.podbind.internal.Limits;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.source.Decoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The text of build files, such as a Makefile, from which single facts are picked. Each is read once. */
public final class BuildFiles {
    private final FileAccess files;
    private final Map<Path, String> texts = new HashMap<>();

    public BuildFiles(FileAccess files) {
        this.files = files;
    }

    /** Returns "" if the file is missing, too large or not text, since the facts are only hints. */
    public String text(Path file) {
        return texts.computeIfAbsent(file, path -> read(path, files));
    }

    static String read(Path file, FileAccess files) {
        try {
            return files.isFile(file)
                    ? Decoder.decode(file.toString(), files.read(file, Limits.METADATA_BYTES.most()), ignored -> {})
                            .text()
                    : "";
        } catch (IOException | Refusal unreadable) {
            return "";
        }
    }
}
