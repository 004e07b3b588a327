package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Position;
import dev.podbind.internal.run.Excerpt;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every file that a build reads is known to it: none is overwritten, and each is watched. */
class InputFilesTest {
    private static final String WATCHING = "watching for changes";

    private Terminal terminal;
    private Path folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) throws IOException {
        folder = root;
        terminal = new Terminal(root);
        terminal.write("tea.pod", "=head1 NAME\n\ntea - a drink\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chart.pdf | build @places.rakudoc -o @chart.pdf
            chart.pdf | build @chart.pod @places.rakudoc --each -t pdf -o @
            cover.png | build @tea.pod --cover @cover.png -t pdf -o @cover.png.pdf
            tea.tex   | build @tea.pod --latex-preamble @tea.tex -t latex -o @
            tea.tex   | build @tea.pod --latex-preamble @tea.tex -o @hard.tex
            tea.md    | build @tea.pod --theme @tea.md -t markdown,epub -o @
            """)
    void noOutputReplacesAFileThatWasRead(String input, String line) throws IOException {
        terminal.write("chart.pod", "=pod\n\nA chart.\n");
        terminal.write("places.rakudoc", "=place file:chart.pdf :alt<A chart>\n");
        terminal.write("tea.md", "extends = 'book'\n");
        Files.createLink(folder.resolve("hard.tex"), terminal.write("tea.tex", "% My own work.\n"));
        Files.createSymbolicLink(folder.resolve("cover.png.pdf"), picture("cover.png", 0));
        if (input.equals("chart.pdf")) {
            assertThat(terminal.run("build @tea.pod -o @chart.pdf").status()).isZero();
        }
        byte[] before = Files.readAllBytes(folder.resolve(input));

        Terminal.Outcome outcome = terminal.run(line);

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("also an input", "[unwritable-output]");
        assertThat(folder.resolve(input)).hasBinaryContent(before);
    }

    @Test
    void aWatchSeesAPictureThatAStylesheetNames() throws IOException, InterruptedException {
        terminal.write("style.css", "h1 { background: url(leaf.png) }");
        picture("leaf.png", 0);
        try (Background watch =
                new Background(terminal, "build @tea.pod -o @tea.epub --epub-stylesheet @style.css --watch")) {
            watch.await(WATCHING);
            byte[] first = Files.readAllBytes(folder.resolve("tea.epub"));

            picture("leaf.png", 0x00ff00);

            assertThat(watch.await(WATCHING)).contains("wrote 1 file");
            assertThat(Files.readAllBytes(folder.resolve("tea.epub"))).isNotEqualTo(first);
        }
    }

    @Test
    void noFaultOfAnInputEndsAWatch() throws IOException, InterruptedException {
        String cramped = "[page]\nmargins = { inner = '4in', outer = '4in' }\n";
        terminal.write("house.toml", cramped);
        try (Background watch = new Background(terminal, "build @tea.pod -o @tea.fo --theme @house.toml --watch")) {
            assertThat(watch.await(WATCHING)).contains("error", "wrote 0 files");
            terminal.write("house.toml", "");
            assertThat(watch.await(WATCHING)).contains("wrote 1 file");
            terminal.write("house.toml", cramped);
            assertThat(watch.await(WATCHING)).contains("[usage]", "wrote 0 files");
            terminal.write("house.toml", "\n");
            assertThat(watch.await(WATCHING)).contains("wrote 1 file");
        }
    }

    @Test
    void aWrongFlagEndsAWatch() {
        assertThat(terminal.run("build @tea.pod -o @tea.fo --pdf-paper napkin --watch")
                        .status())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.pod     | =begin pod\\nL<Str>\\n=end pod | ''             | docs.raku.org
            a.txt     | L<Str>                      | --from rakudoc | docs.raku.org
            a.rakudoc | =pod\\n\\nL<Str>              | --from pod     | metacpan.org
            """)
    void linksGoByTheDialectThatWasRead(String name, String text, String flags, String site) throws IOException {
        terminal.write(
                name,
                text.replace("\\n", "\n").replace("L<Str>", site.contains("raku") ? "L<Str|/type/Str>" : "L<Str>"));

        assertThat(terminal.run(("build @" + name + " -t markdown -o - " + flags).strip())
                        .out())
                .contains("https://" + site + "/");
    }

    @Test
    void onATerminalADiagnosticShowsItsLineWithTheRangeMarked() throws IOException {
        terminal.write("a.pod", "=pod\n\n茶\tsee L</Nowhere> \u001b[1m.\n");

        assertThat(terminal.runWatched("check @a.pod").err()).startsWith("""
                a.pod:3:7: warning: this document has no heading or item "Nowhere" [broken-link]
                    3 | 茶 see L</Nowhere> \ufffd[1m.
                      |        ^^^^^^^^^^^
                """);
        assertThat(terminal.run("check @a.pod").err()).doesNotContain("^");
    }

    @Test
    void aLongLineIsCutAroundTheRange() {
        Excerpt excerpt = Excerpt.of("a".repeat(500) + "L<x>" + "b".repeat(500), new Position("a", 1, 501, 1, 505));

        assertThat(excerpt).isEqualTo(new Excerpt(1, "..." + "a".repeat(50), "L<x>", "b".repeat(46) + "..."));
    }

    /** The file is moved into place, so that a watch never sees half of it. */
    private Path picture(String name, int colour) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, colour);
        ImageIO.write(image, "png", folder.resolve(".draft").toFile());
        return Files.move(folder.resolve(".draft"), folder.resolve(name), java.nio.file.StandardCopyOption.ATOMIC_MOVE);
    }
}
