package dev.podbind.man;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve("dist").resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Podbind distribution() throws IOException {
        write("bin/brew", "#!/usr/bin/perl\n\n=head1 NAME\n\nbrew - make tea\n\n=head1 SEE ALSO\n\nL<Tea::Pot>\n");
        write("lib/Tea/Pot.pm", "=head1 NAME\n\nTea::Pot - holds tea\n");
        write("lib/Tea/Cup.rakumod", "=begin pod\nA cup.\n=end pod\n");
        write("lib/Tea/Bare.pm", "1;\n");
        return Podbind.of(folder.resolve("dist")).format("man").to(folder.resolve("out"));
    }

    private List<String> names(Result result) {
        return result.outputs().stream()
                .map(file -> folder.resolve("out").relativize(file).toString())
                .toList();
    }

    @Test
    void aliasesPointToTheRealPageAndNeverReplaceOne() throws IOException {
        write("man3/fill.pod", "=head1 NAME\n\nfill, empty, pour, ../up, stir - water\n");
        write("man3/pour.pod", "=head1 NAME\n\npour, stir - serve\n");

        Result result = Podbind.of(folder.resolve("dist"))
                .format("man")
                .to(folder.resolve("out"))
                .option("man.tree", "true")
                .option("man.aliases", "true")
                .publish();

        assertThat(names(result)).containsExactly("man3/empty.3", "man3/fill.3", "man3/pour.3", "man3/stir.3");
        assertThat(folder.resolve("out/man3/stir.3")).hasContent(".so man3/fill.3\n");
        assertThat(folder.resolve("out/man3/pour.3")).content().contains("serve");
    }

    @Test
    void theFooterIsTheProjectsAndASiblingIsNeverAUrl() throws IOException {
        write("META.json", "{\"name\": \"Tea\", \"version\": \"1.2\"}");
        write("doc/a.rakudoc", "=head1 Making tea\n\nL<next|b.*#Pouring>\n");
        write("doc/b.rakudoc", "=head1 Pouring\n");

        distribution()
                .option("base-url", "https://example.org/")
                .option("version", "1.3")
                .publish();

        assertThat(folder.resolve("out/a.1"))
                .content()
                .contains("\"Tea 1.3\"", "a \\- Making tea", "(1)>")
                .doesNotContain("example.org");
    }

    @Test
    void aDistributionBecomesATreeOfCompressedPages() throws IOException {
        Result plain = distribution().publish();
        Result packed = distribution()
                .option("man.tree", "true")
                .option("man.gzip", "true")
                .option("man.date", "2020-01-02")
                .publish();
        byte[] gzip = Files.readAllBytes(folder.resolve("out/man1/brew.1.gz"));

        assertThat(names(plain)).containsExactlyInAnyOrder("brew.1", "Tea::Pot.3pm", "Tea::Cup.3raku");
        assertThat(names(packed))
                .containsExactlyInAnyOrder("man1/brew.1.gz", "man3/Tea::Pot.3pm.gz", "man3/Tea::Cup.3raku.gz");
        assertThat(HexFormat.of().formatHex(gzip, 0, 10))
                .as("no name, no time, best compression")
                .isEqualTo("1f8b0800000000000203");
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzip))) {
            assertThat(new String(in.readAllBytes(), UTF_8))
                    .contains(".TH \"brew\" \"1\" \"2020-01-02\"")
                    .endsWith("\\fBTea::Pot\\fR(3pm)\n");
        }
    }

    @Test
    void theOutputsNameCanAskForASectionAndCompression() throws IOException {
        Path page = folder.resolve("brew.8.gz");
        Podbind.of(write("brew.pod", "=pod\n\nTea.\n")).to(page).publish();

        try (InputStream in = new GZIPInputStream(Files.newInputStream(page))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).contains(".TH \"brew\" \"8\"");
        }
    }

    @Test
    void theSectionChangesNamesHeadersAndLinks() throws IOException {
        distribution().option("man.section", "7tea").publish();

        assertThat(folder.resolve("out/brew.7tea"))
                .content()
                .contains(".TH \"brew\" \"7tea\"", "\\fBTea::Pot\\fR(7tea)");
    }

    @Test
    void aSectionThatIsNoSectionIsRefused() throws IOException {
        Result result = distribution().option("man.section", "../x").publish();

        assertThat(result.succeeded()).isFalse();
        assertThat(result.diagnostics().toString()).contains("a digit from 1 to 9");
    }

    @Test
    void headerAndFooterTakeTheirOptions() throws IOException {
        String page = Pages.from(
                folder.resolve("tea.pod"),
                "=pod\n\nx\n",
                "man.source",
                "tea 1.0",
                "man.manual",
                "Tea Manual",
                "man.date",
                "May 1, 2020");

        assertThat(page).contains("\n.TH \"tea\" \"1\" \"May 1, 2020\" \"tea 1.0\" \"Tea Manual\"\n");
    }

    @Test
    void theDateIsTheDayInUtc() {
        assertThat(Header.dateOf(Instant.ofEpochSecond(86_399))).isEqualTo("1970-01-01");
        assertThat(Header.dateOf(Instant.ofEpochSecond(86_400))).isEqualTo("1970-01-02");
    }

    @ParameterizedTest
    @CsvSource({"utf-8, café ř", "groff, caf\\('e \\[u0159]", "ascii, cafe r"})
    void eachEncodingSpellsTheSameWords(String encoding, String roff) throws IOException {
        assertThat(Pages.from(folder.resolve("tea.pod"), "=encoding utf8\n\ncafé ř\n", "man.encoding", encoding))
                .endsWith("\n" + roff + "\n");
    }

    @ParameterizedTest
    @CsvSource({"a.1, true", "a.3pm, true", "a.man, true", "a.0, false", "a.12, false", "a.pdf, false", "1, false"})
    void aSectionAsSuffixAsksForAManPage(String file, boolean recognised) {
        assertThat(new ManBackend().recognises(file)).isEqualTo(recognised);
    }

    @Test
    void eachOfSeveralSectionsIsForThePagesOfItsDigit() throws IOException {
        write("man5/tearc.pod", "=head1 NAME\n\ntearc - settings\n");

        assertThat(names(distribution().option("man.section", "1p,3pm").publish()))
                .containsExactlyInAnyOrder("brew.1p", "Tea::Pot.3pm", "Tea::Cup.3pm", "tearc.5");
    }

    @Test
    void aWovenPageEndsWithTheCreditsThatItLacks() throws IOException {
        write(
                "dist.ini",
                "name = Tea\nauthor = The Tea Room <tea@example.org>\nlicense = MIT\ncopyright_holder = The Tea Room\n");
        write("lib/Tea.pm", "package Tea;\n# ABSTRACT: brews\n");
        write("lib/Tea/Lid.pm", "package Tea::Lid;\n# ABSTRACT: covers\n\n=head1 AUTHORS\n\nThe Pottery\n");
        distribution().publish();

        assertThat(folder.resolve("out/Tea.3pm"))
                .content()
                .containsSubsequence(
                        "AUTHOR", "tea@example.org", "COPYRIGHT AND LICENSE", "Copyright", "Licensed under MIT.");
        assertThat(folder.resolve("out/Tea::Lid.3pm"))
                .content()
                .contains("COPYRIGHT")
                .doesNotContain("example.org");
        assertThat(folder.resolve("out/Tea::Pot.3pm")).content().doesNotContain("AUTHOR");

        write("weaver.ini", "[@CorePrep]\n[Name]\n[Legal]\n");
        distribution().publish();

        assertThat(folder.resolve("out/Tea.3pm"))
                .content()
                .contains("COPYRIGHT")
                .doesNotContain("AUTHOR");
    }

    @Test
    void aManifestIsFoundInAnyCaseAndKeepsTheZeroOfItsVersion() throws IOException {
        write("Book.toml", "version = 1.10 # a = 2.0\n");
        distribution().publish();

        assertThat(folder.resolve("out/brew.1")).content().contains("1.10");
    }
}
