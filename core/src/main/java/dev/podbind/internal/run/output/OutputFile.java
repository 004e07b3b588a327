package dev.podbind.internal.run.output;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.files.FileAccess;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. It is written beside its place and moved there by {@link #commit}; closing it
 * before that discards it.
 */
public final class OutputFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private static final int MOST_LINKS = 40;

    private final Path target;
    private final @Nullable Path temporary;
    private final @Nullable FileChannel channel;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream(0);
    private final OutputStream stream;
    private @Nullable Path guardedFolder;

    /** Without a channel or a temporary file, the bytes are held in memory and then written into the target itself. */
    private OutputFile(Path target, @Nullable Path temporary, @Nullable FileChannel channel) {
        this.target = target;
        this.temporary = temporary;
        this.channel = channel;
        this.stream = channel == null ? held : unclosable(Channels.newOutputStream(channel));
    }

    /** Starts a file that the user named, and makes its folder if need be. Links are followed. */
    public static OutputFile create(Path file) throws IOException {
        refuseFolder(file);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A device or a pipe must be written to, not replaced.
            return new OutputFile(file, null, FileChannel.open(file, StandardOpenOption.WRITE));
        }
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            } else if (target.startsWith("/dev") || target.startsWith("/proc")) {
                // As /dev/stdout, it stands for a file that another process holds open.
                return new OutputFile(target, null, FileChannel.open(target, StandardOpenOption.APPEND));
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return hasOtherNames(target) ? new OutputFile(target, null, null) : replacing(target);
    }

    /**
     * Starts a file that podbind named, somewhere under a folder that the user did. A link in its place is replaced, and
     * one on the way to it is refused: either may have come with a checkout, and lead to any of the user's files.
     */
    public static OutputFile createIn(Path folder, Path file) throws IOException {
        return replacing(checkedWay(folder, file));
    }

    /**
     * Like {@link #createIn}, for a file whose content is known. It keeps no file open, so any number can wait for their
     * commit, and it makes no subfolder before that.
     *
     * @param outputFolder holds the file, perhaps in a subfolder
     */
    public static OutputFile staged(Path folder, Path outputFolder, Path file, byte[] content) throws IOException {
        Path target = checkedWay(folder, file);
        Path existing = target.resolveSibling("");
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        Path room = outputFolder.toAbsolutePath();
        if (!Files.isDirectory(existing)) {
            throw new FileSystemException(file.toString(), null, existing.getFileName() + " is a file, not a folder");
        }
        OutputFile output =
                Files.isWritable(existing) && Files.isWritable(room) ? waiting(target, room) : replacing(target);
        try {
            if (output.guardedFolder != null && output.temporary != null) {
                copyMode(target, Files.createFile(output.temporary));
                Files.write(output.temporary, content);
            } else {
                output.stream.write(content);
            }
            return output;
        } catch (IOException failure) {
            output.close();
            throw failure;
        }
    }

    private static OutputFile waiting(Path target, Path room) throws IOException {
        Path real = room.toRealPath();
        OutputFile output = new OutputFile(target, TemporaryFiles.newName(real), null);
        TemporaryFiles.guard(real);
        output.guardedFolder = real;
        return output;
    }

    private static Path checkedWay(Path folder, Path file) throws IOException {
        Path base = folder.toAbsolutePath();
        Path target = file.toAbsolutePath();
        for (Path step = target.getParent();
                step != null && step.getNameCount() > base.getNameCount();
                step = step.getParent()) {
            if (Files.isSymbolicLink(step)) {
                throw new FileSystemException(
                        file.toString(),
                        null,
                        "the folder " + step.getFileName() + " is a symbolic link, and -o does not name it");
            }
        }
        if (!Files.isSymbolicLink(target)) {
            refuseFolder(target);
        }
        return target;
    }

    private static void refuseFolder(Path file) throws FileSystemException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "a folder has this name");
        }
    }

    private static boolean hasOtherNames(Path file) throws IOException {
        return isUnix(file) && isWritableFile(file) && (int) Files.getAttribute(file, "unix:nlink") > 1;
    }

    private static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    private static boolean isWritableFile(Path file) {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(file);
    }

    private static OutputFile replacing(Path target) throws IOException {
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (!Files.isWritable(folder) && isWritableFile(target)) {
            return new OutputFile(target, null, null);
        }
        Path temporary = TemporaryFiles.newName(folder);
        FileChannel channel = TemporaryFiles.createLocked(temporary);
        copyMode(target, temporary);
        return new OutputFile(target, temporary, channel);
    }

    /** This comes before the first byte, so that a private output is never readable by others. */
    private static void copyMode(Path from, Path to) {
        try {
            if (isUnix(from) && Files.isRegularFile(from, LinkOption.NOFOLLOW_LINKS)) {
                Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
                Files.setAttribute(to, "unix:gid", Files.getAttribute(from, "unix:gid"));
                Files.setAttribute(to, "unix:uid", Files.getAttribute(from, "unix:uid"));
            }
        } catch (IOException notAllowed) {
            // Only root can give a file away, and some file systems have no modes.
        }
    }

    public static Refusal unwritable(String name, IOException failure) {
        return DiagnosticCode.UNWRITABLE_OUTPUT.refusal(
                Position.of(name), "cannot write it: " + FileAccess.reason(failure));
    }

    /** Returns a buffered stream that only flushes when it is closed. */
    public static OutputStream unclosable(OutputStream stream) {
        return new BufferedOutputStream(stream, BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    public OutputStream stream() {
        return stream;
    }

    public void commit() throws IOException {
        stream.flush();
        if (channel == null && temporary == null) {
            Files.write(target, held.toByteArray());
        } else if (temporary != null) {
            if (!Files.isDirectory(target.resolveSibling(""))) {
                Files.createDirectories(target.resolveSibling(""));
            }
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (AtomicMoveNotSupportedException otherFileSystem) {
                Files.move(temporary, target, StandardCopyOption.REPLACE_EXISTING);
            } catch (FileSystemException pinned) {
                // A file that is mounted into a container, or another user's in /tmp, can be written but not replaced.
                if (!isWritableFile(target)) {
                    throw pinned;
                }
                Files.write(target, Files.readAllBytes(temporary));
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (temporary != null) {
                Files.deleteIfExists(temporary);
            }
        } finally {
            if (guardedFolder != null) {
                TemporaryFiles.release(guardedFolder);
                guardedFolder = null;
            }
        }
    }
}
