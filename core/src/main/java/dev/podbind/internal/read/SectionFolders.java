package dev.podbind.internal.read;

import dev.podbind.backend.Refusal;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.pod.SectionFiles;
import dev.podbind.internal.read.source.Decoder;
import dev.podbind.internal.read.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the sections of each folder once, for all the PseudoPod chapters in it. */
final class SectionFolders {
    private record Folder(SectionFiles sections, FileAccess files) {}

    private final Map<Path, Folder> folders = new HashMap<>();

    /** Returns the sections, and adds to {@code asker}'s record the files that they came from. */
    synchronized SectionFiles of(Path folder, FileAccess asker) {
        Folder read = folders.computeIfAbsent(folder, SectionFolders::read);
        asker.watchAll(read.files());
        return read.sections();
    }

    synchronized void dropChanged() {
        folders.values().removeIf(folder -> folder.files().changed());
    }

    private static Folder read(Path folder) {
        Folder read = new Folder(new SectionFiles(), new FileAccess());
        List<FileAccess.Entry> entries;
        try {
            entries = read.files().list(folder, name -> name.endsWith(".pod"));
        } catch (IOException unlistable) {
            return read;
        }
        entries.sort(Comparator.comparing(FileAccess.Entry::path));
        for (FileAccess.Entry entry : entries) {
            try {
                if (entry.name().endsWith(".pod") && !entry.isFolder()) {
                    byte[] bytes = read.files().read(entry.path());
                    read.sections().add(entry.name(), Decoder.decode(entry.name(), bytes, ignored -> {}));
                }
            } catch (Refusal unreadable) {
                // A chapter that names it by its file gets the cause when it places the file.
                read.sections().add(entry.name(), new Source(entry.name(), ""));
            }
        }
        return read;
    }
}
