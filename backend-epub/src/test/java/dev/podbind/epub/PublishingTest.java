package dev.podbind.epub;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Diagnostic;
import dev.podbind.Podbind;
import dev.podbind.Result;
import dev.podbind.layout.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From Pod to e-book, through the layout passes: what the backend says of its medium has the effect that it needs. */
class PublishingTest {
    private static final String POD = """
            =encoding utf8

            =head1 NAME

            Tea::Pot - holds tea

            =head1 POURING
            X<pouring>

            Call Tea::Pot::pour on cups ∪ mugs, or 茶.

              my $cups = 2;
              print "pour" if $cups;

            =for html <img src="dot.svg" alt="A dot"><img src="https://example.org/badge.png" alt="A badge">

            =for man .B hidden
            """;

    @TempDir
    Path folder;

    private List<Diagnostic> diagnostics;

    private Ebook publish(String... options) throws IOException {
        Files.write(folder.resolve("dot.svg"), Layouts.picture().bytes());
        Podbind podbind = Podbind.of(Files.writeString(folder.resolve("Pot.pod"), POD));
        for (int i = 0; i < options.length; i += 2) {
            podbind = podbind.option(options[i], options[i + 1]);
        }
        Result result = podbind.to(folder.resolve("pot.epub")).publish();
        diagnostics = result.diagnostics();
        return new Ebook(Files.readAllBytes(result.outputs().get(0)));
    }

    @Test
    void namesSymbolsCodeAndRegionsArrive() throws IOException {
        assertThat(publish().blocks())
                .contains("<span class=\"name\">Tea::Pot::pour</span> on cups <span class=\"sym\">∪</span> mugs, or 茶.")
                .contains("<span class=\"kw\">my</span>", "<img src=\"images/", ">A badge</a>")
                .doesNotContain("src=\"http", "hidden");
        assertThat(diagnostics).singleElement().asString().contains("warning", "badge.png");
    }

    @Test
    void withoutATitlePageTheContentsFollowTheTitle() throws IOException {
        Ebook book = publish("contents", "true");
        assertThat(book.names()).doesNotContain("contents.xhtml", "cover.xhtml");
        assertThat(book.text(Ebook.FIRST_CHAPTER))
                .containsSubsequence("</h1>", "Contents</h2>", "<a href=\"#pouring\">");
    }

    @Test
    void theWarningOfASmallCoverNamesThePicture() throws IOException {
        Path cover = Files.write(
                folder.resolve("tiny.png"),
                ShopPicturesTest.raster(30, 40, Image.Type.PNG).bytes());
        Path source = Files.writeString(folder.resolve("a.rakudoc"), "=TITLE Tea\n");
        assertThat(Podbind.of(source)
                        .option("cover", cover.toString())
                        .to(folder.resolve("a.epub"))
                        .publish()
                        .diagnostics())
                .singleElement()
                .asString()
                .contains("tiny.png: warning", "30 x 40");
    }

    @Test
    void aWideTableKeepsItsWordsWhole() throws IOException {
        String row = String.join(" | ", Collections.nCopies(12, "Darjeeling")) + "\n";
        Path source = Files.writeString(folder.resolve("a.rakudoc"), "=begin table\n" + row + row + "=end table\n");
        Path book = Podbind.of(source)
                .to(folder.resolve("a.epub"))
                .publish()
                .outputs()
                .get(0);
        assertThat(new Ebook(Files.readAllBytes(book)).blocks())
                .contains("table wide", "<td>Darjeeling</td>")
                .doesNotContain("<wbr");
    }

    @ParameterizedTest
    @CsvSource({"3, en", "2, en", "3, he", "2, ar-EG"})
    void aDocumentWithContentsAndIndexIsValid(String version, String language) throws IOException {
        Ebook book = publish("epub.version", version, "language", language, "contents", "true", "index", "true");
        assertThat(book.text("package.opf")).contains("version=\"" + version + ".0\"");
        assertThat(book.text(Ebook.FIRST_CHAPTER).contains("dir=\"rtl\"")).isEqualTo(!language.equals("en"));
        assertThat(ValidityTest.faults(folder.resolve("pot.epub"))).isEmpty();
    }
}
