package dev.podbind.cli.pod2man;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;

/** A file or standard input, read whole. */
final class InputFile {
    private final String name;
    private final byte[] bytes;
    private final Path folder;
    private final Instant modified;

    private InputFile(String name, byte[] bytes, Path folder, Instant modified) {
        this.name = name;
        this.bytes = bytes;
        this.folder = folder;
        this.modified = modified;
    }

    /** Reads the file, or {@code standardInput} if the path is empty. */
    static InputFile read(String path, InputStream standardInput) throws Stop {
        String name = path.isEmpty() ? Source.STANDARD_INPUT : path;
        try {
            if (path.isEmpty()) {
                return new InputFile(name, FileAccess.read(standardInput, name), Path.of(""), Instant.now());
            }
            Path file = Path.of(path);
            try (InputStream in = Files.newInputStream(file)) {
                Instant modified = Files.getLastModifiedTime(file).toInstant();
                return new InputFile(name, FileAccess.read(in, name), file.resolveSibling(""), modified);
            }
        } catch (IOException failure) {
            throw new Stop(Stop.BAD_FILE, "cannot read " + name + ": " + FileAccess.reason(failure));
        } catch (InvalidPathException invalid) {
            throw new Stop(Stop.BAD_FILE, "cannot read " + name + ": no file can have this name");
        }
    }

    String name() {
        return name;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Returns the folder under which its placements must be. */
    Path folder() {
        return folder;
    }

    Instant modified() {
        return modified;
    }
}
