package dev.podbind.internal.plan;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.document.NameLine;
import dev.podbind.internal.document.SourceFacts;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.find.Folders;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.plan.project.BuildFiles;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.ParsedFile;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.Matter;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a book of a folder that has no list of chapters: in which order the documents come, and in which parts. */
final class FolderPlan {
    private static final List<String> FRONT = List.of("foreword", "preface");
    private static final List<String> BACK = List.of("afterword", "colophon");
    private static final List<String> OPENING = List.of("index", "readme", "intro", "introduction", "overview");

    private final Path folder;
    private final @Nullable Project project;
    private final PageNames names;
    private final FileAccess files;
    private final BuildFiles buildFiles;
    private final Consumer<Diagnostic> diagnostics;

    FolderPlan(
            Path folder,
            @Nullable Project project,
            PageNames names,
            FileAccess files,
            BuildFiles buildFiles,
            Consumer<Diagnostic> diagnostics) {
        this.folder = folder;
        this.project = project;
        this.names = names;
        this.files = files;
        this.buildFiles = buildFiles;
        this.diagnostics = diagnostics;
    }

    List<PlannedChapter> of(List<ParsedFile> found) {
        List<ParsedFile> documents = new ArrayList<>(found);
        documents.removeIf(
                file -> buildsManual(file) || new BuiltPages(file.file(), folder, project, buildFiles).isOfHelper());
        documents = documents.isEmpty() ? new ArrayList<>(found) : documents;
        if (documents.stream().anyMatch(FolderPlan::isChapter)) {
            // The Markdown beside such a book says how to build it.
            documents.removeIf(document -> MarkdownFiles.isMarkdown(document.name()));
        }
        List<PlannedChapter> plan = new ArrayList<>(ordered(documents));
        for (int i = 0; i < plan.size() && plan.size() > 1; i++) {
            if (FolderParts.isReadme(plan.get(i).document(), folder)) {
                plan.add(0, new PlannedChapter(plan.remove(i).document(), "", Matter.FRONT));
            }
        }
        return plan;
    }

    private List<PlannedChapter> ordered(List<ParsedFile> documents) {
        boolean hasChapters = documents.stream().anyMatch(FolderPlan::isChapter);
        boolean distribution = project != null
                ? project.kind() == Project.Kind.DISTRIBUTION
                : !hasChapters && files.isFolder(folder.resolve("lib"));
        if (distribution) {
            return DistributionOrder.of(documents, folder, project, names, diagnostics);
        } else if (hasChapters) {
            return book(documents);
        } else if (documents.stream()
                .allMatch(document -> names.fromPath(document, folder).section().length() > 1)) {
            // All are modules, so the folders are namespaces and no parts.
            return inOrder(documents);
        }
        List<PlannedChapter> listed = ListedOrder.of(documents, diagnostics);
        if (listed != null) {
            return listed;
        }
        String name = project == null ? Folders.name(folder) : project.name();
        List<PlannedChapter> plan = FolderParts.of(documents, folder);
        Map<String, Integer> partOrder = new HashMap<>();
        plan.forEach(planned -> partOrder.putIfAbsent(planned.part(), partOrder.size()));
        return plan.stream()
                .sorted(Comparator.comparing((PlannedChapter planned) -> partOrder.get(planned.part()))
                        .thenComparing(planned -> !opens(planned.document(), name)))
                .toList();
    }

    /** A script among a project's documents, with pieces of Pod but no NAME of its own, is what builds them. */
    private boolean buildsManual(ParsedFile file) {
        return project != null
                && Source.suffixOf(file.name()).equals("pl")
                && Folders.OF_DOCUMENTS.contains(Folders.nameAround(file.file()))
                && NameLine.of(file.document().body()) == null;
    }

    /** Whether the document is the one to read first among those of its part. */
    private static boolean opens(ParsedFile document, String projectName) {
        String stem = stem(document);
        return OPENING.contains(stem) || stem.equalsIgnoreCase(projectName);
    }

