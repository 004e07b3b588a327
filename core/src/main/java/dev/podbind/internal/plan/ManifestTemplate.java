package dev.podbind.internal.plan;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Option;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.plan.project.ProjectReader;
import dev.podbind.internal.read.source.FileAccess;
import dev.podbind.internal.run.output.OutputFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;

/** Writes a first {@code book.toml} for a folder. */
public final class ManifestTemplate {
    private ManifestTemplate() {}

    /** Returns the new file. One that exists is never replaced. */
    public static Path write(Path folder, Consumer<Diagnostic> diagnostics) {
        Path file = folder.resolve(Manifest.FILE_NAME);
        if (!Files.isDirectory(folder)) {
            throw DiagnosticCode.UNREADABLE_INPUT.refusal(
                    Position.of(folder.toString()), Files.exists(folder) ? "this is not a folder" : "no such folder");
        } else if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw DiagnosticCode.UNWRITABLE_OUTPUT.refusal(
                    Position.of(file.toString()), "it exists already, and is left as it is");
        }
        FileAccess files = new FileAccess();
        Project project = ProjectReader.of(folder, files, diagnostics);
        String text = settings(folder, project)
                + chapters(
                        FolderPlan.of(folder, project, files, new Confinement(folder, null, diagnostics), diagnostics),
                        folder);
        try (OutputFile output = OutputFile.create(file)) {
            output.stream().write(text.getBytes(StandardCharsets.UTF_8));
            output.commit();
            return file;
        } catch (IOException failure) {
            throw OutputFile.unwritable(file.toString(), failure);
        }
    }

    /** Gives each guess, and as comments the usual keys for which there is none. */
    private static String settings(Path folder, @Nullable Project project) {
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("title", "title = " + quoted(Guesses.title(folder, project)));
        lines.put("subtitle", "# subtitle = \"\"");
        lines.put("authors", "# authors = [\"\"]");
        lines.put("version", "# version = \"1.0\"");
        lines.put("language", "language = \"en\"");
        lines.put("date", "# date = \"2026-12-21\"");
        lines.put("rights", "# rights = \"\"");
        lines.put("cover", "# cover = \"cover.png\"");
        if (project != null) {
            Guesses.of(project, true).forEach((option, texts) -> {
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
            String path = folder.relativize(planned.file()).toString().replace(File.separatorChar, '/');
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
