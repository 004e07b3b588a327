package dev.podbind.internal.run.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Names a run's temporary files, and removes those that a killed run left behind. A file is in use while it is locked, or
 * while its run's guard in the same folder is. The guard lets any number of files wait with one descriptor open.
 */
final class TemporaryFiles {
    private static final String PREFIX = ".podbind-";
    private static final String SUFFIX = ".tmp";
    private static final String GUARD = "0" + SUFFIX;
    private static final String OWN_PREFIX = PREFIX + Long.toHexString(new Random().nextLong()) + "-";
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();
    private static final Map<Path, Guard> GUARDS = new HashMap<>();

    private record Guard(FileChannel channel, int users) {}

    private TemporaryFiles() {}

    static Path newName(Path folder) {
        if (SWEPT.add(folder)) {
            sweep(folder);
        }
        return folder.resolve(OWN_PREFIX + COUNT.incrementAndGet() + SUFFIX);
    }

    static FileChannel createLocked(Path temporary) throws IOException {
        while (true) {
            FileChannel channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            try {
                channel.lock();
            } catch (IOException unsupported) {
                // Where locks do not work, no run can lock the file to remove it either.
            }
            // Another run may have swept it away just before it was locked.
            if (Files.exists(temporary)) {
                return channel;
            }
            channel.close();
        }
    }

    /** Keeps other runs from removing this run's files in a folder, given by its real path, until {@link #release}. */
    static synchronized void guard(Path folder) throws IOException {
        Guard guard = GUARDS.get(folder);
        GUARDS.put(
                folder,
                guard == null
                        ? new Guard(createLocked(folder.resolve(OWN_PREFIX + GUARD)), 1)
                        : new Guard(guard.channel(), guard.users() + 1));
    }

    static synchronized void release(Path folder) throws IOException {
        Guard guard = GUARDS.remove(folder);
        if (guard != null && guard.users() > 1) {
            GUARDS.put(folder, new Guard(guard.channel(), guard.users() - 1));
        } else if (guard != null) {
            guard.channel().close();
            Files.deleteIfExists(folder.resolve(OWN_PREFIX + GUARD));
        }
    }

    private static void sweep(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(PREFIX) && name.endsWith(SUFFIX) && !name.startsWith(OWN_PREFIX)) {
                    Path guard = folder.resolve(name.substring(0, name.lastIndexOf('-') + 1) + GUARD);
                    if (!Files.exists(guard) || removeIfAbandoned(guard)) {
                        removeIfAbandoned(entry);
                    }
                }
            }
        } catch (IOException | DirectoryIteratorException unlistable) {
            // The folder may be writable all the same.
        }
    }

    private static boolean removeIfAbandoned(Path temporary) {
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            return channel.tryLock() != null && Files.deleteIfExists(temporary);
        } catch (IOException | OverlappingFileLockException notOurs) {
            // It is in use, gone already, or another user's.
            return false;
        }
    }
}
