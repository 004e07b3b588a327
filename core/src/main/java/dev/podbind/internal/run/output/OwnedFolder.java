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
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the list of the files that an output has in its folder. The next build may replace those and removes the ones
 * that it no longer makes; any other file is the user's.
 */
public final class OwnedFolder {
    private static final String LIST = "podbind-files.txt";
    private static final int MOST_LIST_BYTES = 16 << 20;

    private final Path folder;
    private final Set<String> previous = new TreeSet<>();
    private final Set<String> current = new TreeSet<>();

    public OwnedFolder(Path folder) throws IOException {
        this.folder = folder;
        Path list = folder.resolve(LIST);
        if (Files.isRegularFile(list, LinkOption.NOFOLLOW_LINKS)) {
            if (Files.size(list) > MOST_LIST_BYTES) {
                throw new FileSystemException(
                        list.toString(), null, LIST + " is past the limit of " + (MOST_LIST_BYTES >> 20) + " MB");
            }
            previous.addAll(new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                    .lines()
                    .toList());
        }
    }

    /**
     * Takes a path in the folder for this build, unless a file of the user's is there.
     *
     * @param content null if it is not known yet
     * @return false if the file there has this content already, as a picture that another format has copied does
     */
    public boolean claim(String path, byte @Nullable [] content) throws IOException {
        Path file = folder.resolve(path);
        if (previous.contains(path) || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            current.add(path);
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

    /** Lists the new files before they are moved into place, so that a build that is killed leaves none unlisted. */
    public void beforeCommit() throws IOException {
        Set<String> both = new TreeSet<>(previous);
        if (both.addAll(current)) {
            writeList(both);
        }
    }

    /** Removes the files that only the previous build made. */
    public void afterCommit() throws IOException {
        if (current.containsAll(previous)) {
            return;
        }
        // Where letter case is ignored, an old name can be a new file.
        Set<Path> written = new HashSet<>();
        for (String path : current) {
            written.add(folder.resolve(path).toRealPath());
        }
        Path root = folder.toRealPath();
        for (String path : previous) {
            Path stale = current.contains(path) ? null : fileUnder(root, path);
            if (stale != null && !written.contains(stale)) {
                Files.delete(stale);
                removeIfEmpty(stale.resolveSibling(""));
            }
        }
        writeList(current);
    }

    /** The list may have been edited, so it is trusted only with plain files inside the folder. */
    private static @Nullable Path fileUnder(Path root, String path) throws IOException {
        try {
            Path file = root.resolve(path);
            return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                            && file.toRealPath().startsWith(root)
                    ? file.toRealPath()
                    : null;
        } catch (InvalidPathException notAPath) {
            return null;
        }
    }

    private static void removeIfEmpty(Path subfolder) throws IOException {
        try {
            Files.delete(subfolder);
        } catch (DirectoryNotEmptyException inUse) {
            // Other files are still there.
        }
    }

    private void writeList(Set<String> paths) throws IOException {
        try (OutputFile list = OutputFile.createIn(folder, folder.resolve(LIST))) {
            list.stream().write((String.join("\n", paths) + "\n").getBytes(StandardCharsets.UTF_8));
            list.commit();
        }
    }
}
