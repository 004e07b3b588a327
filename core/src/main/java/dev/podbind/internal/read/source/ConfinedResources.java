package dev.podbind.internal.read.source;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files under one folder. */
public final class ConfinedResources implements Resources {
    private final Path root;
    private final Map<Path, SectionFiles> sections = new ConcurrentHashMap<>();
    private final FileAccess files;
    private final Consumer<Diagnostic> diagnostics;

    public ConfinedResources(Path root, FileAccess files, Consumer<Diagnostic> diagnostics) {
        this.root = root;
        this.files = files;
        this.diagnostics = diagnostics;
    }

    @Override
    public Source text(String path, Position from) throws Unavailable {
        Path file = locate(path, from);
        byte[] bytes = read(file, Limits.INPUT_BYTES.most());
        try {
            return Decoder.decodePlaced(file.toString(), bytes, diagnostics);
        } catch (Refusal binary) {
            throw new Unavailable("it is not text");
        }
    }

    @Override
    public byte[] bytes(String path, Position from, int mostBytes) throws Unavailable {
        return read(locate(path, from), mostBytes);
    }

    @Override
    public @Nullable String section(String name, Position from) {
        Path file =
                from.file().equals(Source.STANDARD_INPUT) ? null : beside(from).named(name);
        return file == null ? null : String.valueOf(file.getFileName());
    }

    @Override
    public @Nullable String anchorTitle(String name, Position from) {
        SectionFiles.Anchor anchor =
                from.file().equals(Source.STANDARD_INPUT) ? null : beside(from).anchor(name);
        if (anchor == null) {
            return null;
        }
        try {
            locate(String.valueOf(anchor.file().getFileName()), from);
            return anchor.title();
        } catch (Unavailable outsideRoot) {
            return null;
        }
    }

    private SectionFiles beside(Position from) {
        Path folder = path(from.file()).resolveSibling("");
        files.note(folder);
        return sections.computeIfAbsent(folder, SectionFiles::new);
    }

    /** Returns the file's real path, spelt from the root as the user gave it. */
    public Path locate(String path, Position from) throws Unavailable {
        try {
            return locateExactly(path, from);
        } catch (Unavailable missing) {
            String slashed = WindowsPaths.withSlashes(path);
            if (slashed.equals(path)) {
                throw missing;
            }
            return locateExactly(slashed, from);
        }
    }

    private Path locateExactly(String path, Position from) throws Unavailable {
        try {
            Path wanted = from.file().equals(Source.STANDARD_INPUT)
                    ? path(path)
                    : path(from.file()).resolveSibling(path);
            Path realRoot = root.toRealPath();
            files.note(wanted);
            // A file that is missing outside the root gets the same answer as one that is there.
            Path real = Files.exists(wanted)
                    ? wanted.toRealPath()
                    : wanted.toAbsolutePath().normalize();
            if (!real.startsWith(realRoot)
                    && (Files.exists(wanted)
                            || !real.startsWith(root.toAbsolutePath().normalize()))) {
                throw new Unavailable("it is outside the document's folder; --root widens what may be read");
            } else if (!Files.isRegularFile(real)) {
                throw new Unavailable(Files.exists(real) ? "it is not a file" : "no such file");
            }
            Path spelt = root.resolve(realRoot.relativize(real)).normalize();
            return Files.exists(spelt) && Files.isSameFile(spelt, real) ? spelt : real;
        } catch (InvalidPathException invalid) {
            throw new Unavailable("no file can have this name");
        } catch (IOException failure) {
            throw new Unavailable(FileAccess.reason(failure));
        }
    }

    private Path path(String name) {
        return root.getFileSystem().getPath(name);
    }

    private static byte[] read(Path file, int mostBytes) throws Unavailable {
        try {
            if (Files.size(file) > mostBytes) {
                throw new Unavailable("it is past the limit of " + mostBytes + " bytes");
            }
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new Unavailable(FileAccess.reason(failure));
        }
    }
}
