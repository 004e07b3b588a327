package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.stages.assemble.Version;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final String CLEAN = "=head1 NAME\n\ntea - hot\n";
    private static final String WARNS = "=pod\n\nL</Nowhere>\n";
    private static final String ERRS = "=pod\n\nB<open \"quote\n";

    @TempDir
    Path folder;

    private record Outcome(int status, String out, String err) {}

    private Outcome run(String input, String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        List<String> words = line.isEmpty()
                ? List.of()
                : Stream.of(line.split(" ", -1))
                        .map(word -> word.replace("@", folder + "/"))
                        .toList();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                Map.of("SOURCE_DATE_EPOCH", "86400"),
                false);
        int status = Main.run(words, console);
        return new Outcome(
                status,
                out.toString(StandardCharsets.UTF_8),
                err.toString(StandardCharsets.UTF_8).replace(folder + "/", ""));
    }

    @Test
    void aCleanDocumentGivesTheFourFormatsInSilence() throws IOException {
        Files.writeString(folder.resolve("tea.pod"), CLEAN);

        assertThat(run("", "build @tea.pod -o @out")).isEqualTo(new Outcome(0, "", ""));
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("tea.pdf", "tea.epub", "tea.1", "tea.tex");
    }

    @ParameterizedTest
    @CsvSource({"a.tex, \\documentclass", "a.fo, XSL/Format", "a.PDF, %PDF", "a.epub, epub+zip", "a.5, .TH"})
    void theSuffixChoosesTheFormat(String name, String sign) throws IOException {
        assertThat(run(CLEAN, "build - -o @" + name).status()).isZero();
        assertThat(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1))
                .contains(sign);
    }

    @Test
    void aPageWrittenToASectionsSuffixIsInThatSection() throws IOException {
        run(CLEAN, "build - -o @tea.conf.5");
        assertThat(Files.readAllLines(folder.resolve("tea.conf.5")))
                .anyMatch(line -> line.matches("\\.TH \"?tea\\.conf\"? \"?5\"? .*1970.*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"build - -t man -o -", "build -tman -o- -", "build --to=man --output - -- -"})
    void flagsHaveTheUsualSpellings(String line) {
        Outcome outcome = run(CLEAN, line);
        assertThat(outcome.out()).contains(".SH", "podbind " + Version.NUMBER);
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void markupFaultsAreReportedAndFailOnlyWhenAsked() {
        String build = "build - -t man -o -";
        assertThat(run(ERRS, build).err())
                .isEqualTo("<stdin>:3:1: error: B< is not closed in its paragraph [unclosed-code]\n");
        assertThat(run(ERRS, build).status()).isZero();
        assertThat(run(ERRS, build + " --quiet").err()).isEmpty();
        assertThat(run(ERRS, build + " --fail-on error").status()).isOne();
        assertThat(run(WARNS, build + " --fail-on error").status()).isZero();
        assertThat(run(WARNS, build + " --fail-on warning").status()).isOne();
    }

    @Test
    void quietStillSaysWhyNothingWasPublished() {
        assertThat(run("", "build @gone.pod -q -t man -o @out"))
                .isEqualTo(new Outcome(
                        1, "", "gone.pod: error: cannot read it: no such file or folder [unreadable-input]\n"));
    }

    @Test
    void checkFailsOnErrorsAndCanSpeakJson() {
        assertThat(run(CLEAN, "check - --json")).isEqualTo(new Outcome(0, "[]\n", ""));
        assertThat(run(ERRS, "check -").status()).isOne();
        assertThat(run("=pod\n\nL</a\\E<7>>\n\nE<7>\n", "check - --json").out()).startsWith("""
                [
                  {"file": "<stdin>", "line": 3, "column": 1, "severity": "warning", "code": "broken-link", \
                "message": "this document has no heading or item \\"a\\\\\\u0007\\""},
                """);
    }

    @Test
    void theDialectCanBeForced() {
        assertThat(run("=head1 A\n=item b\n", "check -").err()).contains("missing-blank-line");
        assertThat(run("=head1 A\n=item b\n", "check - --from rakudoc").err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            biuld a | did you mean "build"?
            build - --titel x | did you mean "--title"?
            build - --title | --title needs a value
            build - --each=yes | --each takes no value
            build - -t pfd | did you mean "pdf"?
            build - --from perl | the choices are pod, pod6, rakudoc
            build - --date yesterday | write it as 2026
            build - -o - | standard output takes one format
            build @a.pod @b.pod -o @one.1 | this makes 2 outputs
            build @book.toml @a.pod | must be the only input
            build - --watch | not on standard input
            """)
    void wrongUsageIsOneLineAndStatusTwo(String line, String message) {
        Outcome outcome = run(CLEAN, line);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err())
                .startsWith("podbind: error: ")
                .contains(message)
                .hasLineCount(1);
    }

    @Test
    void helpVersionAndCompletionsGoToStandardOutput() {
        assertThat(run("", "--help").out()).contains("build", "check", "init", "pod2man");
        assertThat(run("", "build --help").out()).contains("--pdf-paper", "--[no-]index", "Examples:");
        assertThat(run("", "--version").out()).isEqualTo("podbind " + Version.NUMBER + "\n");
        assertThat(run("", "completions").out()).contains("complete -F", "--fail-on", "--no-index", "epub");
        assertThat(run("", "").status()).isEqualTo(2);
    }

    @Test
    void initWritesAManifestThatBuildsAndNeverReplacesOne() throws IOException {
        Files.createDirectory(folder.resolve("Tea \"Time\""));
        Files.writeString(folder.resolve("Tea \"Time\"/a [1].pod"), CLEAN);

        assertThat(run("", "init @").status()).isZero();
        assertThat(run("", "build @book.toml -t latex -o @book.tex")).isEqualTo(new Outcome(0, "", ""));
        assertThat(run("", "init @"))
                .isEqualTo(new Outcome(
                        1, "", "book.toml: error: it exists already, and is left as it is [unwritable-output]\n"));
    }
}
