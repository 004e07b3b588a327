package dev.podbind.internal.plan;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.FileAccess;
import dev.podbind.internal.read.source.PseudoPod;
import dev.podbind.layout.Matter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes a book of a folder that has no list of chapters: which documents, in which order and which parts. */
final class FolderPlan {
    private static final List<String> FRONT = List.of("foreword", "preface");
    private static final List<String> BACK = List.of("afterword", "colophon");
    private static final List<String> OPENING = List.of("index", "readme", "intro", "introduction", "overview");

    private FolderPlan() {}

    static List<PlannedChapter> of(
            Path folder,
            @Nullable Project project,
            FileAccess files,
            Confinement confinement,
            Consumer<Diagnostic> diagnostics) {
        List<Path> documents = Inclusions.outermost(
                new PublishedFiles(new FolderSearch(files, confinement, diagnostics)).documents(folder, project),
                files);
        Map<Path, String> chapters = new HashMap<>();
        for (Path document : documents) {
            boolean chapter = FileAccess.peek(document, FileAccess.GLANCE_BYTES).contains("=head0");
            chapters.compute(
                    document, (file, none) -> chapter ? PseudoPod.chapterTitle(FileAccess.glance(file)) : null);
        }
        boolean distribution = project != null
                ? project.kind() == Project.Kind.DISTRIBUTION
                : chapters.isEmpty() && Files.isDirectory(folder.resolve("lib"));
        if (distribution) {
            return DistributionOrder.of(documents, folder, project);
        } else if (!chapters.isEmpty()) {
            return book(
                    documents, chapters, folder, project != null && project.kind() == Project.Kind.BOOK, diagnostics);
        } else if (documents.stream()
                .allMatch(document ->
                        PageNames.fromPath(document, folder).section().length() > 1)) {
            return documents.stream()
                    .map(document -> new PlannedChapter(document, ""))
                    .toList(); // The folders are namespaces.
        }

        String name = project == null ? Inputs.folderName(folder) : project.name();
        List<PlannedChapter> plan = inParts(documents, folder);
        Map<String, Integer> partOrder = new HashMap<>();
        plan.forEach(planned -> partOrder.putIfAbsent(planned.part(), partOrder.size()));
        return plan.stream()
                .sorted(Comparator.comparing((PlannedChapter planned) -> partOrder.get(planned.part()))
                        .thenComparing(planned -> !opens(planned.file(), name)))
                .toList();
    }

    /** Whether the document is the one to read first among those of its part. */
    private static boolean opens(Path document, String projectName) {
        String stem = stem(document);
        return OPENING.contains(stem) || stem.equalsIgnoreCase(projectName);
    }

    /** With {@code book.conf}, the book is its numbered chapters and what they include; other files there are drafts. */
    private static List<PlannedChapter> book(
            List<Path> documents,
            Map<Path, String> titles,
            Path folder,
            boolean chaptersOnly,
            Consumer<Diagnostic> diagnostics) {
        Set<Path> folders = titles.keySet().stream()
                .map(chapter -> chapter.resolveSibling(""))
                .collect(Collectors.toSet());
        List<Path> kept = new ArrayList<>(documents);
        kept.removeIf(document -> chaptersOnly && !folders.contains(document.resolveSibling("")));
        Predicate<Path> placed = file -> titles.containsKey(file)
                && (stem(file).chars().anyMatch(Character::isDigit) || matterOf(file) != Matter.BODY);
        if (chaptersOnly && kept.stream().filter(placed).count() > titles.size() / 2) {
            for (Path draft : kept.stream().filter(placed.negate()).toList()) {
                diagnostics.accept(DiagnosticCode.NO_DOCUMENTATION
                        .warning(
                                Position.of(draft.toString()),
                                "this is no numbered chapter and no chapter includes it, so it is skipped")
                        .withHint("to publish it, list it in book.toml"));
                kept.remove(draft);
            }
        }
        // Chapters without numbers in their names are mostly listed, in order, in the book's Makefile.
        String makefile = FileAccess.glance(folder.resolve("Makefile")).replace('\t', ' ');
        ToIntFunction<Path> listed = file ->
                makefile.indexOf(" " + folder.relativize(file).toString().replace(File.separatorChar, '/'));
        boolean inMakefile = titles.keySet().stream()
                        .filter(file -> listed.applyAsInt(file) >= 0)
                        .count()
                > titles.size() / 2;
        kept.sort(
                inMakefile
                        ? Comparator.comparing(listed::applyAsInt, Integer::compareUnsigned)
                        : Comparator.comparing((Path file) -> !titles.containsKey(file))
                                .thenComparing(file -> !placed.test(file)));
        List<PlannedChapter> plan = new ArrayList<>();
        boolean begun = false;
        for (PlannedChapter planned : folders.size() > 1 && !inMakefile
                ? inParts(kept, folder)
                : kept.stream().map(file -> new PlannedChapter(file, "")).toList()) {
            Matter matter = matterOf(planned.file());
            if (matter == Matter.BODY && titles.getOrDefault(planned.file(), "").startsWith("*")) {
                matter = begun ? Matter.BACK : Matter.FRONT;
            }
            begun |= matter == Matter.BODY;
            plan.add(matter == Matter.BODY ? planned : new PlannedChapter(planned.file(), "", matter));
        }
        plan.sort(Comparator.comparing(PlannedChapter::matter));
        return plan;
    }

