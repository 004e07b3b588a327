package dev.podbind.internal.plan;

import dev.podbind.backend.Option;
import dev.podbind.internal.options.BookOptions;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.plan.project.Project;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options that a checkout implies. The manifest and the flags override each. */
public final class Guesses {
    private Guesses() {}

    /** Gives the options that are still unset what the project's metadata says. Call it after the flags are set. */
    public static void apply(Project project, OptionValues options) {
        of(project).forEach((option, texts) -> options.guess(option.name(), texts));
        String version = options.book().get(BookOptions.VERSION).orElse("");
        options.guessReleaseName((project.name() + " " + version).strip());
    }

    /** A single document has a subtitle of its own, so only a book gets the project's summary. */
    public static void apply(Plan plan, OptionValues options) {
        if (plan.isBook() && !plan.summary().isEmpty()) {
            options.guess(BookOptions.SUBTITLE.name(), List.of(plan.summary()));
        }
    }

    /** Returns the values of top-level keys. */
    static Map<Option, List<String>> of(Project project) {
        Map<Option, List<String>> guesses = new LinkedHashMap<>();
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
