package dev.podbind.internal.plan;

import dev.podbind.internal.run.output.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A small book for an empty folder, to be edited into one's own. */
public final class StarterBook {
    /** The manifest is last, so that a folder has one only once it has the rest. */
    private static final List<String> FILES = List.of(
            "preface.rakudoc", "chapters/1-first-steps.rakudoc", "chapters/2-going-on.rakudoc", Manifest.FILE_NAME);

    private StarterBook() {}

    /** Whether this is a folder with nothing in it but hidden files, such as {@code .git}. */
    public static boolean suits(Path folder) {
        String[] names = folder.toAbsolutePath().toFile().list();
        return names != null && Stream.of(names).allMatch(name -> name.startsWith("."));
    }

    /** Returns the new book's manifest. */
    public static Path write(Path folder) {
        for (String name : FILES) {
            Path file = folder.resolve(name);
            try (InputStream in = Objects.requireNonNull(StarterBook.class.getResourceAsStream("starter/" + name));
                    OutputFile output = OutputFile.create(file)) {
                in.transferTo(output.stream());
                output.commit();
            } catch (IOException failure) {
                throw OutputFile.unwritable(file.toString(), failure);
            }
        }
        return folder.resolve(Manifest.FILE_NAME);
    }
}
