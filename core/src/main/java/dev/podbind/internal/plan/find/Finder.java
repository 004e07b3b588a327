package dev.podbind.internal.plan.find;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.files.WindowsPaths;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.plan.project.ProjectReader;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.Decoder;
import dev.podbind.layout.Matter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns what the user named (files, folders, a manifest, standard input) into lists of files. */
public final class Finder {
    private static final String STANDARD_INPUT = "-";

    private final @Nullable Path chosenRoot;
    private final FileAccess files;
    private final OptionValues options;
    private final Consumer<Diagnostic> diagnostics;
    private final List<Selection> selections = new ArrayList<>();
    private final Set<Path> code = new LinkedHashSet<>();
    private @Nullable Path bookFolder;
    private @Nullable Path chapterFolder;
    private String title = "";
    private @Nullable Project project;
    private boolean fromManifest;
    private boolean complete = true;

    /** Searches at once. A manifest's values are set in {@code options}. */
    public Finder(
            List<Path> named,
            @Nullable Path root,
            FileAccess files,
            OptionValues options,
            Consumer<Diagnostic> diagnostics) {
        this.chosenRoot = root;
        this.files = files;
        this.options = options;
        this.diagnostics = diagnostics;
        if (root != null && !files.isFolder(root)) {
            throw Usage.wrong("--root \"" + root + "\": no such folder");
        }
        for (Path path : named) {
            try {
                add(path, named.size() == 1);
            } catch (Refusal refusal) {
                if (named.size() == 1 || DiagnosticCode.USAGE.isOf(refusal.diagnostic())) {
                    throw refusal;
                }
                report(refusal.diagnostic());
            }
        }
    }

    /** Of two selections that hold one file, the earlier has it. */
    public List<Selection> selections() {
        return selections;
    }

    public @Nullable Project project() {
        return project;
    }

    /** Returns the files of code among the inputs, also those that have no documentation. */
    public Set<Path> code() {
        Set<Path> all = new LinkedHashSet<>(code);
        for (Selection selection : selections) {
            for (Selection.Candidate candidate : selection.files()) {
                Path file = candidate.file();
                if (file != null && Readers.isSource(file.toString()) && !Readers.isDocument(file.toString())) {
                    all.add(file);
                }
            }
        }
        return all;
    }

    public boolean hasManifest() {
        return fromManifest;
    }

    /** Returns the name of the one folder that was given, or "". */
    public String folderName() {
        return bookFolder == null ? "" : Folders.name(bookFolder);
    }

    /** Returns the folder from which the paths of pages count: the one that was given, or the manifest's. Else null. */
    public @Nullable Path folder() {
        return chapterFolder != null ? chapterFolder : bookFolder;
    }

    /** Returns the title that the project or the folder suggests, or "". */
    public String title() {
        return title;
    }

    /** Whether all that was named could be searched. */
    public boolean complete() {
        return complete;
    }

