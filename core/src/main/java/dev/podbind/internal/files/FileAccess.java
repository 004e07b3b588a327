package dev.podbind.internal.files;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.InputFiles;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Reads every input file of a run, and records what it saw. The record tells a watcher when to build again, and an
 * output which files it must not replace. It works on any {@link java.nio.file.FileSystem}, so tests can use one in memory.
 */
public final class FileAccess implements InputFiles {
    /** A name in a folder. A link that leads nowhere counts as a file, so that reading it reports the fault. */
    public record Entry(Path path, boolean isFolder, boolean isLink) {
        public String name() {
            return String.valueOf(path.getFileName());
        }
    }

    private final Observations seen = new Observations();
    private final Set<Object> used = ConcurrentHashMap.newKeySet();
    private final Set<FileAccess> parts = ConcurrentHashMap.newKeySet();

    /**
     * Reads a whole input.
     *
     * @throws Refusal if it is missing, unreadable or too large
     */
    public byte[] read(Path file) {
        use(file);
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        } catch (IOException failure) {
            throw unreadable(file.toString(), failure);
        }
    }

    /** Reads a stream to its end, or refuses it at the limit. */
    public static byte[] read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(Limits.INPUT_BYTES.most() + 1);
        Limits.INPUT_BYTES.check(bytes.length, new Position(name, 1, 1));
        return bytes;
    }

    @Override
    public byte[] read(Path file, int mostBytes) throws IOException {
        use(file);
        try {
            if (Files.size(file) <= mostBytes) {
                return Files.readAllBytes(file);
            }
        } catch (IOException failure) {
            throw new IOException(reason(failure), failure);
        }
        throw new IOException("it is past the limit of " + mostBytes + " bytes");
    }

    /** Whether a plain file starts with these ASCII characters. This is not recorded, since it is also asked of outputs. */
    public boolean startsWith(Path file, String start) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(start.length()), StandardCharsets.ISO_8859_1).equals(start);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The result is spelt from the root as the user gave it. */
    @Override
    public Path locate(Path file, Path root) throws IOException {
        boolean exists = exists(file);
        Path realRoot = real(root);
        Path real = real(file);
        // A file that is missing outside the root gets the same answer as one that is there.
        if (!real.startsWith(realRoot)
                && (exists || !real.startsWith(root.toAbsolutePath().normalize()))) {
            throw new IOException("it is outside the document's folder; --root widens what may be read");
        } else if (!Files.isRegularFile(real)) {
            throw new IOException(Files.exists(real) ? "it is not a file" : "no such file");
        }
        Path spelt = root.resolve(realRoot.relativize(real)).normalize();
        Path found = isSame(spelt, real) ? spelt : real;
        use(found);
        return found;
    }

    /** As {@link #locate(Path, Path)}, for a path that a file spells, perhaps with Windows' backslashes. */
    public Path locate(String path, Path referrer, Path root) throws IOException {
        try {
            return locate(referrer.resolveSibling(path), root);
        } catch (IOException | InvalidPathException failure) {
            String slashed = WindowsPaths.withSlashes(path);
            if (!slashed.equals(path)) {
                return locate(slashed, referrer, root);
            }
            throw failure instanceof IOException cause ? cause : new IOException("no file can have this name", failure);
        }
    }

    /**
     * Lists the plain files and the folders in a folder, in no order.
     *
     * @param watched the names whose coming or going is a change. A folder's own time would change with each output
     */
    public List<Entry> list(Path folder, Predicate<String> watched) throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (Path path : seen.listing(folder, watched)) {
            BasicFileAttributes own = Observations.attributes(path, LinkOption.NOFOLLOW_LINKS);
            boolean link = own != null && own.isSymbolicLink();
            BasicFileAttributes target = link ? Observations.attributes(path) : own;
            if (target == null || target.isDirectory() || target.isRegularFile()) {
                entries.add(new Entry(path, target != null && target.isDirectory(), link));
            }
        }
        return entries;
    }

    public boolean exists(Path path) {
        return seen.presence(path) != null;
    }

    public boolean isFile(Path path) {
        BasicFileAttributes found = seen.presence(path);
        return found != null && found.isRegularFile();
    }

    public boolean isFolder(Path path) {
        BasicFileAttributes found = seen.presence(path);
        return found != null && found.isDirectory();
    }

    public boolean isReadable(Path file) {
        return isFile(file) && Files.isReadable(file);
    }

    /** Returns when a file was last changed, or the epoch if it is missing. */
    public Instant modified(Path file) {
        BasicFileAttributes found = seen.content(file);
        return found == null ? Instant.EPOCH : found.lastModifiedTime().toInstant();
    }

    /** Returns the path with its symbolic links followed, or just made absolute if it leads nowhere. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.toAbsolutePath().normalize();
        }
    }

    /** Records that the result depends on this file's content, whoever reads it. */
    public void use(Path file) {
        BasicFileAttributes found = seen.content(file);
        if (found != null && found.isRegularFile()) {
            used.add(identity(file, found));
        }
    }

    /** Whether this file, under any of its names, is one that was used. */
    public boolean hasUsed(Path file) {
        BasicFileAttributes found = Observations.attributes(file);
        return found != null && hasUsedFile(identity(file, found));
    }

    private boolean hasUsedFile(Object identity) {
        boolean found = used.contains(identity);
        for (Iterator<FileAccess> rest = parts.iterator(); !found && rest.hasNext(); ) {
            found = rest.next().hasUsedFile(identity);
        }
        return found;
    }

    /** Whether two paths lead to one file, as those that differ in letter case do on some file systems. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    private static Object identity(Path file, BasicFileAttributes attributes) {
        return attributes.fileKey() != null ? attributes.fileKey() : real(file);
    }

    /** Makes another's record a part of this one, with all that is added to it later. */
    public void include(FileAccess part) {
        parts.add(part);
    }

    /** Takes over another's record for the watcher alone: its files were looked at, but none of their text is published. */
    public void watchAll(FileAccess other) {
        seen.addAll(other.seen);
        other.parts.forEach(this::watchAll);
    }

    /** Whether anything recorded has changed since. */
    public boolean changed() {
        return seen.changed() || parts.stream().anyMatch(FileAccess::changed);
    }

    public static Refusal unreadable(String name, IOException failure) {
        return DiagnosticCode.UNREADABLE_INPUT.refusal(Position.of(name), "cannot read it: " + reason(failure));
    }

    /** Returns the cause of a failure in the user's words, without the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is a file, not a folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null || reason.isEmpty()
                ? failure.getClass().getSimpleName()
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
