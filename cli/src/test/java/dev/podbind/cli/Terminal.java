package dev.podbind.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs command lines on the files of one folder, for which {@code @} stands. */
record Terminal(Path folder) {
    record Outcome(int status, String out, String err) {}

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        // It is moved into place, so that a watch never sees half of it.
        return Files.move(
                Files.writeString(file.resolveSibling(".draft"), text),
                file,
                java.nio.file.StandardCopyOption.ATOMIC_MOVE);
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    /** Returns every file under a folder. */
    List<String> list(String name) throws IOException {
        try (Stream<Path> all = Files.walk(path(name))) {
            return all.filter(Files::isRegularFile)
                    .map(file -> path(name).relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    Outcome run(String line) {
        return run(line, new ByteArrayOutputStream());
    }

    Outcome run(List<String> words) {
        return run(words, new ByteArrayOutputStream(), false);
    }

    Outcome run(String line, OutputStream out) {
        return run(List.of(line.split(" ", -1)), out, false);
    }

    /** Runs it as if a person were watching standard error. */
    Outcome runWatched(String line) {
        return run(List.of(line.split(" ", -1)), new ByteArrayOutputStream(), true);
    }

    List<String> words(String line) {
        return inFolder(List.of(line.split(" ", -1)));
    }

    private List<String> inFolder(List<String> words) {
        return words.stream().map(word -> word.replace("@", folder + "/")).toList();
    }

    private Outcome run(List<String> words, OutputStream out, boolean interactive) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream errors = new PrintStream(err, true, StandardCharsets.UTF_8);
        int status = Main.run(
                inFolder(words), new Console(InputStream.nullInputStream(), out, errors, Map.of(), interactive));
        return new Outcome(
                status,
                out instanceof ByteArrayOutputStream bytes ? bytes.toString(StandardCharsets.UTF_8) : "",
                err.toString(StandardCharsets.UTF_8).replace(folder + "/", ""));
    }
}
