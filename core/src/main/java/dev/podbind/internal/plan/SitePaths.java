package dev.podbind.internal.plan;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.find.MarkdownFiles;
import dev.podbind.internal.read.source.Source;
import dev.podbind.layout.ManualPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a document stands in a site and in its repository. Neither depends on any other document, so links to it last.
 *
 * @param page the path of its page, with slashes and without a suffix; empty for the front page
 * @param folder the folder from which its file's path counts
 */
public record SitePaths(String page, Path folder) {
    private static final List<String> MODULE_SECTIONS = List.of("3pm", "3raku");

    /**
     * Names a module's page after the module, and any other after its file.
     *
     * @param file null for standard input
     * @param bookFolder that of the manifest, or the one folder that the user named
     * @param searched the folder in which the file was found, if it was
     */
    static SitePaths of(@Nullable Path file, ManualPage manual, @Nullable Path bookFolder, @Nullable Path searched) {
        if (file == null) {
            return new SitePaths(manual.name(), Path.of(""));
        }
        Path folder = absolute(bookFolder != null ? bookFolder : Path.of(""));
        // The folders above a file that lies elsewhere, or is named from the top, belong to this machine.
        if (!absolute(file).startsWith(folder) || (bookFolder == null && file.isAbsolute())) {
            folder = absolute(searched != null ? searched : file.resolveSibling(""));
        }
        List<String> names = names(folder, file);
        names.set(names.size() - 1, Source.withoutSuffix(names.get(names.size() - 1)));
        if (MarkdownFiles.isMarkdown(file.toString())
                && MarkdownFiles.stem(file).equals("readme")
                && names.size() > 1) {
            names.set(names.size() - 1, "index"); // A host shows it for the folder, as GitHub does.
        } else if (MODULE_SECTIONS.contains(manual.section())) {
            names = new ArrayList<>(List.of(manual.name().split("::", -1)));
        }
        names.replaceAll(SitePaths::servable);
        return new SitePaths(String.join("/", names), folder);
    }

    SitePaths asFrontPage() {
        return new SitePaths("", folder);
    }

    /** Returns a file's path, with slashes, from the top of its Git checkout, or without one from the book's folder. */
    public Optional<String> source(@Nullable Path file, FileAccess files) {
        if (file == null) {
            return Optional.empty();
        }
        Path top = folder;
        while (top != null && !files.exists(top.resolve(".git"))) {
            top = top.getParent();
        }
        return Optional.of(String.join("/", names(top != null ? top : folder, file)));
    }

    /** Hosts hide a name that starts with a dot, and a line break would spoil the site's list of files. */
    private static String servable(String name) {
        String plain = name.replaceAll("[\\p{Cntrl}/\\\\]", "-").replaceFirst("^\\.+", "");
        return plain.isEmpty() ? "-" : plain;
    }

    private static List<String> names(Path folder, Path file) {
        List<String> names = new ArrayList<>();
        folder.relativize(absolute(file)).forEach(name -> names.add(name.toString()));
        return names;
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
