package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the guides: saves each file that they show, and runs each command. */
class GuidesTest {
    private static final Pattern STEP = Pattern.compile("(?s)(?:as `([^`\\s]+)`:\n\n)?```(\\w+)\n(.*?)```");

    @TempDir
    Path folder;

    private String current = "";

    private final ByteArrayOutputStream said = new ByteArrayOutputStream();

    @Test
    void itLeadsFromAnEmptyFolderToAThemedBook() throws IOException {
        follow("docs/tutorial.md");

        assertThat(said.toString(StandardCharsets.UTF_8).replace(folder + java.io.File.separator, ""))
                .doesNotContain("warning", "error")
                .contains("podbind: wrote out/my-book.epub and out/my-book.pdf\n");
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("my-book.pdf", "my-book.epub", "on-tea.pdf", "on-tea.epub");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/on-tea.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(
                            "Leaf Press",
                            "For the night shift.",
                            "1.1 A section",
                            "Table 2.1",
                            "“soft”",
                            "On Tea, page 5");
        }

        current = "tea-book";
        follow("docs/printing-and-selling.md");
        assertThat(folder.resolve(current).toFile().list())
                .contains("tea.pdf", "tea-cover.pdf", "interior.pdf", "booklet.pdf", "book.epub");
    }

    @Test
    void theGuidesLeadFromAModuleToItsManualItsManPagesAndCi() throws IOException {
        for (String guide : List.of("README.md", "docs/publish-a-module.md", "docs/ship-man-pages.md", "docs/ci.md")) {
            follow(guide);
        }

        assertThat(said.toString(StandardCharsets.UTF_8)).doesNotContain("warning", "error");
        assertThat(new Terminal(folder).list(""))
                .contains(
                        "Pot.pdf",
                        "Tea/tea.pdf",
                        "Tea/tea.epub",
                        "Tea/site/Tea/Pot.html",
                        "Tea/brew.1",
                        "Tea/pkg/usr/share/man/man1/brew.1.gz",
                        "Tea/pkg/usr/share/man/man3/Tea::Pot.3pm.gz",
                        "Tea/_site/index.html");
    }

    @Test
    void theManualAndItsExamplesOfMarkupHaveNoFault() throws IOException {
        Matcher example = STEP.matcher(Files.readString(Path.of("../docs/markup.md")));
        while (example.find()) {
            Files.writeString(folder.resolve("example." + example.group(2)), example.group(3));
        }

        assertThat(folder.toFile().list()).contains("example.pod", "example.rakudoc");
        assertThat(Podbind.of(folder).check().diagnostics()).isEmpty();
        assertThat(Podbind.of(Path.of("../docs/book.toml")).check().diagnostics())
                .isEmpty();
    }

    @Test
    void aLongListOfOutputsIsCounted() {
        List<Path> outputs = Stream.of("a.1", "b.1", "c.3pm", "tea.epub", "tea.pdf")
                .map(name -> Path.of("out", name))
                .toList();

        assertThat(BuildSummary.of(outputs)).isEqualTo("wrote out/tea.epub, out/tea.pdf and 3 more files in out");
    }

    @Test
    void aPrintedThemeIsAThemeFile() throws IOException {
        Console console = console(false);
        assertThat(Main.run(List.of("theme", "reference"), console)).isZero();
        Path theme = Files.write(folder.resolve("own.toml"), said.toByteArray());
        Path input = Files.writeString(folder.resolve("a.pod"), "=pod\n\nText.\n");

        assertThat(Files.readString(theme)).contains("start = \"run-on\"");
        assertThat(Podbind.of(input).option("theme", theme.toString()).check().diagnostics())
                .isEmpty();
    }

    private void follow(String guide) throws IOException {
        for (Matcher step = STEP.matcher(Files.readString(Path.of("..", guide))); step.find(); ) {
            if (step.group(1) != null) {
                new Terminal(folder.resolve(current)).write(step.group(1), step.group(3));
            } else if (step.group(2).equals("sh")) {
                for (String line : step.group(3).lines().toList()) {
                    run(line.replaceFirst(" +#.*", "").split(" ", -1));
                }
            }
        }
    }

    /** Java cannot change its current folder, so the inputs and the output are named in full. */
    private void run(String[] words) throws IOException {
        Path here = folder.resolve(current);
        switch (words[0]) {
            case "mkdir" -> Files.createDirectory(here.resolve(words[1]));
            case "cd" -> current = words[1];
            default -> {
                List<String> arguments = new ArrayList<>();
                boolean flags = false;
                for (int i = 1; i < words.length; i++) {
                    flags |= words[i].startsWith("-");
                    arguments.add(
                            (i > 1 && !flags) || words[i - 1].equals("-o")
                                    ? here.resolve(words[i]).normalize().toString()
                                    : words[i]);
                }
                assertThat(Main.run(arguments, console(true))).as("%s", said).isZero();
            }
        }
    }

    private Console console(boolean terminal) {
        return new Console(
                InputStream.nullInputStream(),
                said,
                new PrintStream(said, true, StandardCharsets.UTF_8),
                Map.of(),
                terminal);
    }
}
