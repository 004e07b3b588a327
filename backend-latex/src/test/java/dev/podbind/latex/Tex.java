package dev.podbind.latex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the TeX engines and reads their PDF back. Without them a test is skipped, except in CI. */
final class Tex {
    /** What a run gave: its log, and the text of its PDF. */
    record Run(String log, String text) {
        /** Returns the text without white space, which extraction only guesses at. */
        String squeezed() {
            return squeeze(text);
        }
    }

    private Tex() {}

    static String squeeze(String text) {
        return text.replaceAll("[\\s\\p{Z}]+", "");
    }

    /** Compiles once, and fails on an error or a character that a font lacks. */
    static Run compile(String engine, Path file) throws IOException, InterruptedException {
        String name = file.getFileName().toString();
        String stem = name.substring(0, name.length() - ".tex".length());
        Path folder = file.getParent();
        run(folder, engine, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name);
        String log = Files.readString(folder.resolve(stem + ".log"), StandardCharsets.ISO_8859_1);
        assertThat(log.lines()).noneMatch(line -> line.contains("Missing character"));
        return new Run(log, run(folder, "pdftotext", "-raw", "-enc", "UTF-8", stem + ".pdf", "-"));
    }

    static String run(Path folder, String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            assumeTrue("true".equals(System.getenv("CI")), command[0] + " is not installed");
            throw e;
        }
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as("%s said: %s", command[0], output.substring(Math.max(0, output.length() - 1200)))
                .isZero();
        return output;
    }
}
