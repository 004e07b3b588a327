package dev.podbind.internal.plan.find;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.Readers;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the files of a checkout that its users get, leaving out those that only its developers need. */
final class PublishedFiles {

    private static final Set<String> INSTALLED_FOLDERS = Set.of("lib", "bin", "sbin", "script");
    private static final Set<String> NOT_SHIPPED = Set.of(
            "t",
            "xt",
            "blib",
            "inc",
            "local",
            "eg",
            "examples",
            "example",
            "test",
            "tests",
            "bench",
            "benchmark",
            "benchmarks",
            "corpus",
            "fuzz",
            "vendor",
            "third_party",
            "node_modules",
            "debian",
            "_build");
    private static final Set<String> TOOL_FOLDERS =
            Set.of("tools", "util", "utils", "maint", "devel", "author", "build", "etc", "contrib", "ci");
    private static final Set<String> BUILD_SCRIPTS =
            Set.of("makefile.pl", "build.pl", "build.pm", "build.pm6", "build.rakumod", "build", "configure");
    private static final Set<String> NOTES =
            Set.of("readme", "todo", "changes", "changelog", "contributing", "install", "hacking", "license");

    private final FolderSearch search;

    private final FileAccess files;

    PublishedFiles(FolderSearch search, FileAccess files) {
        this.files = files;
        this.search = search;
    }

    /** Returns at least one document. */
    List<Path> documents(Path folder, @Nullable Project project) {
        boolean root = project != null && project.pathOf(folder).isEmpty();
        List<Path> chosen;
        if (project != null && root && project.kind() == Project.Kind.DISTRIBUTION) {
            chosen = search.documents(
                    folder, entry -> isInstalled(project.pathOf(entry.path()), entry.isFolder(), project));
        } else {
            boolean checkout = root || files.isFolder(folder.resolve("lib"));
            chosen = search.documents(
                    folder, entry -> !checkout || isForUsers(folder.relativize(entry.path()), entry.isFolder()));
        }
        return search.withMarkdown(chosen.isEmpty() ? search.anyDocuments(folder) : chosen, folder, root);
    }

    private static boolean isInstalled(String path, boolean folder, Project project) {
        String top = path.contains("/") ? path.substring(0, path.indexOf('/')) : path;
        if (INSTALLED_FOLDERS.contains(top)
                || project.modules().containsKey(path)
                || project.pages().containsKey(path)) {
            return true;
        } else if (Folders.OF_DOCUMENTS.contains(top.toLowerCase(Locale.ROOT))) {
            return folder || Readers.isDocument(path) || ScriptFiles.isTemplate(Path.of(path));
        }
        for (String script : project.scripts()) {
            if (path.equals(script)
                    || path.equals(script + ".PL")
                    || path.startsWith(script + "/")
                    || script.startsWith(path + "/")) {
                return true;
            }
        }
        Stream<String> listed = Stream.concat(project.modules().keySet().stream(), project.pages().keySet().stream());
        if (folder ? listed.anyMatch(file -> file.startsWith(path + "/")) : isRakuReadme(path, project)) {
            return true;
        } else if (folder || path.contains("/")) {
            // MakeMaker also installs the folder that is named as the main module is.
            return ("::" + project.mainModule()).endsWith("::" + top)
                    || (top.equals("scripts") && project.scripts().isEmpty());
        }
        String name = path.toLowerCase(Locale.ROOT);
        return !BUILD_SCRIPTS.contains(name)
                && !NOTES.contains(Readers.stem(name))
                && (name.endsWith(".pm") || Readers.isDocument(name));
    }

    /** A README.pod in a Perl distribution is a copy of the main module, but Raku's authors write theirs by hand. */
    private static boolean isRakuReadme(String path, Project project) {
        String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
        return name.equals("readme.rakudoc")
                || name.equals("readme.pod6")
                || (name.equals("readme.pod") && project.isRaku());
    }

    /** A program in another language may keep a tool's manual beside the tool, so only the code there is left out. */
    private static boolean isForUsers(Path path, boolean folder) {
        String top = path.getName(0).toString();
        String name = String.valueOf(path.getFileName());
        boolean builds = !folder && path.getNameCount() == 1 && BUILD_SCRIPTS.contains(name.toLowerCase(Locale.ROOT));
        if (builds || NOT_SHIPPED.contains(top)) {
            return false;
        } else if (!INSTALLED_FOLDERS.contains(top)
                && folder
                && List.of("t", "xt", "blib", "tests").contains(name)) {
            return false;
        }
        return folder || !TOOL_FOLDERS.contains(top) || Readers.isDocument(name);
    }
}
