package dev.podbind.internal.plan;

import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.source.Dialects;
import dev.podbind.internal.read.source.FileAccess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the files of a checkout that its users get, leaving out those that only its developers need. */
final class PublishedFiles {
    static final Set<String> DOCUMENT_FOLDERS =
            Set.of("doc", "docs", "pod", "pods", "man", "manual", "documentation", "guide", "guides");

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

    PublishedFiles(FolderSearch search) {
        this.search = search;
    }

    /** Returns at least one document. */
    List<Path> documents(Path folder, @Nullable Project project) {
        boolean root = project != null && project.pathOf(folder).isEmpty();
        List<Path> chosen;
        if (project != null && root && project.kind() == Project.Kind.DISTRIBUTION) {
            chosen = search.documents(
                    folder, entry -> isInstalled(project.pathOf(entry), Files.isDirectory(entry), project));
        } else {
            boolean checkout = root || Files.isDirectory(folder.resolve("lib"));
            chosen = search.documents(
                    folder,
                    entry -> (!checkout || isForUsers(folder.relativize(entry), Files.isDirectory(entry)))
                            && !(project != null && makesManual(entry)));
        }
        return chosen.isEmpty() ? search.documents(folder) : chosen;
    }

    /** A script among the documents, with pieces of Pod but no page of its own, is what builds them. */
    private static boolean makesManual(Path file) {
        return Dialects.suffix(file.toString()).equals("pl")
                && DOCUMENT_FOLDERS.contains(Inputs.folderName(file.resolveSibling("")))
                && !FileAccess.glance(file).contains("=head1 NAME");
    }

    private static boolean isInstalled(String path, boolean folder, Project project) {
        String top = path.contains("/") ? path.substring(0, path.indexOf('/')) : path;
        if (INSTALLED_FOLDERS.contains(top) || project.modules().containsKey(path)) {
            return true;
        } else if (DOCUMENT_FOLDERS.contains(top.toLowerCase(Locale.ROOT))) {
            return folder || Dialects.isTextSuffix(Dialects.suffix(path)) || ScriptFiles.isTemplate(Path.of(path));
        }
        for (String script : project.scripts()) {
            if (path.equals(script)
                    || path.equals(script + ".PL")
                    || path.startsWith(script + "/")
                    || script.startsWith(path + "/")) {
                return true;
            }
        }
        if (folder && project.modules().keySet().stream().anyMatch(module -> module.startsWith(path + "/"))) {
            return true;
        } else if (folder || path.contains("/")) {
            // MakeMaker also installs the folder that is named as the main module is.
            return ("::" + project.mainModule()).endsWith("::" + top)
                    || (top.equals("scripts") && project.scripts().isEmpty());
        }
        String name = path.toLowerCase(Locale.ROOT);
        return !BUILD_SCRIPTS.contains(name)
                && !NOTES.contains(Dialects.stem(name))
                && (name.endsWith(".pm") || Dialects.isTextSuffix(Dialects.suffix(name)));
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
        return folder || !TOOL_FOLDERS.contains(top) || Dialects.isTextSuffix(Dialects.suffix(name));
    }
}
