package dev.podbind.internal.run.output;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.read.source.FileAccess;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. It is written beside its place and moved there by {@link #commit}; closing it
 * before that discards it. The temporary file is locked while it is in use, so that a later run can tell one that a
 * killed run left behind, and remove it.
 */
public final class OutputFile implements AutoCloseable {
    private static final String PREFIX = ".podbind-";
    private static final String SUFFIX = ".tmp";
    private static final String OWN_PREFIX = PREFIX + Long.toHexString(new Random().nextLong()) + "-";
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();
    private static final int BUFFER_BYTES = 1 << 16;

    private static final int MOST_LINKS = 40;

    private final Path target;
    private final @Nullable Path temporary;
    private final @Nullable FileChannel channel;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream(0);
    private final OutputStream stream;

    /** Without a channel, the bytes are held in memory and then written into the target itself. */
    private OutputFile(Path target, @Nullable Path temporary, @Nullable FileChannel channel) {
        this.target = target;
        this.temporary = temporary;
        this.channel = channel;
        this.stream = unclosable(channel == null ? held : Channels.newOutputStream(channel));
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
        return replacing(target);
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
        } else if (SWEPT.add(folder)) {
            sweep(folder);
        }
        while (true) {
            Path temporary = folder.resolve(OWN_PREFIX + COUNT.incrementAndGet() + SUFFIX);
            FileChannel channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            lock(channel);
            // Another run may have swept it away just before it was locked.
            if (Files.exists(temporary)) {
                copyMode(target, temporary);
                return new OutputFile(target, temporary, channel);
            }
            channel.close();
        }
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
        if (channel == null) {
            Files.write(target, held.toByteArray());
        } else if (temporary != null) {
            try {
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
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
        }
    }

    private static void lock(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException unsupported) {
            // Where locks do not work, no run can lock the file to remove it either.
        }
    }

    private static void sweep(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(PREFIX) && name.endsWith(SUFFIX) && !name.startsWith(OWN_PREFIX)) {
                    removeIfAbandoned(entry);
                }
            }
        } catch (IOException | DirectoryIteratorException unlistable) {
            // The folder may be writable all the same.
        }
    }

    private static void removeIfAbandoned(Path temporary) {
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            if (channel.tryLock() != null) {
                Files.delete(temporary);
            }
        } catch (IOException | OverlappingFileLockException notOurs) {
            // It is in use, gone already, or another user's.
        }
    }
}
