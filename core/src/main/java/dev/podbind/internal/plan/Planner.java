package dev.podbind.internal.plan;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.Position;
import dev.podbind.internal.Workers;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.NameLine;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.find.Finder;
import dev.podbind.internal.plan.find.Folders;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.plan.find.Selection;
import dev.podbind.internal.plan.project.BuildFiles;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.Documents;
import dev.podbind.internal.read.ParsedFile;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Has every candidate read, and then plans the book from the documents. */
public final class Planner {
    private final Finder found;
    private final List<Selection> selections;
    private final Documents documents;
    private final FileAccess files;
    private final BuildFiles buildFiles;
    private final Consumer<Diagnostic> diagnostics;
    private final Map<String, ParsedFile> parsed = new ConcurrentHashMap<>();
    private final Set<Path> included;

    public Planner(Finder found, Documents documents, FileAccess files, Consumer<Diagnostic> diagnostics) {
        this(found, found.selections(), documents, files, diagnostics);
    }

    /** Takes only some of what was found; see {@link Purpose#narrow}. */
    public Planner(
            Finder found,
            List<Selection> selections,
            Documents documents,
            FileAccess files,
            Consumer<Diagnostic> diagnostics) {
        this.found = found;
        this.selections = selections;
        this.documents = documents;
        this.files = files;
        this.buildFiles = new BuildFiles(files);
        this.diagnostics = diagnostics;
        readAll();
        included = includedFiles();
    }

    public Plan plan() {
        String summary = summary();
        List<Input> inputs = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        String part = "";
        for (Selection selection : selections) {
            PageNames names = pageNames(selection.project());
            Map<String, Selection.Candidate> candidates = new HashMap<>();
            selection.files().forEach(candidate -> candidates.put(nameOf(candidate), candidate));
            part = selection.part().isEmpty() ? part : selection.part();
            String plannedPart = "";
            for (PlannedChapter chapter : chapters(selection)) {
                part = chapter.part().equals(plannedPart) ? part : chapter.part();
                plannedPart = chapter.part();
                ParsedFile file = chapter.document();
                if (seen.add(
                        file.path() == null
                                ? Path.of("-")
                                : file.file().toAbsolutePath().normalize())) {
                    Path searched =
                            Objects.requireNonNull(candidates.get(file.name())).searched();
                    ManualPage page = names.of(file, searched);
                    SitePaths site = SitePaths.of(file.path(), page, found.folder(), searched);
                    inputs.add(new Input(file, stem(file), page, site, part, searched != null, chapter.matter()));
                    part = "";
                }
            }
        }
        if (found.hasManifest()) {
            inputs.sort(Comparator.comparing(Input::matter));
        }
        if (inputs.size() > 1) {
            inputs = Readmes.joined(new ModulePages(files).joined(inputs));
        }
        inputs.replaceAll(input -> WovenCredits.added(withSummary(input, summary), found.project()));
        if (!found.hasManifest() && inputs.size() < 2) {
            return new Plan(inputs, null, null, null, summary);
        }
        String name = found.folderName().isEmpty() ? "Manual" : found.folderName();
        String title = found.title().isEmpty() ? name : found.title();
        if (!inputs.isEmpty()) {
            inputs.set(0, opening(inputs.get(0), title));
        }
        List<Input> others = inputs.stream()
                .filter(input -> !MarkdownFiles.isMarkdown(input.name()))
                .toList();
        // One document made a file of its own name before its README and guides were read, and that name is a promise.
        boolean grown =
                others.size() == 1 && !found.hasManifest() && inputs.stream().allMatch(Input::searched);
        return new Plan(UniqueNames.of(inputs), name, grown ? others.get(0).stem() : null, title, summary);
    }

    /** A README or an index in Markdown that opens the book is its site's front page, and has the book's title if no other. */
    private Input opening(Input first, String title) {
        Path file = first.file();
        if (file == null
                || !MarkdownFiles.isMarkdown(first.name())
                || !List.of("readme", "index").contains(MarkdownFiles.stem(file))) {
            return first;
        }
        Document document = first.parsed().document();
        boolean untitled = document.title().isEmpty() && !document.isEmpty() && NameLine.of(document.body()) == null;
        List<Span> text = untitled ? List.of(new Span.Text(title, Position.of(first.name()))) : document.title();
        ParsedFile titled = first.parsed().withDocument(document.withText(text, document.subtitle(), document.body()));
        return new Input(
                titled,
                first.stem(),
                first.page(),
                first.site().asFrontPage(),
                first.part(),
                first.searched(),
                first.matter());
    }

    /** Returns the selection's documents in order, without those that a search found and another includes. */
    List<PlannedChapter> chapters(Selection selection) {
        List<ParsedFile> kept = new ArrayList<>();
        for (Selection.Candidate candidate : selection.files()) {
            ParsedFile file = Objects.requireNonNull(parsed.get(nameOf(candidate)));
            if (candidate.searched() == null
                    || included.isEmpty()
                    || !included.contains(FileAccess.real(file.file()))) {
                kept.add(file);
            }
        }
        dropGeneratedCopies(selection, kept);
        Path folder = selection.folder();
        if (folder != null) {
            return new FolderPlan(
                            folder, selection.project(), pageNames(selection.project()), files, buildFiles, diagnostics)
                    .of(kept);
        }
        List<PlannedChapter> chapters = new ArrayList<>();
        for (ParsedFile file : kept) {
            chapters.add(new PlannedChapter(file, "", selection.matter()));
        }
        return chapters;
    }

