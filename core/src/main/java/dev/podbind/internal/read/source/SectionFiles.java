package dev.podbind.internal.read.source;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The files of one folder that a PseudoPod chapter can include: each by its first anchor, else by its name. */
public final class SectionFiles {
    /** The file that an anchor is in, and the heading or caption before it. */
    record Anchor(Path file, String title) {}

    private final Map<String, Anchor> anchors = new HashMap<>();
    private final Map<String, Path> byName = new HashMap<>();

    /** Reads the start of each Pod file in the folder. One that cannot be listed has no sections. */
    public SectionFiles(Path folder) {
        Set<Path> files = new TreeSet<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, "*.pod")) {
            listing.forEach(files::add);
        } catch (IOException unlisted) {
            return;
        }
        Map<String, Path> byAnchor = new HashMap<>();
        for (Path file : files) {
            String text = FileAccess.glance(file);
            PseudoPod.anchorTitles(text).forEach((name, title) -> anchors.putIfAbsent(name, new Anchor(file, title)));
            if (PseudoPod.chapterTitle(text) == null) {
                byName.put(Dialects.stem(String.valueOf(file.getFileName())), file);
                String anchor = PseudoPod.firstAnchor(text);
                if (anchor != null) {
                    byAnchor.putIfAbsent(anchor, file);
                }
            }
        }
        byName.putAll(byAnchor);
    }

    @Nullable
    Anchor anchor(String name) {
        return anchors.get(name);
    }

    public @Nullable Path named(String name) {
        return byName.get(name);
    }
}
