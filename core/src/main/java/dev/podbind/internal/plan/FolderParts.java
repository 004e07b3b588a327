package dev.podbind.internal.plan;

import dev.podbind.internal.plan.find.Folders;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.read.ParsedFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Makes the parts of a book from the folders that its documents are in. */
final class FolderParts {
    private FolderParts() {}

    /** Makes a part of each folder at the first level where the paths differ, if the folders hold two documents on average. */
    static List<PlannedChapter> of(List<ParsedFile> documents, Path folder) {
        // A README stands before the book, so it makes no part of the folder beside it.
        Map<Boolean, List<ParsedFile>> isReadme =
                documents.stream().collect(Collectors.partitioningBy(file -> isReadme(file, folder)));
        List<PlannedChapter> plan = new ArrayList<>(byFolder(isReadme.getOrDefault(true, List.of()), folder));
        plan.addAll(byFolder(isReadme.getOrDefault(false, List.of()), folder));
        return plan;
    }

    static boolean isReadme(ParsedFile file, Path folder) {
        return MarkdownFiles.isMarkdown(file.name())
                && MarkdownFiles.stem(file.file()).equals("readme")
                && folder.relativize(file.file()).getNameCount() == 1;
    }

    private static List<PlannedChapter> byFolder(List<ParsedFile> documents, Path folder) {
        List<Path> paths = documents.stream()
                .map(document -> folder.relativize(document.file()))
                .toList();
        int level = 0;
        while (!paths.isEmpty() && shareFolder(paths, level)) {
            level++;
        }
        Map<String, List<ParsedFile>> groups = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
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
        names.sort(Comparator.comparingInt(FolderParts::rank));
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
                && Folders.OF_DOCUMENTS.contains(path.getName(level).toString());
        return path.getName(deeper ? level + 1 : level).toString();
    }

    private static int rank(String folder) {
        return folder.isEmpty()
                ? 0
                : Folders.OF_DOCUMENTS.contains(folder)
                        ? 1
                        : Folders.manualSection(folder).isEmpty() ? 3 : 2;
    }

    /** Gives "Getting started" for {@code 01-getting_started}, and a manual's section its usual name. */
    private static String partTitle(String folder) {
        String words = folder.replaceFirst("^\\d+[-_. ]+(?=.)", "")
                .replace('_', ' ')
                .replace('-', ' ')
                .strip();
        return switch (Folders.manualSection(folder)) {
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
}
