package dev.podbind.internal.plan.find;

import dev.podbind.internal.plan.project.Project;
import dev.podbind.layout.Matter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that one argument, or one entry of a manifest, stands for.
 *
 * @param folder the folder whose documents these are, if the plan is to order them; else null, and they keep this order
 * @param part the title of the part that starts with them, or empty
 */
public record Selection(
        List<Candidate> files,
        @Nullable Path folder,
        String part,
        Matter matter,
        @Nullable Project project) {
    /**
     * A file that may become a chapter.
     *
     * @param file null for standard input
     * @param root the folder under which it may place files
     * @param searched the folder in which a search found it; null if it was named
     */
    public record Candidate(
            @Nullable Path file, Path root, @Nullable Path searched) {}

    public Selection {
        files = List.copyOf(files);
    }
}
