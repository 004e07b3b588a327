package dev.podbind.internal.plan.project;

import dev.podbind.backend.Refusal;
import dev.podbind.internal.Limits;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.source.Decoder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The text of build files, such as a Makefile, from which single facts are picked. Each is read once. */
public final class BuildFiles {
    private final FileAccess files;
    private final Map<Path, String> texts = new HashMap<>();
    private final Map<Path, Makefile> makefiles = new HashMap<>();

    public BuildFiles(FileAccess files) {
        this.files = files;
    }

    /** Returns "" if the file is missing, too large or not text, since the facts are only hints. */
    public String text(Path file) {
        return texts.computeIfAbsent(file, path -> read(path, files));
    }

    /** Returns the build files of each folder from a file's own up to {@code top}, by the file's path from that folder. */
    public Map<String, Makefile> around(Path file, Path top) {
        Path whole = file.toAbsolutePath().normalize();
        Path last = top.toAbsolutePath().normalize();
        Map<String, Makefile> found = new LinkedHashMap<>();
        for (Path folder = whole.getParent(); folder != null && folder.startsWith(last); folder = folder.getParent()) {
            found.put(
                    folder.relativize(whole).toString().replace(File.separatorChar, '/'),
                    makefiles.computeIfAbsent(folder, this::makefile));
        }
        return found;
    }

    /** A Makefile that Automake or MakeMaker wrote says nothing that its source does not. */
    private Makefile makefile(Path folder) {
        String make = Stream.of("Makefile.am", "Makefile.in", "GNUmakefile", "Makefile", "makefile")
                .map(name -> text(folder.resolve(name)))
                .filter(text -> !text.isEmpty() && !text.contains("generated automatically by MakeMaker"))
                .findFirst()
                .orElse("");
        return new Makefile(
                String.join("\n", make, text(folder.resolve("meson.build")), text(folder.resolve("CMakeLists.txt"))));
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
