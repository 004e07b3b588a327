package dev.podbind.internal.plan.find;

import dev.podbind.Dialect;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the Markdown files that are documentation. A checkout has many that are not: notes, templates, other people's READMEs. */
public final class MarkdownFiles {
    private static final Set<String> NOT_DOCUMENTATION =
            Set.of("changelog", "changes", "code_of_conduct", "issue_template", "pull_request_template", "404");

    /** In a folder of documents, these may well be guides. */
    private static final Set<String> NOTES_AT_THE_TOP = Set.of("""
            agents authors claude contributing contributors copying credits gemini governance hacking history licence \
            license maintainers news notice release releases releasing roadmap security support todo""".split(" "));

    private static final Set<String> BUILT_OR_BORROWED = Set.of(
            "out",
            "target",
            "blib",
            "local",
            "vendor",
            "third_party",
            "node_modules",
            "venv",
            "_build",
            "_site",
            "templates");

    private MarkdownFiles() {}

    public static boolean isMarkdown(String fileName) {
        Reader reader = Readers.bySuffix(fileName);
        return reader != null && reader.dialect() == Dialect.MARKDOWN;
    }

    /** Whether this is the file in which mdBook lists a book's chapters. */
    public static boolean isSummary(Path file) {
        return String.valueOf(file.getFileName()).equals("SUMMARY.md");
    }

    /** Returns a file's name in lower case and without its suffix. */
    public static String stem(Path file) {
        return Readers.stem(String.valueOf(file.getFileName()))
                .toLowerCase(Locale.ROOT)
                .replace('-', '_');
    }

    /** Whether a search need look at this. In a checkout, the documentation is at the top or in a folder such as {@code docs}. */
    static boolean isWorthSearching(FileAccess.Entry entry, Path folder, boolean checkout) {
        if (!entry.isFolder()) {
            return isMarkdown(entry.name());
        }
        boolean atTop = folder.relativize(entry.path()).getNameCount() == 1;
        return !entry.name().equals("node_modules")
                && (!atTop
                        || (checkout
                                ? Folders.OF_DOCUMENTS.contains(entry.name().toLowerCase(Locale.ROOT))
                                : !BUILT_OR_BORROWED.contains(entry.name())));
    }

    /** Leaves out notes, unless a book's summary may list them, and what was made from another document of its name. */
    static List<Path> chosen(List<Path> found, Path folder, List<Path> others) {
        Set<String> sources =
                others.stream().map(file -> Readers.stem(file.toString())).collect(Collectors.toSet());
        List<Path> books = found.stream()
                .filter(MarkdownFiles::isSummary)
                .map(file -> file.toAbsolutePath().resolveSibling(""))
                .toList();
        boolean ofDocuments = Folders.OF_DOCUMENTS.contains(Folders.name(folder));
        return found.stream()
                .filter(file -> !sources.contains(Readers.stem(file.toString())))
                .filter(file ->
                        !isNote(file, !ofDocuments && folder.relativize(file).getNameCount() == 1)
                                || books.stream().anyMatch(file.toAbsolutePath()::startsWith))
                .toList();
    }

    public static boolean isNote(Path file, boolean atTop) {
        return NOT_DOCUMENTATION.contains(stem(file)) || (atTop && NOTES_AT_THE_TOP.contains(stem(file)));
    }
}
