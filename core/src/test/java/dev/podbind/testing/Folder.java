package dev.podbind.testing;

import dev.podbind.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A scratch folder that tests fill and read by relative names. */
public record Folder(Path root) {
    public Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    public Path path(String name) {
        return root.resolve(name);
    }

    public String read(String name) throws IOException {
        return Files.readString(root.resolve(name));
    }

    /** Returns every file under a folder, hidden ones too. */
    public List<String> list(String name) throws IOException {
        try (Stream<Path> all = Files.walk(path(name))) {
            return all.filter(Files::isRegularFile)
                    .map(file -> path(name).relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    /** Returns the diagnostics as they would read from inside this folder. */
    public List<String> said(Result result) {
        return result.diagnostics().stream()
                .map(one -> one.toString().replace(root + File.separator, ""))
                .toList();
    }
}
