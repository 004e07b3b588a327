package dev.podbind.internal.run.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the builds that write one folder take turns, whether they are threads or processes. It leaves no file behind. */
final class FolderLock implements AutoCloseable {
    private static final String NAME = ".podbind-lock";

    /** A file lock belongs to the whole process, so its threads queue here. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final @Nullable FileChannel channel;

    /** Waits until the folder, which must exist, is free. */
    FolderLock(Path folder) throws IOException {
        file = folder.toRealPath().resolve(NAME);
        synchronized (HELD) {
            while (!HELD.add(file)) {
                try {
                    HELD.wait();
                } catch (InterruptedException stopped) {
                    Thread.currentThread().interrupt();
                    throw new InterruptedIOException("stopped while waiting for another build");
                }
            }
        }
        channel = lock(file);
    }

    /** Returns null where the folder is read-only or its file system has no locks. The build then goes on unguarded. */
    private static @Nullable FileChannel lock(Path file) {
        try {
            while (true) {
                FileChannel channel = FileChannel.open(
                        file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
                boolean current = false;
                try {
                    channel.lock();
                    current = isStillAt(file, channel);
                } finally {
                    if (!current) {
                        channel.close();
                    }
                }
                if (current) {
                    return channel;
                }
            }
        } catch (IOException unavailable) {
            return null;
        }
    }

    private static boolean isStillAt(Path file, FileChannel channel) throws IOException {
        try {
            return Files.size(file) == channel.size();
        } catch (NoSuchFileException removed) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (channel != null && Files.deleteIfExists(file)) {
                // A build that waits for the removed file tells it from a new one by this byte.
                channel.write(ByteBuffer.allocate(1), channel.size());
            }
        } finally {
            synchronized (HELD) {
                HELD.remove(file);
                HELD.notifyAll();
            }
        }
    }
}
