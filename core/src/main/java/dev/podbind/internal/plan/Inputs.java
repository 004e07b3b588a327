package dev.podbind.internal.plan;

import dev.podbind.Diagnostic;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Refusal;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.options.Usage;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.plan.project.ProjectReader;
import dev.podbind.internal.read.source.Decoder;
import dev.podbind.internal.read.source.FileAccess;
import dev.podbind.internal.read.source.WindowsPaths;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Matter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns what the user named (files, folders, a manifest, standard input) into the files to publish. */
public final class Inputs {
    private static final String STANDARD_INPUT = "-";

    private final @Nullable Path chosenRoot;
    private final FileAccess files;
    private final OptionValues options;
    private final Consumer<Diagnostic> diagnostics;
    private final List<Input> found = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private String bookName = "";
    private String pendingPart = "";
    private Matter matter = Matter.BODY;
    private String title = "";
    private @Nullable Project project;
    private boolean fromManifest;
    private boolean complete = true;

    public Inputs(
            List<Path> named,
            @Nullable Path root,
            FileAccess files,
            OptionValues options,
            Consumer<Diagnostic> diagnostics) {
        this.chosenRoot = root;
        this.files = files;
        this.options = options;
        this.diagnostics = diagnostics;
        if (root != null && !Files.isDirectory(root)) {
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

    /** Returns the files in reading order, each once. */
    public List<Input> list() {
        return found.size() == 1 ? List.copyOf(found) : PageNames.apart(ModulePages.joined(found));
    }

    /** Gives the options that are still unset what the project says about itself. Call it after the flags are set. */
    public void guessOptions() {
        if (project == null) {
            return;
        }
        Guesses.of(project, bookName() != null).forEach((option, texts) -> options.guess(option.name(), texts));
        String version = options.book().get(BookOptions.VERSION).orElse("");
        options.guess("man.source", List.of((project.name() + " " + version).strip()));
    }

    /** Returns the title for want of another, or null if the inputs are a single document. */
    public @Nullable String bookTitle() {
        return bookName() == null || title.isEmpty() ? bookName() : title;
    }

    /** Returns what a book's files are named after if it is given no title, or null if the inputs are a single document. */
    public @Nullable String bookName() {
        boolean several = found.size() > 2
                || (found.size() == 2 && ModulePages.joined(found).size() == 2);
        return fromManifest || several ? (bookName.isEmpty() ? "Manual" : bookName) : null;
    }

    /** Whether all that was named could be searched. */
    public boolean complete() {
        return complete;
    }

    static String folderName(Path folder) {
        return Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "");
    }

    private void add(Path path, boolean alone) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (name.equals(STANDARD_INPUT)) {
            if (seen.add(path)) {
                found.add(new Input(
                        null,
                        rootOr(Path.of("")),
                        "stdin",
                        new ManualPage("stdin", "1"),
                        "",
                        false,
                        Matter.BODY,
                        Supplement.NONE));
            }
        } else if (Files.isDirectory(path)) {
            Path manifest = path.resolve(Manifest.FILE_NAME);
            files.note(manifest);
            if (alone && Files.exists(manifest) && confinement(path).admits(manifest)) {
                addManifest(manifest);
            } else {
                bookName = alone ? folderName(path) : "";
                findProject(path, alone);
                if (alone) {
                    addPlanned(path);
                } else {
                    addFound(Inclusions.outermost(search(path).documents(path), files), path, path);
                }
            }
        } else if (!name.endsWith(".toml")) {
            addFile(path, path.resolveSibling(""), null);
        } else if (alone) {
            addManifest(path);
        } else {
            throw Usage.wrong(path + " is a manifest, so it must be the only input");
        }
    }

    private void addManifest(Path manifest) {
        Path folder = manifest.resolveSibling("");
        fromManifest = true;
        bookName = folderName(folder);
        findProject(folder, true);
        options.confineManifestTo(rootOr(folder));
        List<Manifest.Entry> entries = Manifest.read(
                Decoder.decode(manifest.toString(), files.read(manifest), diagnostics), options, diagnostics);
        // A file that is named as a preface or an appendix is not also a chapter that a pattern matches.
        for (Manifest.Entry entry : entries) {
            if (entry.matter() != Matter.BODY) {
                addEntry(entry, folder);
            }
        }
        matter = Matter.BODY;
        if (entries.stream().noneMatch(entry -> entry.matter() == Matter.BODY)) {
            addPlanned(folder);
        }
        for (Manifest.Entry entry : entries) {
            if (entry.matter() == Matter.BODY) {
                addEntry(entry, folder);
            }
        }
        found.sort(Comparator.comparing(Input::matter));
    }

