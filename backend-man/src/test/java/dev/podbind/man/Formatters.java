package dev.podbind.man;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;

/** Runs the programs that read man pages. Without one, a test is skipped, unless it runs in CI. */
final class Formatters {
    /** What groff 1.23 makes of these characters when they are bare. */
    private static final String TYPOGRAPHIC = """
            .char - \\[u2010]
            .char ' \\[u2019]
            .char ` \\[u2018]
            .char ^ \\[u02C6]
            .char ~ \\[u02DC]
            """;

    record Output(String text, String errors) {}

    private Formatters() {}

    /** Returns the page as a terminal shows it, without fonts, header or footer. */
    static String body(String page, int lineLength) {
        List<String> lines = shown(page, lineLength).strip().lines().toList();
        return String.join("\n", lines.subList(1, lines.size() - 1)).strip().replaceAll(" +\n", "\n") + "\n";
    }

    static String body(String page) {
        return body(page, 78);
    }

    static String shown(String page, int lineLength) {
        String modern = page.replaceFirst("(?m)^\\.TH .*\n", "$0" + Matcher.quoteReplacement(TYPOGRAPHIC));
        return groff(modern, "-Tutf8", "-rLL=" + lineLength + "n", "-P-cbou").text();
    }

    /** Returns the page with *bold* and _underlined_ words marked. */
    static String withFonts(String page) {
        return groff(page, "-Tutf8", "-rLL=200n", "-P-c")
                .text()
                .replaceAll("(?:_\b[^_\\s](?:\b.)?)+", "\u0001$0\u0001")
                .replaceAll("_\b([^_])", "$1")
                .replaceAll("(?:(.)\b\\1)+", "*$0*")
                .replaceAll(".\b", "")
                .replace('\u0001', '_');
    }

    static String byMandoc(String page) {
        return run(page, "mandoc", "-Kutf-8", "-Tutf8").text().replaceAll(".\b", "");
    }

    /** Returns what groff, for a terminal and for print, and mandoc complain of. */
    static String warnings(String page) {
        Output mandoc = run(page, "mandoc", "-Kutf-8", "-Tlint", "-Wwarning");
        return groff(page, "-Tutf8", "-ww", "-z").errors()
                + groff(page, "-Tps", "-ww", "-z").errors()
                + mandoc.text()
                + mandoc.errors();
    }

    /** Returns the entries that whatis would have, one a line. */
    static String whatis(String page) {
        return run(page, "lexgrog", "-")
                .text()
                .replaceAll("(?m)^-: \"(.*)\"$", "$1")
                .strip();
    }

    static Output groff(String page, String... options) {
        List<String> command = new ArrayList<>(List.of("groff", "-Kutf8", "-t", "-man"));
        command.addAll(List.of(options));
        return run(page, command.toArray(String[]::new));
    }

    private static Output run(String input, String... command) {
        try {
            Path in = Files.writeString(Files.createTempFile("page", ".1"), input);
            Path text = Files.createTempFile("page", ".txt");
            Path errors = Files.createTempFile("page", ".err");
            try {
                Process process = start(new ProcessBuilder(command)
                        .redirectInput(in.toFile())
                        .redirectOutput(text.toFile())
                        .redirectError(errors.toFile()));
                if (!process.waitFor(2, TimeUnit.MINUTES)) {
                    process.destroyForcibly();
                    throw new AssertionError(command[0] + " hangs on this page:\n" + input);
                }
                return new Output(
                        new String(Files.readAllBytes(text), UTF_8), new String(Files.readAllBytes(errors), UTF_8));
            } finally {
                Files.delete(in);
                Files.delete(text);
                Files.delete(errors);
            }
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    private static Process start(ProcessBuilder builder) throws IOException {
        builder.environment().put("LC_ALL", "C.UTF-8");
        try {
            return builder.start();
        } catch (IOException missing) {
            if ("true".equals(System.getenv("CI"))) {
                throw missing;
            }
            return abort(builder.command().get(0) + " is not installed");
        }
    }
}