    private void add(Path path, boolean alone) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (name.equals(STANDARD_INPUT)) {
            select(List.of(new Selection.Candidate(null, rootOr(Path.of("")), null)), null);
        } else if (files.isFolder(path)) {
            addFolder(path, alone);
        } else if (!name.endsWith(".toml")) {
            select(List.of(new Selection.Candidate(path, rootOr(path.resolveSibling("")), null)), null);
        } else if (alone) {
            addManifest(path);
        } else {
            throw Usage.wrong(path + " is a manifest, so it must be the only input");
        }
    }

    private void addFolder(Path folder, boolean alone) {
        Path manifest = Manifest.in(folder, files);
        if (alone && files.exists(manifest) && confinement(folder).admits(manifest)) {
            addManifest(manifest);
            return;
        }
        bookFolder = alone ? folder : null;
        findProject(folder, alone);
        if (alone) {
            addWhole(folder, folder);
        } else {
            select(found(search(folder).documents(folder), folder, folder), null);
        }
    }

    private void addWhole(Path folder, Path root) {
        select(found(new PublishedFiles(search(root), files).documents(folder, project), root, folder), folder);
    }

    private void addManifest(Path manifest) {
        Path folder = manifest.resolveSibling("");
        fromManifest = true;
        bookFolder = folder;
        findProject(folder, true);
        options.confineManifestTo(rootOr(folder));
        Manifest.Contents contents = Manifest.read(
                Decoder.decode(manifest.toString(), files.read(manifest), diagnostics), options, diagnostics);
        List<Manifest.Entry> entries = contents.entries();
        // A file that is named as a preface or an appendix is not also a chapter that a pattern matches.
        for (Manifest.Entry entry : entries) {
            if (entry.matter() != Matter.BODY) {
                addEntry(entry, folder);
            }
        }
        if (entries.stream().noneMatch(entry -> entry.matter() == Matter.BODY)) {
            Path inner = contents.folder().isEmpty() ? null : existing(folder, contents.folder());
            chapterFolder = inner != null
                            && files.isFolder(inner)
                            && confinement(folder).admits(inner)
                    ? inner
                    : folder;
            addWhole(chapterFolder, folder);
        }
        for (Manifest.Entry entry : entries) {
            if (entry.matter() == Matter.BODY) {
                addEntry(entry, folder);
            }
        }
    }

    private void addEntry(Manifest.Entry entry, Path folder) {
        List<Selection.Candidate> matches = List.of();
        try {
            matches = matches(entry, folder);
        } catch (IllegalArgumentException malformed) {
            report(DiagnosticCode.BAD_MANIFEST.error(
                    entry.position(), "\"" + entry.pattern() + "\" is not a valid path or pattern"));
        }
        selections.add(new Selection(matches, null, entry.startsPart() ? entry.part() : "", entry.matter(), project));
    }

    private List<Selection.Candidate> matches(Manifest.Entry entry, Path folder) {
        Path path = existing(folder, entry.pattern());
        String pattern = WindowsPaths.withSlashes(entry.pattern());
        path = path == null ? existing(folder, pattern) : path;
        Path start = path != null
                ? path
                : folder.resolve(FolderSearch.fixedPart(pattern)).normalize();
        // Without --root, a manifest may name what lies elsewhere, which is then its own root.
        Path root = isUnder(start, folder) ? folder : files.isFolder(start) ? start : start.resolveSibling("");
        if (chosenRoot != null && !root.equals(folder) && !confinement(folder).covers(start)) {
            report(DiagnosticCode.BAD_MANIFEST
                    .error(entry.position(), "\"" + entry.pattern() + "\" is outside the folder that --root names")
                    .withHint("give --root a folder that holds it"));
            return List.of();
        } else if (path != null && !confinement(root).admits(path)) {
            return List.of();
        } else if (path != null) {
            return files.isFolder(path)
                    ? found(search(root).documents(path), folder, path)
                    : found(List.of(path), folder, null);
        }
        List<Selection.Candidate> matches = new ArrayList<>();
        for (Path file : search(root).matching(folder, pattern)) {
            matches.addAll(found(List.of(file), folder, file.resolveSibling("")));
        }
        if (matches.isEmpty()) {
            report(DiagnosticCode.BAD_MANIFEST.error(
                    entry.position(), "no document matches \"" + entry.pattern() + "\""));
        }
        return matches;
    }

    /** Returns the file or folder of exactly this name, or null. On Windows, a pattern is no legal name. */
    private @Nullable Path existing(Path folder, String name) {
        try {
            Path path = folder.resolve(name).normalize();
            return files.exists(path) ? path : null;
        } catch (InvalidPathException pattern) {
            return null;
        }
    }

    /** Of several folders, the first that belongs to a project speaks for all. */
    private void findProject(Path folder, boolean alone) {
        if (project == null) {
            project = ProjectReader.of(folder, files, diagnostics);
            // A folder such as doc is called after the project around it.
            title = project == null
                    ? (alone ? Folders.name(folder) : "")
                    : project.title().isEmpty() ? Folders.name(project.root()) : project.title();
        }
    }

    /** A chapter that a manifest takes from elsewhere may place what lies beside it. */
    private List<Selection.Candidate> found(List<Path> documents, Path root, @Nullable Path searched) {
        List<Selection.Candidate> candidates = new ArrayList<>();
        for (Path file : documents) {
            candidates.add(new Selection.Candidate(
                    file, rootOr(isUnder(file, root) ? root : file.resolveSibling("")), searched));
        }
        return candidates;
    }

    private void select(List<Selection.Candidate> candidates, @Nullable Path folder) {
        selections.add(new Selection(candidates, folder, "", Matter.BODY, project));
    }

    private static boolean isUnder(Path path, Path folder) {
        return path.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize());
    }

    private Path rootOr(Path root) {
        return chosenRoot != null ? chosenRoot : root;
    }

    private FolderSearch search(Path root) {
        return new FolderSearch(files, confinement(root), code, diagnostics);
    }

    private Confinement confinement(Path root) {
        return new Confinement(root, chosenRoot, files, diagnostics);
    }

    private void report(Diagnostic fault) {
        complete = false;
        diagnostics.accept(fault);
    }
}
