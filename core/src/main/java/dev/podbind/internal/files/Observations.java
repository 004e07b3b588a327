package dev.podbind.internal.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state in which files and folders were first seen, so that a change can be noticed. */
final class Observations {
    private record Listing(Predicate<String> watched, Set<String> names) {}

    private final Map<Path, String> presences = new ConcurrentHashMap<>();
    private final Map<Path, String> contents = new ConcurrentHashMap<>();
    private final Map<Path, Listing> listings = new ConcurrentHashMap<>();

    /** Records only whether a file, a folder or nothing is there. */
    @Nullable
    BasicFileAttributes presence(Path path) {
        BasicFileAttributes found = attributes(path);
        presences.putIfAbsent(path, kind(found));
        return found;
    }

    @Nullable
    BasicFileAttributes content(Path file) {
        BasicFileAttributes found = attributes(file);
        contents.putIfAbsent(file, stamp(found));
        return found;
    }

    List<Path> listing(Path folder, Predicate<String> watched) throws IOException {
        presence(folder);
        List<Path> entries = entries(folder);
        listings.putIfAbsent(folder, new Listing(watched, names(entries, watched)));
        return entries;
    }

    void addAll(Observations other) {
        other.presences.forEach(presences::putIfAbsent);
        other.contents.forEach(contents::putIfAbsent);
        other.listings.forEach(listings::putIfAbsent);
    }

    boolean changed() {
        for (Map.Entry<Path, String> file : contents.entrySet()) {
            if (!stamp(attributes(file.getKey())).equals(file.getValue())) {
                return true;
            }
        }
        for (Map.Entry<Path, String> path : presences.entrySet()) {
            if (!kind(attributes(path.getKey())).equals(path.getValue())) {
                return true;
            }
        }
        for (Map.Entry<Path, Listing> folder : listings.entrySet()) {
            Listing before = folder.getValue();
            try {
                if (!names(entries(folder.getKey()), before.watched()).equals(before.names())) {
                    return true;
                }
            } catch (IOException unlistable) {
                return true;
            }
        }
        return false;
    }

    static @Nullable BasicFileAttributes attributes(Path path, LinkOption... options) {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class, options);
        } catch (IOException missing) {
            return null;
        }
    }

    private static String kind(@Nullable BasicFileAttributes found) {
        return found == null ? "" : found.isDirectory() ? "folder" : "file";
    }

    private static String stamp(@Nullable BasicFileAttributes found) {
        return found == null || found.isDirectory()
                ? kind(found)
                : found.lastModifiedTime().to(TimeUnit.MICROSECONDS) + " " + found.size() + " " + found.fileKey();
    }

    private static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path entry : listing) {
                entries.add(entry);
            }
        } catch (DirectoryIteratorException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
        return entries;
    }

    private static Set<String> names(List<Path> entries, Predicate<String> watched) {
        Set<String> names = new HashSet<>();
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (watched.test(name)) {
                names.add(name);
            }
        }
        return names;
    }
}
