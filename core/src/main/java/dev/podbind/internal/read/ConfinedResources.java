package dev.podbind.internal.read;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.Limits;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.pod.SectionFiles;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Source;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files under one folder. */
public final class ConfinedResources implements Resources {
    private final Path root;
    private final FileAccess files;
    private final SectionFolders sections;
    private final Consumer<Diagnostic> diagnostics;

    public ConfinedResources(Path root, FileAccess files, Consumer<Diagnostic> diagnostics) {
        this(root, files, new SectionFolders(), diagnostics);
    }

    ConfinedResources(Path root, FileAccess files, SectionFolders sections, Consumer<Diagnostic> diagnostics) {
        this.root = root;
        this.files = files;
        this.sections = sections;
        this.diagnostics = diagnostics;
    }

    @Override
    public Source text(String path, Position from) throws Unavailable {
        try {
            Path file = locate(path, from);
            return Readers.decodePlaced(file.toString(), files.read(file, Limits.INPUT_BYTES.most()), diagnostics);
        } catch (IOException failure) {
            throw new Unavailable(FileAccess.reason(failure));
        } catch (Refusal binary) {
            throw new Unavailable("it is not text");
        }
    }

    @Override
    public byte[] bytes(String path, Position from, int mostBytes) throws Unavailable {
        try {
            return files.read(locate(path, from), mostBytes);
        } catch (IOException failure) {
            throw new Unavailable(FileAccess.reason(failure));
        }
    }

    @Override
    public @Nullable String section(String name, Position from) {
        return from.file().equals(Source.STANDARD_INPUT) ? null : beside(from).named(name);
    }

    @Override
    public @Nullable String anchorTitle(String name, Position from) {
        SectionFiles.Anchor anchor =
                from.file().equals(Source.STANDARD_INPUT) ? null : beside(from).anchor(name);
        if (anchor == null) {
            return null;
        }
        try {
            locate(anchor.file(), from);
            return anchor.title();
        } catch (IOException outsideRoot) {
            return null;
        }
    }

    private SectionFiles beside(Position from) {
        return sections.of(referrer(from).resolveSibling(""), files);
    }

    @Override
    public boolean lacks(String path, Position from) {
        try {
            Path file = (path.startsWith("/")
                            ? root.resolve("." + path)
                            : referrer(from).resolveSibling(path))
                    .toAbsolutePath()
                    .normalize();
            if (!file.startsWith(root.toAbsolutePath().normalize()) || files.exists(file)) {
                return false;
            }
            String name = String.valueOf(file.getFileName());
            String stem =
                    name.endsWith(".html") || name.endsWith(".*") ? Source.withoutSuffix(name) : Readers.stem(name);
            return Readers.suffixes().stream()
                    .noneMatch(suffix -> files.exists(file.resolveSibling(stem + "." + suffix)));
        } catch (InvalidPathException impossible) {
            return true;
        }
    }

    /** A path that starts with a slash may also be meant from the root, as on a site. */
    private Path locate(String path, Position from) throws IOException {
        try {
            return files.locate(path, referrer(from), root);
        } catch (IOException failure) {
            if (path.startsWith("/") && !lacks(path, from)) {
                return files.locate("." + path, root.resolve("index"), root);
            }
            throw failure;
        }
    }

    /** Standard input refers to files from the working folder. */
    private Path referrer(Position from) {
        return root.getFileSystem().getPath(from.file().equals(Source.STANDARD_INPUT) ? "" : from.file());
    }

    /** A document's record is replaced when any file in it changes, so equal resources give equal files. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof ConfinedResources that && files == that.files && root.equals(that.root);
    }

    @Override
    public int hashCode() {
        return root.hashCode();
    }
}
