package dev.podbind.internal.plan;

import dev.podbind.Diagnostic;
import dev.podbind.backend.Option;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.plan.find.Finder;
import dev.podbind.internal.plan.find.Manifest;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.read.Documents;
import dev.podbind.internal.read.source.ReadOptions;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/** The text of a first {@code book.toml} for a folder. */
public final class ManifestTemplate {
    private ManifestTemplate() {}

    /** Returns the manifest for a folder that has none: every guess that a build of the folder would make. */
    public static String of(Path folder, FileAccess files, Consumer<Diagnostic> diagnostics) {
        Finder found =
                new Finder(List.of(folder), null, files, new OptionValues(List.of(), files, diagnostics), diagnostics);
        Planner planner =
                new Planner(found, new Documents(ReadOptions.USUAL, InputStream.nullInputStream()), files, diagnostics);
        return settings(found, planner.summary())
                + chapters(planner.chapters(found.selections().get(0)), folder);
    }

    /** Gives each guess, and as comments the usual keys for which there is none. */
    private static String settings(Finder found, String summary) {
        Project project = found.project();
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("title", "title = " + quoted(found.title()));
        lines.put("subtitle", (summary.isEmpty() ? "# " : "") + "subtitle = " + quoted(summary));
        lines.put("authors", "# authors = [\"\"]");
        lines.put("version", "# version = \"1.0\"");
        lines.put("language", "language = \"en\"");
        lines.put("date", "# date = \"2026-12-21\"");
        lines.put("rights", "# rights = \"\"");
        lines.put("number-captions", "number-captions = true");
        lines.put("cover", "# cover = \"cover.png\"");
        if (project != null) {
            Guesses.of(project).forEach((option, texts) -> {
                String value = texts.stream().map(ManifestTemplate::quoted).collect(Collectors.joining(", "));
                String line = option.name() + " = " + (option.kind() == Option.Kind.LIST ? "[" + value + "]" : value);
                lines.put(
                        option.name(),
                        option.name().equals("version")
                                ? line + "  # without this line, it follows the project's"
                                : line);
            });
        }
        return String.join("\n", lines.values())
                + "\n\n# Files, folders or patterns such as \"guide/*.pod\", in reading order.\n";
    }

    private static String chapters(List<PlannedChapter> plan, Path folder) {
        Map<String, StringBuilder> lists = new LinkedHashMap<>();
        // In TOML, keys at the top stand before the first table.
        for (PlannedChapter planned : plan.stream()
                .sorted(Comparator.comparing(one -> !one.part().isEmpty()))
                .toList()) {
            String opening = planned.part().isEmpty()
                    ? Manifest.keyOf(planned.matter())
                    : "\n[[part]]\ntitle = " + quoted(planned.part()) + "\nchapters";
            String path =
                    folder.relativize(planned.document().file()).toString().replace(File.separatorChar, '/');
            lists.computeIfAbsent(opening, unused -> new StringBuilder()).append("  " + quoted(path) + ",\n");
        }
        StringBuilder text = new StringBuilder();
        lists.forEach((opening, paths) -> text.append(opening + " = [\n" + paths + "]\n"));
        boolean hasParts = plan.stream().anyMatch(planned -> !planned.part().isEmpty());
        return text + (hasParts ? "" : "\n# [[part]]\n# title = \"Reference\"\n# chapters = [\"lib\"]\n");
    }

    private static String quoted(String text) {
        // The library would also escape every letter beyond ASCII, in a file that people are to edit.
        return text.codePoints()
                .mapToObj(c -> c > 0x9f ? Character.toString(c) : Toml.tomlEscape(Character.toString(c)))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
