package dev.podbind.internal.lookup;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.Readers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Lists folders for a search by name. A folder that cannot be read holds nothing. */
final class DocumentFiles {
    /** Orders names that hold versions, in which 5.36 is newer than 5.8. */
    static final Comparator<String> NEWEST_FIRST = (one, other) -> Arrays.compare(numbers(other), numbers(one));

    /** A search must end soon even if it is started on a whole disk. */
    private static final int MOST_FOLDERS = 5000;

    private DocumentFiles() {}

    /** Returns the documents under a folder, the shallowest first. */
    static List<Path> under(Path top, FileAccess files) {
        List<Path> found = new ArrayList<>();
        List<Path> folders = new ArrayList<>(List.of(top));
        for (int i = 0; i < folders.size() && i < MOST_FOLDERS; i++) {
            List<Path> here = new ArrayList<>();
            for (FileAccess.Entry entry : entries(folders.get(i), files)) {
                if (entry.isFolder() && !entry.isLink()) {
                    folders.add(entry.path());
                } else if (!entry.isFolder() && Readers.isSource(entry.name())) {
                    here.add(entry.path());
                }
            }
            here.sort(Comparator.comparing(file -> !Readers.isDocument(file.toString())));
            found.addAll(here);
        }
        return found;
    }

    /** Returns what a folder holds, by name and without what is hidden. */
    static List<FileAccess.Entry> entries(Path folder, FileAccess files) {
        try {
            List<FileAccess.Entry> entries = new ArrayList<>(files.list(folder, name -> false));
            entries.removeIf(entry -> entry.name().startsWith("."));
            entries.sort(Comparator.comparing(FileAccess.Entry::path));
            return entries;
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /** Returns a file's path from a folder, with slashes and without its suffix. */
    static String stem(Path folder, Path file) {
        return Readers.stem(
                folder.relativize(file).toString().replace(file.getFileSystem().getSeparator(), "/"));
    }

    private static long[] numbers(String name) {
        return Pattern.compile("\\d{1,18}")
                .matcher(name)
                .results()
                .mapToLong(number -> Long.parseLong(number.group()))
                .toArray();
    }
}
