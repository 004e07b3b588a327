package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Markdown in a checkout: what is published, in which order, and what stays as it was. */
class MarkdownInputTest {
    private static final String POD =
            "package Tea;\n1;\n\n=head1 NAME\n\nTea - brews\n\n=head2 $pot->pour\n\nWarm the pot before you add the leaves. See L<serving/The lid>.\n\n=cut\n";

    private Terminal terminal;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        terminal = new Terminal(root);
    }

    private void writeCheckout() throws IOException {
        terminal.write("tea/Makefile.PL", "WriteMakefile(NAME => 'Tea');\n");
        terminal.write("tea/lib/Tea.pm", POD);
        terminal.write(
                "tea/README.md",
                "Start with [a guide](docs/serving), [pour](lib/Tea.pm#pot-pour) and the [licence](LICENSE).\n");
        terminal.write("tea/LICENSE", "Free.\n");
        terminal.write(
                "tea/docs/serving.md",
                "# Serving\n\n- [the-lid](#the-lid)\n\n## The lid\n\nHold it.\n\n## The lid\n\nSee [above](#the-lid) and [here](#the-lid-1).\n");
        terminal.write("tea/docs/brew.5.md", "---\ndescription: settings\n---\nOne key a line.\n");
        for (String note :
                List.of("CHANGELOG.md", "CONTRIBUTING.md", "docs/CODE_OF_CONDUCT.md", "lib/README.md", "t/README.md")) {
            terminal.write("tea/" + note, "# Note\n\nUnpublished [fault](nowhere.md).\n");
        }
    }

    @Test
    void theReadmeIsTheFrontPageAndLinksLeadBothWays() throws IOException {
        writeCheckout();

        assertThat(terminal.run("build @tea -t html -o @site")).isEqualTo(new Terminal.Outcome(0, "", ""));

        assertThat(pages("site")).containsExactly("Tea.html", "docs/brew.5.html", "docs/serving.html", "index.html");
        assertThat(terminal.read("site/index.html"))
                .contains("Start with", "href=\"docs/serving.html\"", "href=\"Tea.html#")
                .doesNotContain("Unpublished");
        String guide = terminal.read("site/docs/serving.html");
        List<String> ids = Pattern.compile("<h2 id=\"(.*?)\"")
                .matcher(guide)
                .results()
                .map(id -> "#" + id.group(1) + "\"")
                .toList();
        assertThat(ids).hasSize(2);
        assertThat(terminal.read("site/Tea.html")).contains("docs/serving.html" + ids.get(0));
        assertThat(guide).contains(ids.get(0) + ">the-lid<", ids.get(0) + ">above<", ids.get(1) + ">here<");
    }

    @Test
    void guidesAddNoManPageAndChangeNoName() throws IOException {
        writeCheckout();

        assertThat(terminal.run("build @tea -t man,epub,markdown -o @out").status())
                .isZero();

        assertThat(terminal.list("out")).containsExactly("Tea.3pm", "Tea.epub", "Tea.md", "brew.5");
        assertThat(terminal.run("build @tea/docs/serving.md @tea/lib/Tea.pm -t man -o @named")
                        .status())
                .isZero();
        assertThat(terminal.list("named")).containsExactly("Tea.3pm", "serving.1");
    }

    @Test
    void markdownThatWasWrittenIsNeitherReadBackNorRefused() throws IOException {
        writeCheckout();
        String guide = terminal.read("tea/docs/serving.md");
        for (int run = 0; run < 2; run++) {
            assertThat(terminal.run("build @tea -t markdown,html -o @tea/docs"))
                    .isEqualTo(new Terminal.Outcome(0, "", ""));
        }

        assertThat(terminal.read("tea/docs/serving.md")).isEqualTo(guide);
        assertThat(terminal.run("build @tea -t latex -o -").out())
                .containsOnlyOnce("Warm the pot")
                .contains("Hold it.");
    }

    @Test
    void aFolderOfMarkdownIsConvertedTwiceButNeverOverItself() throws IOException {
        terminal.write("in/a.md", "A\n=\n");
        terminal.write("in/b.md", "B\n=\n");
        for (int run = 0; run < 2; run++) {
            assertThat(terminal.run("build @in -t markdown -o @in/plain").status())
                    .isZero();
        }

        assertThat(terminal.list("in/plain")).containsExactly("a.md", "b.md");
        assertThat(terminal.run("build @in/plain -t markdown -o @in/plain").err())
                .contains("also an input");
    }

    @Test
    void anMdBookHasItsOwnTitleOrderAndParts() throws IOException {
        terminal.write("book.toml", "[book]\ntitle = 'On Tea'\nsrc = 'text'\n[output.html]\nmathjax-support = true\n");
        terminal.write(
                "text/SUMMARY.md",
                "# Summary\n\n[Before](z.md)\n\n# Making\n\n- [Second](y.md)\n  - [Gone](gone.md)\n  - [Third](a.md)\n\n[After](changelog.md)\n");
        for (String name : List.of("z", "y", "a", "changelog", "draft")) {
            terminal.write("text/" + name + ".md", "Text of " + name + ".\n");
        }

        Terminal.Outcome outcome = terminal.run("build @ -t latex -o -");

        assertThat(outcome.out())
                .containsSubsequence(
                        "On Tea", "Before", "Text of z", "Making", "Second", "Text of y", "Text of a", "After")
                .doesNotContain("Text of draft");
        assertThat(outcome.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("SUMMARY.md:8:5", "gone.md"),
                        line -> assertThat(line).contains("draft.md", "does not list"));
    }

    @Test
    void anIndexGivesTheOrderOfWhatItLists() throws IOException {
        terminal.write("index.md", "# Guides\n\n1. [C](c.md)\n2. [A](more/a)\n3. [B](b.html)\n");
        for (String name : List.of("more/a", "b", "c", "more/unlisted")) {
            terminal.write(name + ".md", "Text of " + name.replace("more/", "") + ".\n");
        }

        assertThat(terminal.run("build @ -t latex -o -").out())
                .containsSubsequence("Text of c", "Text of a", "Text of unlisted", "Text of b");
    }

    @Test
    void aBrokenLinkHasItsLineAndColumn() throws IOException {
        terminal.write("b.md", "# B\n");
        terminal.write(
                "a.md",
                "# A\n\nSee [b](b), 🍵 [c](c.md), [up](../x.md)\nand <a href='#none'>this</a>.\n\n<p>\n  <a href='d'>d</a></p>\n");

        assertThat(terminal.run("check @a.md").err().lines().map(line -> line.substring(0, line.indexOf(": "))))
                .containsExactly("a.md:3:15", "a.md:4:5", "a.md:7:3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '> '    | ''      | nested blocks
            '- '    | ''      | nested blocks
            '*a '   | ' b*'   | nested formatting codes
            '<div>' | ''      | nested blocks
            """)
    void deepNestingIsRefusedAtItsLimit(String opening, String closing, String limit) throws IOException {
        terminal.write("a.md", opening.repeat(5_000) + "x" + closing.repeat(5_000) + "\n");

        assertThat(terminal.run("check @a.md").err()).contains("a.md:1:", limit, "[limit]");
    }

    @Test
    void anyEncodingAndLineEndGivesTheSamePage() throws IOException {
        String text = "---\ntitle: Café\n---\nCrème.\n\n```\n=encoding koi8-r\n```\n";
        terminal.write("a.md", text);
        String page = terminal.run("build @a.md -t markdown -o -").out();
        for (String charset : List.of("UTF-16", "windows-1252")) {
            Files.write(terminal.path("a.md"), text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));

            assertThat(terminal.run("build @a.md -t markdown -o -").out())
                    .isEqualTo(page)
                    .contains("# Café", "Crème");
        }
    }

    @Test
    void aManPageOfPodLoadsNoParserOfMarkdown() throws IOException, InterruptedException {
        writeCheckout();
        Files.delete(terminal.path("tea/docs/brew.5.md"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(terminal.words("build @tea -t man -o @out"));

        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> loaded = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst(" source: .*", ""))
                .toList();

        assertThat(java.waitFor()).isZero();
        assertThat(loaded)
                .anyMatch(line -> line.endsWith(".PodParser"))
                .noneMatch(line -> line.contains("commonmark") || line.contains("MarkdownParser"));
    }

    private List<String> pages(String site) throws IOException {
        return terminal.list(site).stream()
                .filter(name -> name.endsWith(".html"))
                .toList();
    }
}
