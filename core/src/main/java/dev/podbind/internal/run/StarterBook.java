package dev.podbind.internal.run;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.ManifestTemplate;
import dev.podbind.internal.plan.find.Manifest;
import dev.podbind.internal.run.output.OutputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What {@code init} writes: a manifest for a folder of documents, or a small book for an empty one. */
public final class StarterBook {
    /** The manifest is last, so that a folder has one only once it has the rest. */
    private static final List<String> FILES = List.of(
            "preface.rakudoc",
            "chapters/1-first-steps.rakudoc",
            "chapters/2-going-on.rakudoc",
            "glossary.rakudoc",
            "code/brew.raku",
            "pictures/teapot.svg",
            Manifest.FILE_NAME);

    private StarterBook() {}

    /** Returns the new manifest. One that exists is never replaced. */
    public static Path write(Path folder, Consumer<Diagnostic> diagnostics) {
        Path manifest = Manifest.in(folder, new FileAccess());
        if (!Files.isDirectory(folder)) {
            throw DiagnosticCode.UNREADABLE_INPUT.refusal(
                    Position.of(folder.toString()), Files.exists(folder) ? "this is not a folder" : "no such folder");
        } else if (Files.exists(manifest, LinkOption.NOFOLLOW_LINKS)) {
            throw DiagnosticCode.UNWRITABLE_OUTPUT.refusal(
                    Position.of(manifest.toString()), "it exists already, and is left as it is");
        } else if (isEmpty(folder)) {
            for (String name : FILES) {
                write(
                        folder.resolve(name),
                        Objects.requireNonNull(StarterBook.class.getResourceAsStream("starter/" + name)));
            }
        } else {
            String text = ManifestTemplate.of(folder, new FileAccess(), diagnostics);
            write(manifest, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        }
        return manifest;
    }

    /** Whether this is a folder with nothing in it but hidden files, such as {@code .git}. */
    private static boolean isEmpty(Path folder) {
        String[] names = folder.toAbsolutePath().toFile().list();
        return names != null && Stream.of(names).allMatch(name -> name.startsWith("."));
    }

    private static void write(Path file, InputStream content) {
        try (content;
                OutputFile output = OutputFile.create(file)) {
            content.transferTo(output.stream());
            output.commit();
        } catch (IOException failure) {
            throw OutputFile.unwritable(file.toString(), failure);
        }
    }
}
