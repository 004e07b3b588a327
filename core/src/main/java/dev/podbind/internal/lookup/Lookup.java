package dev.podbind.internal.lookup;

import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.read.Documents;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.internal.read.source.Spelling;
import dev.podbind.internal.stages.Pipeline;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Answers a name with a document: a file, a module, or one entry of either. */
public final class Lookup {
    /** What may part a module's name from that of its entry. */
    private static final Pattern SEPARATOR = Pattern.compile("/|\\.|::|->");

    private final FileAccess files = new FileAccess();
    private final Documents documents = new Documents(ReadOptions.USUAL, InputStream.nullInputStream());
    private final SearchPath path;
    private final List<Shelf> shelves;

    /**
     * Makes a search.
     *
     * @param here the current folder
     * @param first the folders to look in before the usual ones
     */
    public Lookup(Path here, List<Path> first, Map<String, String> environment) {
        path = new SearchPath(here, environment, files);
        shelves = path.shelves(first);
    }

    /**
     * Lays out what has this name. Faults in its markup are passed over, since a reader cannot mend them.
     *
     * @throws Refusal if nothing has
     */
    public Publication layOut(String name, Medium medium) {
        return Pipeline.layOut(List.of(find(name)), OutputSettings.usual("text", Instant.EPOCH), medium, fault -> {});
    }

    private ChapterSource find(String name) {
        ChapterSource whole = whole(name);
        if (whole != null) {
            return whole;
        }
        Refusal noEntry = null;
        for (MatchResult separator : SEPARATOR.matcher(name).results().toList()) {
            String start = name.substring(0, separator.end());
            String entry = name.substring(separator.end());
            ChapterSource module = entry.isEmpty() ? null : whole(name.substring(0, separator.start()));
            if (module == null) {
                continue;
            }
            Document document = module.document();
            List<Element> found = Entries.named(entry, document.body());
            if (!found.isEmpty()) {
                return module.withDocument(document.withText(List.of(), List.of(), found));
            } else if (!separator.group().equals("::")) {
                String near = Spelling.nearest(entry, Entries.names(document.body()));
                noEntry = miss(module.file() + " has no entry \"" + entry + "\"", near == null ? null : start + near);
            }
        }
        throw noEntry != null ? noEntry : miss("found no documentation for \"" + name + "\"", nearModule(name));
    }

    private @Nullable ChapterSource whole(String name) {
        Path file = path.path(name);
        ChapterSource found = null;
        if (file != null && files.isFile(file)) {
            found = read(new Shelf.Found(file, name, file.toAbsolutePath().resolveSibling("")), name);
        }
        String module = name.replace("::", "/");
        if (found != null || module.startsWith("/") || module.contains("..") || path.path(module) == null) {
            return found;
        }
        for (Shelf shelf : shelves) {
            for (Shelf.Found candidate : shelf.find(module, files)) {
                found = read(candidate, name);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    /** Returns null for a file without documentation, and for a program in machine code. */
    private @Nullable ChapterSource read(Shelf.Found found, String name) {
        if (!Readers.isSource(found.name()) && !found.name().equals(name) && !files.startsWith(found.file(), "#!")) {
            return null;
        }
        Resources resources = documents.resources(found.root(), files, fault -> {});
        Document document =
                Readers.read(found.name(), files.read(found.file()), ReadOptions.USUAL, resources, fault -> {});
        return document.isEmpty()
                ? null
                : new ChapterSource(document, found.name(), new ManualPage(name, "1"), resources, "");
    }

    private @Nullable String nearModule(String name) {
        String module = name.split("[/.]|->", -1)[0];
        Set<String> names = new LinkedHashSet<>();
        shelves.forEach(shelf -> names.addAll(shelf.names(files)));
        names.remove(module);
        String near = Spelling.nearest(module, names);
        return near == null ? null : near + name.substring(module.length());
    }

    private static Refusal miss(String message, @Nullable String near) {
        return DiagnosticCode.NO_DOCUMENTATION.refusal(
                Usage.PROGRAM, near == null ? message : message + "; did you mean \"" + near + "\"?");
    }
}