    private void addEntry(Manifest.Entry entry, Path folder) {
        matter = entry.matter();
        pendingPart = entry.startsPart() ? entry.part() : pendingPart;
        try {
            addMatches(entry, folder);
        } catch (IllegalArgumentException malformed) {
            report(DiagnosticCode.BAD_MANIFEST.error(
                    entry.position(), "\"" + entry.pattern() + "\" is not a valid path or pattern"));
        }
    }

    private void addMatches(Manifest.Entry entry, Path folder) {
        Path path = existing(folder, entry.pattern());
        String pattern = WindowsPaths.withSlashes(entry.pattern());
        path = path == null ? existing(folder, pattern) : path;
        Path start = path != null
                ? path
                : folder.resolve(FolderSearch.fixedPart(pattern)).normalize();
        // Without --root, a manifest may name what lies elsewhere, which is then its own root.
        Path root = isUnder(start, folder) ? folder : Files.isDirectory(start) ? start : start.resolveSibling("");
        if (chosenRoot != null && !root.equals(folder) && !confinement(folder).covers(start)) {
            report(DiagnosticCode.BAD_MANIFEST
                    .error(entry.position(), "\"" + entry.pattern() + "\" is outside the folder that --root names")
                    .withHint("give --root a folder that holds it"));
        } else if (path != null && Files.isDirectory(path)) {
            if (confinement(root).admits(path)) {
                addFound(Inclusions.outermost(search(root).documents(path), files), folder, path);
            }
        } else if (path != null) {
            if (confinement(root).admits(path)) {
                addFile(path, rootFor(path, folder), null);
            }
        } else {
            List<Path> matches = search(root).matching(folder, pattern);
            if (matches.isEmpty()) {
                report(DiagnosticCode.BAD_MANIFEST.error(
                        entry.position(), "no document matches \"" + entry.pattern() + "\""));
            }
            Inclusions.outermost(matches, files)
                    .forEach(file -> addFile(file, rootFor(file, folder), file.resolveSibling("")));
        }
    }

    /** Returns the file or folder of exactly this name, or null. On Windows, a pattern is no legal name. */
    private @Nullable Path existing(Path folder, String name) {
        try {
            Path path = folder.resolve(name).normalize();
            files.note(path);
            return Files.exists(path) ? path : null;
        } catch (InvalidPathException pattern) {
            return null;
        }
    }

    /** Of several folders, the first that belongs to a project speaks for all. */
    private void findProject(Path folder, boolean alone) {
        if (project == null) {
            project = ProjectReader.of(folder, files, diagnostics);
            title = alone || project != null ? Guesses.title(folder, project) : "";
        }
    }

    private void addPlanned(Path folder) {
        String part = "";
        for (PlannedChapter planned : FolderPlan.of(folder, project, files, confinement(folder), diagnostics)) {
            pendingPart = planned.part().equals(part) ? pendingPart : planned.part();
            part = planned.part();
            matter = planned.matter();
            addFile(planned.file(), rootFor(planned.file(), folder), folder);
        }
    }

    private void addFound(List<Path> documents, Path root, Path searched) {
        for (Path file : documents) {
            addFile(file, rootFor(file, root), searched);
        }
    }

    /** A chapter that a manifest takes from elsewhere may place what lies beside it. */
    private static Path rootFor(Path file, Path root) {
        return isUnder(file, root) ? root : file.resolveSibling("");
    }

    private static boolean isUnder(Path path, Path folder) {
        return path.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize());
    }

    private void addFile(Path file, Path root, @Nullable Path searched) {
        if (seen.add(file.toAbsolutePath().normalize())) {
            String name = String.valueOf(file.getFileName());
            String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
            ManualPage page = PageNames.of(file, searched, project);
            found.add(new Input(
                    file,
                    rootOr(root),
                    stem,
                    page,
                    pendingPart,
                    searched != null,
                    matter,
                    Supplement.of(page, project)));
            pendingPart = "";
        }
    }

    private Path rootOr(Path root) {
        return chosenRoot != null ? chosenRoot : root;
    }

    private FolderSearch search(Path root) {
        return new FolderSearch(files, confinement(root), diagnostics);
    }

    private Confinement confinement(Path root) {
        return new Confinement(root, chosenRoot, diagnostics);
    }

    private void report(Diagnostic fault) {
        complete = false;
        diagnostics.accept(fault);
    }
}
