package dev.podbind.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;

/**
 * Publishes a little of everything, so that the launcher's class-data archive holds the classes that real runs load.
 * Its one argument is a folder to work in.
 */
public final class WarmUp {
    private WarmUp() {}

    public static void main(String[] arguments) throws IOException {
        LibraryLogs.silence();
        Path folder = Path.of(arguments[0]);
        for (String name : List.of("book.toml", "one.pod", "two.rakudoc")) {
            try (InputStream sample = Objects.requireNonNull(WarmUp.class.getResourceAsStream("warm-up/" + name))) {
                Files.copy(sample, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        String pod = folder.resolve("one.pod").toString();
        String out = folder.resolve("out").toString();
        Console silent = new Console(
                System.in,
                OutputStream.nullOutputStream(),
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
                System.getenv(),
                false);
        new ClassPreloader(List.of("pod2man")).perform(new ClassPreloader.Nowhere());
        Main.run(List.of("pod2man", "--errors=none", pod), silent);
        Main.run(List.of("build", pod, "--index", "-o", out), silent);
        Main.run(List.of("build", folder.toString(), "-o", out), silent);
        Main.run(List.of("build", folder.toString(), "-q", "-t", "markdown,html", "-o", out), silent);
        Main.run(List.of("show", pod + "/NAME"), silent);
        System.exit(ExitStatus.DONE);
    }
}