    private static Matter matterOf(Path chapter) {
        String stem = stem(chapter);
        if (FRONT.stream().anyMatch(stem::contains)) {
            return Matter.FRONT;
        }
        return stem.contains("appendix")
                ? Matter.APPENDIX
                : BACK.stream().anyMatch(stem::contains) ? Matter.BACK : Matter.BODY;
    }

    /** Makes a part of each folder at the level where the documents first part ways, if the folders hold enough to be worth it. */
    static List<PlannedChapter> inParts(List<Path> documents, Path folder) {
        List<Path> paths = documents.stream().map(folder::relativize).toList();
        int level = 0;
        while (!paths.isEmpty() && shareFolder(paths, level)) {
            level++;
        }
        Map<String, List<Path>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        for (int i = 0; i < paths.size(); i++) {
            groups.computeIfAbsent(partFolder(paths.get(i), level), unused -> new ArrayList<>())
                    .add(documents.get(i));
        }
        int folders = groups.size() - 1;
        int inFolders = documents.size() - groups.getOrDefault("", List.of()).size();
        if (folders == 0 || inFolders < 2 * folders) {
            return documents.stream()
                    .map(document -> new PlannedChapter(document, ""))
                    .toList();
        }
        List<String> names = new ArrayList<>(groups.keySet());
        names.sort(Comparator.comparingInt(FolderPlan::rank));
        List<PlannedChapter> plan = new ArrayList<>();
        for (String name : names) {
            groups.getOrDefault(name, List.of())
                    .forEach(document -> plan.add(new PlannedChapter(document, partTitle(name))));
        }
        return plan;
    }

    private static boolean shareFolder(List<Path> paths, int level) {
        return paths.stream()
                .allMatch(path -> path.getNameCount() > level + 1
                        && path.getName(level).equals(paths.get(0).getName(level)));
    }

    /** The sections of a manual are parts also where they stand in a folder such as {@code doc}. */
    private static String partFolder(Path path, int level) {
        if (path.getNameCount() <= level + 1) {
            return "";
        }
        boolean deeper = path.getNameCount() > level + 2
                && PublishedFiles.DOCUMENT_FOLDERS.contains(path.getName(level).toString());
        return path.getName(deeper ? level + 1 : level).toString();
    }

    private static int rank(String folder) {
        return folder.isEmpty()
                ? 0
                : PublishedFiles.DOCUMENT_FOLDERS.contains(folder)
                        ? 1
                        : StatedPage.sectionOfFolder(folder).isEmpty() ? 3 : 2;
    }

    /** Gives "Getting started" for {@code 01-getting_started}, and a manual's section its usual name. */
    private static String partTitle(String folder) {
        String words = folder.replaceFirst("^\\d+[-_. ]+(?=.)", "")
                .replace('_', ' ')
                .replace('-', ' ')
                .strip();
        return switch (StatedPage.sectionOfFolder(folder)) {
            case "1" -> "Commands";
            case "2" -> "System calls";
            case "3" -> "Library functions";
            case "4" -> "Devices";
            case "5" -> "File formats";
            case "6" -> "Games";
            case "7" -> "Overviews";
            case "8" -> "Administration";
            default ->
                List.of("doc", "docs", "pod", "man").contains(folder)
                        ? "Manual"
                        : words.isEmpty() ? folder : Character.toUpperCase(words.charAt(0)) + words.substring(1);
        };
    }

    private static String stem(Path document) {
        return Dialects.stem(String.valueOf(document.getFileName())).toLowerCase(Locale.ROOT);
    }
}
