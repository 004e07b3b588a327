package dev.podbind.internal.run.output;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the list of the files that an output has in its folder, and their checksums. The next build may replace those
 * files. It removes one that it no longer makes only if that is still what podbind wrote; any other file is the user's.
 * Other builds of the folder wait until this is closed.
 */
public final class OwnedFolder implements AutoCloseable {
    private static final String LIST = "podbind-files.txt";
    private static final String CHECKSUMS = "podbind-files.sha256";
    private static final int MOST_LIST_BYTES = 16 << 20;

    private final Path folder;
    private final FolderLock lock;
    private final Set<String> previous;
    private final Checksums previousSums;

    /** The checksum of each file of this build, or "" until it is written. */
    private final Map<String, String> current = new TreeMap<>();

    public OwnedFolder(Path folder) throws IOException {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        lock = new FolderLock(folder);
        try {
            previous = listedIn(folder);
            previousSums = new Checksums(lines(folder, CHECKSUMS));
        } catch (IOException failure) {
            lock.close();
            throw failure;
        }
    }

    /** Returns the paths of the files that the last build made in a folder. */
    static Set<String> listedIn(Path folder) throws IOException {
        return lines(folder, LIST);
    }

    private static Set<String> lines(Path folder, String name) throws IOException {
        Path list = folder.resolve(name);
        if (!Files.isRegularFile(list, LinkOption.NOFOLLOW_LINKS)) {
            return Set.of();
        } else if (Files.size(list) > MOST_LIST_BYTES) {
            throw new FileSystemException(
                    list.toString(), null, name + " is past the limit of " + (MOST_LIST_BYTES >> 20) + " MB");
        }
        return new TreeSet<>(new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                .lines()
                .toList());
    }

    /**
     * Takes a path in the folder for this build, unless a file of the user's is there.
     *
     * @param content null if it is not known yet
     * @return false if the file there has this content already, as a picture that another format has copied does
     */
    public boolean claim(String path, byte @Nullable [] content) throws IOException {
        if (path.indexOf('\n') >= 0 || path.indexOf('\r') >= 0) {
            throw new FileSystemException(path, null, "the name of one of its files holds a line break");
        }
        Path file = FileNames.in(folder, path);
        if (previous.contains(path) || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            current.put(path, content == null ? "" : Checksums.of(content));
            return true;
        } else if (content != null
                && Files.isRegularFile(file)
                && Files.size(file) == content.length
                && Arrays.equals(Files.readAllBytes(file), content)) {
            return false;
        }
        throw new Refusal(DiagnosticCode.UNWRITABLE_OUTPUT
                .error(Position.of(file.toString()), "this file is not from an earlier build, so it is left as it is")
                .withHint("move it away, or choose another folder with -o"));
    }

    /** Whether a file that the output can do without may go here: nothing that the user wrote or changed is in its way. */
    public boolean isFree(String path) throws IOException {
        return !current.containsKey(path)
                && (!Files.exists(FileNames.in(folder, path), LinkOption.NOFOLLOW_LINKS) || ownFile(path) != null);
    }

    /** Lists the new files before they are moved into place, so that a build that is killed leaves none unlisted. */
    public void beforeCommit() throws IOException {
        Set<String> paths = new TreeSet<>(previous);
        paths.addAll(current.keySet());
        write(CHECKSUMS, previousSums.with(current).lines());
        write(LIST, paths);
    }

    /** Removes the files that only the previous build made. */
    public void afterCommit() throws IOException {
        // Where letter case is ignored, an old name can be a new file.
        Set<Path> written = new HashSet<>();
        for (Map.Entry<String, String> entry : current.entrySet()) {
            Path file = FileNames.in(folder, entry.getKey()).toRealPath();
            written.add(file);
            if (entry.getValue().isEmpty()) {
                entry.setValue(Checksums.of(file));
            }
        }
        for (String path : previous) {
            Path stale = current.containsKey(path) ? null : ownFile(path);
            if (stale != null && !written.contains(stale)) {
                Files.delete(stale);
                removeEmptyFolders(stale);
            }
        }
        write(LIST, current.keySet());
        write(CHECKSUMS, new Checksums(Set.of()).with(current).lines());
    }

    /**
     * Returns the real path of a listed file if podbind wrote it. The lists may have been edited or have come with a
     * checkout, so they are never trusted with a hidden file, a link or anything outside the folder.
     */
    private @Nullable Path ownFile(String path) throws IOException {
        if (!previous.contains(path) || path.startsWith(".") || path.contains("/.")) {
            return null;
        }
        try {
            Path root = folder.toRealPath();
            Path file = FileNames.in(root, path);
            boolean plain = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && Files.isReadable(file)
                    && file.startsWith(root)
                    && file.toRealPath().equals(file.toRealPath(LinkOption.NOFOLLOW_LINKS));
            return plain && previousSums.prove(path, file) ? file.toRealPath() : null;
        } catch (InvalidPathException notAPath) {
            return null;
        }
    }

    private void removeEmptyFolders(Path removed) throws IOException {
        Path root = folder.toRealPath();
        try {
            for (Path step = removed.getParent(); step != null && !step.equals(root); step = step.getParent()) {
                Files.delete(step);
            }
        } catch (DirectoryNotEmptyException inUse) {
            // Other files are still there.
        }
    }

    private void write(String name, Set<String> lines) throws IOException {
        try (OutputFile list = OutputFile.createIn(folder, folder.resolve(name))) {
            list.stream().write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
            list.commit();
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
