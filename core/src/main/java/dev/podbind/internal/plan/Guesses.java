package dev.podbind.internal.plan;

import dev.podbind.backend.Option;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.plan.project.Project;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options that a checkout implies. The manifest and the flags override each. */
final class Guesses {
    private Guesses() {}

    /** Returns the title of a book made of this folder. One such as {@code doc} is called after the folder around it. */
    static String title(Path folder, @Nullable Project project) {
        if (project != null && !project.title().isEmpty()) {
            return project.title();
        }
        return Inputs.folderName(project != null ? project.root() : folder);
    }

    /** Returns the values of top-level keys. A single document has a subtitle of its own, so only a book gets one. */
    static Map<Option, List<String>> of(Project project, boolean book) {
        Map<Option, List<String>> guesses = new LinkedHashMap<>();
        guesses.put(BookOptions.SUBTITLE.option(), List.of(book ? project.summary() : ""));
        guesses.put(BookOptions.AUTHORS.option(), project.authors());
        guesses.put(BookOptions.VERSION.option(), List.of(project.version()));
        guesses.put(BookOptions.RIGHTS.option(), List.of(project.rights()));
        guesses.put(BookOptions.LANGUAGE.option(), List.of(project.language()));
        guesses.entrySet()
                .removeIf(guess -> guess.getValue().isEmpty()
                        || guess.getValue().get(0).isEmpty()
                        || BookOptions.fault(guess.getKey(), guess.getValue().get(0)) != null);
        return guesses;
    }
}