    private void dropGeneratedCopies(Selection selection, List<ParsedFile> files) {
        List<ParsedFile> markdown = new ArrayList<>();
        for (Selection.Candidate candidate : selection.files()) {
            if (candidate.searched() != null && MarkdownFiles.isMarkdown(nameOf(candidate))) {
                markdown.add(Objects.requireNonNull(parsed.get(nameOf(candidate))));
            }
        }
        if (!markdown.isEmpty()) {
            List<ParsedFile> others = parsed.values().stream()
                    .filter(file -> !MarkdownFiles.isMarkdown(file.name()))
                    .toList();
            Set<String> copies = GeneratedCopies.among(markdown, others);
            // A README is often a link to the first page of the guides.
            Set<Path> real = new HashSet<>();
            files.removeIf(file -> copies.contains(file.name())
                    || (MarkdownFiles.isMarkdown(file.name()) && !real.add(FileAccess.real(file.file()))));
        }
    }

    /** Returns the summary in the project's metadata, else that of its main module. */
    String summary() {
        Project project = found.project();
        if (project == null || !project.summary().isEmpty()) {
            return project == null ? "" : project.summary();
        }
        for (Path file : project.mainFiles()) {
            Document module = other(file, project.root(), project).document();
            NameLine line = NameLine.of(module.body());
            String summary =
                    Span.oneLine(Span.plain(line != null && line.parted() ? line.summary() : module.subtitle()));
            if (!summary.isEmpty()) {
                return summary;
            }
        }
        return "";
    }

    private void readAll() {
        Map<String, Runnable> work = new LinkedHashMap<>();
        for (Selection selection : selections) {
            for (Selection.Candidate file : selection.files()) {
                work.putIfAbsent(nameOf(file), () -> read(file.file(), file.root(), selection.project()));
            }
        }
        Workers.run(List.copyOf(work.values()), true);
    }

    private ParsedFile read(@Nullable Path file, Path root, @Nullable Project project) {
        // Raku's installer writes the first line of a script, so the source need not say what language it is in.
        boolean rakuScript = file != null
                && project != null
                && project.isRaku()
                && Folders.isInScriptFolder(file)
                && Source.suffixOf(String.valueOf(file.getFileName())).isEmpty();
        ParsedFile read = documents.read(
                file, root, project == null ? Map.of() : project.collected(), rakuScript ? Dialect.POD6 : null);
        files.watchAll(read.files());
        parsed.put(read.name(), read);
        return read;
    }

    /** Returns a document that says something of an input, though it may be none itself. */
    private ParsedFile other(Path file, Path root, @Nullable Project project) {
        ParsedFile known = parsed.getOrDefault(
                file.toString(),
                parsed.get(Path.of(".").resolve(file.toString()).toString()));
        return known != null ? known : read(file, root, project);
    }

    /** Documents that include each other in a circle all stay, unless one outside the circle includes them. */
    private Set<Path> includedFiles() {
        Map<Path, List<Path>> inclusions = new HashMap<>();
        Set<Path> anywhere = new HashSet<>();
        for (ParsedFile document : parsed.values()) {
            for (String name : document.document().facts().inclusions()) {
                Path inner = FileAccess.real(document.root().getFileSystem().getPath(name));
                Path outer = document.path() == null ? Path.of("-") : FileAccess.real(document.file());
                inclusions.computeIfAbsent(outer, unused -> new ArrayList<>()).add(inner);
                anywhere.add(inner);
            }
        }
        Set<Path> shown = new HashSet<>();
        for (Map.Entry<Path, List<Path>> outer : inclusions.entrySet()) {
            if (!anywhere.contains(outer.getKey())) {
                shown.addAll(outer.getValue());
            }
        }
        return shown;
    }

    /** The page that stands for the whole project takes the project's summary, for want of its own. */
    private Input withSummary(Input input, String summary) {
        Project project = found.project();
        Document document = input.parsed().document();
        if (project == null || summary.isEmpty() || document.isEmpty() || MarkdownFiles.isMarkdown(input.name())) {
            return input;
        }
        String name = input.page().name();
        boolean command =
                input.page().section().equals("1") && project.mainModule().equalsIgnoreCase("App::" + name);
        if (!command && !name.equalsIgnoreCase(project.mainModule()) && !name.equalsIgnoreCase(project.name())) {
            return input;
        }
        List<Span> text = List.of(new Span.Text(summary, Position.of(input.name())));
        return input.with(input.parsed().withDocument(document.withSummary(text)), input.part());
    }

    private PageNames pageNames(@Nullable Project project) {
        return new PageNames(project, new ModulePages(files), buildFiles, (file, root) -> other(file, root, project));
    }

    private static String nameOf(Selection.Candidate candidate) {
        return candidate.file() == null
                ? Source.STANDARD_INPUT
                : candidate.file().toString();
    }

    private static String stem(ParsedFile file) {
        return file.path() == null
                ? "stdin"
                : Source.withoutSuffix(String.valueOf(file.file().getFileName()));
    }
}