    /** Orders files that say that they are chapters, as those of PseudoPod do. */
    private List<PlannedChapter> book(List<ParsedFile> documents) {
        List<ParsedFile> chapters =
                documents.stream().filter(FolderPlan::isChapter).toList();
        Set<Path> folders = chapters.stream().map(FolderPlan::folderOf).collect(Collectors.toSet());
        List<ParsedFile> kept = new ArrayList<>(documents);
        if (project != null && project.kind() == Project.Kind.BOOK) {
            kept.removeIf(document -> !folders.contains(folderOf(document)));
            dropDrafts(kept, chapters.size());
        }
        // Chapters without numbers in their names are mostly listed, in order, in the book's Makefile.
        String makefile = buildFiles.text(folder.resolve("Makefile")).replace('\t', ' ');
        ToIntFunction<ParsedFile> listed = file ->
                makefile.indexOf(" " + folder.relativize(file.file()).toString().replace(File.separatorChar, '/'));
        boolean inMakefile =
                chapters.stream().filter(file -> listed.applyAsInt(file) >= 0).count() > chapters.size() / 2;
        kept.sort(
                inMakefile
                        ? Comparator.comparing(listed::applyAsInt, Integer::compareUnsigned)
                        : Comparator.comparing((ParsedFile file) -> !isChapter(file))
                                .thenComparing(file -> !hasPlace(file)));
        List<PlannedChapter> plan = new ArrayList<>();
        boolean begun = false;
        for (PlannedChapter planned :
                folders.size() > 1 && !inMakefile ? FolderParts.of(kept, folder) : inOrder(kept)) {
            Matter matter = matterOf(planned.document());
            if (matter == Matter.BODY
                    && planned.document().document().facts().chapter() == SourceFacts.ChapterMark.UNNUMBERED) {
                matter = begun ? Matter.BACK : Matter.FRONT;
            }
            begun |= matter == Matter.BODY;
            plan.add(matter == Matter.BODY ? planned : new PlannedChapter(planned.document(), "", matter));
        }
        plan.sort(Comparator.comparing(PlannedChapter::matter));
        return plan;
    }

    /** With {@code book.conf}, the book is its numbered chapters and what they include; other files there are drafts. */
    private void dropDrafts(List<ParsedFile> documents, int chapters) {
        if (documents.stream().filter(FolderPlan::hasPlace).count() <= chapters / 2) {
            return;
        }
        for (ParsedFile draft : documents) {
            if (!hasPlace(draft)) {
                diagnostics.accept(DiagnosticCode.NO_DOCUMENTATION
                        .warning(
                                Position.of(draft.name()),
                                "this is no numbered chapter and no chapter includes it, so it is skipped")
                        .withHint("to publish it, list it in book.toml"));
            }
        }
        documents.removeIf(document -> !hasPlace(document));
    }

    private static boolean isChapter(ParsedFile file) {
        return file.document().facts().chapter() != SourceFacts.ChapterMark.NONE;
    }

    /** Whether this is a chapter whose file's name says where it stands in the book. */
    private static boolean hasPlace(ParsedFile file) {
        return isChapter(file) && (stem(file).chars().anyMatch(Character::isDigit) || matterOf(file) != Matter.BODY);
    }

    private static Matter matterOf(ParsedFile chapter) {
        String stem = stem(chapter);
        if (FRONT.stream().anyMatch(stem::contains)) {
            return Matter.FRONT;
        }
        return stem.contains("appendix")
                ? Matter.APPENDIX
                : BACK.stream().anyMatch(stem::contains) ? Matter.BACK : Matter.BODY;
    }

    private static List<PlannedChapter> inOrder(List<ParsedFile> documents) {
        return documents.stream()
                .map(document -> new PlannedChapter(document, ""))
                .toList();
    }

    private static Path folderOf(ParsedFile document) {
        return document.file().resolveSibling("");
    }

    private static String stem(ParsedFile document) {
        return Readers.stem(String.valueOf(document.file().getFileName())).toLowerCase(Locale.ROOT);
    }
}
