package dev.podbind.internal.plan.project;

import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.source.PageName;
import dev.podbind.layout.ManualPage;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a checkout says about itself. What it does not say is empty.
 *
 * @param root the folder that holds the metadata
 * @param name that of the release, such as {@code Tea-Service}
 * @param title what readers call it, such as {@code Tea::Service}
 * @param mainModule the name of the module that stands for the whole
 * @param mainFiles the files of that module
 * @param modules the names of the modules that it lists, by their paths from the root
 * @param scripts the scripts, and folders of scripts, that it says it installs, by their paths from the root
 * @param pages the pages that its build script names, by the paths of their sources
 * @param makeMakerName the NAME under which MakeMaker installs the files at the top
 * @param collected its own commands for Pod::Weaver, with their headings
 */
public record Project(
        Path root,
        Kind kind,
        String name,
        String title,
        String summary,
        String version,
        List<String> authors,
        String rights,
        String language,
        String mainModule,
        List<Path> mainFiles,
        Map<String, String> modules,
        List<String> scripts,
        Map<String, ManualPage> pages,
        String makeMakerName,
        Map<String, String> collected,
        Credits credits) {
    /** Which conventions the checkout follows. */
    public enum Kind {
        /** A Perl or Raku distribution. */
        DISTRIBUTION,
        /** A book laid out for Pod::PseudoPod::Book. */
        BOOK,
        /** A program in another language. */
        SOURCE_TREE
    }

    public Project {
        authors = List.copyOf(authors);
        mainFiles = List.copyOf(mainFiles);
        modules = Map.copyOf(modules);
        scripts = List.copyOf(scripts);
        pages = Map.copyOf(pages);
        collected = Collections.unmodifiableMap(new LinkedHashMap<>(collected));
    }

    /** Returns the file's path from the root, with forward slashes. */
    public String pathOf(Path file) {
        return root.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
    }

    /** Whether it is a Raku distribution. */
    public boolean isRaku() {
        return !modules.isEmpty();
    }

    /** Whether it lists this file, or its folder, among its scripts. */
    public boolean installsScript(Path file) {
        String path = pathOf(file);
        return scripts.stream().anyMatch(script -> path.equals(script) || path.startsWith(script + "/"));
    }

    /**
     * Returns the module that MakeMaker makes of a file at the top, or in the folder that is named as the main module
     * is: {@code Digest::Intro} of {@code Intro.pod}, under the NAME {@code Digest::Tea}. Else null.
     */
    public @Nullable String moduleAtTop(Path file) {
        String path = pathOf(file);
        String namespace = InstalledPages.namespace(makeMakerName);
        boolean installed = !makeMakerName.isEmpty()
                && (path.endsWith(".pm") || path.endsWith(".pod"))
                && (!path.contains("/") || path.startsWith(makeMakerName.substring(namespace.length()) + "/"));
        String name = namespace + Readers.stem(path).replace("/", "::");
        return installed && PageName.isValid(name) ? name : null;
    }
}
