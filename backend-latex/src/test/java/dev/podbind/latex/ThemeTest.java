package dev.podbind.latex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThemeTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeBook() throws IOException {
        String wide = IntStream.range(0, 13).mapToObj(n -> "column" + n).collect(Collectors.joining(" | "));
        Files.writeString(folder.resolve("thanks.rakudoc"), "For the night shift.\n");
        Files.writeString(folder.resolve("why.rakudoc"), "=TITLE Preface\n\nOne \"word\".\n\nTwo.\n");
        Files.writeString(folder.resolve("one.rakudoc"), """
                =TITLE Brewing
                =head1 Warming
                =begin Warning
                B<Hot>.N<Very.>

                =begin code
                boil
                pour
                =end code

                =table
                a | b
                =end Warning
                =defn pot
                It holds tea.
                """);
        Files.writeString(
                folder.resolve("rain.rakudoc"),
                "=TITLE Rain\n\n=for numtable :caption<Wide>\n" + (wide + "\n").repeat(12));
        Files.writeString(folder.resolve("end.rakudoc"), "=TITLE Colophon\n\nSet by X<machine>.\n");
        Files.writeString(folder.resolve("book.toml"), """
                title = "On Tea"
                publisher = "Leaf Press"
                version = "2.1"
                theme = "house.toml"
                number-depth = 2
                dedication = "thanks.rakudoc"
                front = ["why.rakudoc"]
                chapters = ["one.rakudoc"]
                appendices = ["rain.rakudoc"]
                back = ["end.rakudoc"]
                """);
    }

    @ParameterizedTest
    @CsvSource({"reference,2Cold.", "manual,1Cold."})
    void notesAreNumberedThroughTheBookOnlyWhereChaptersRunOn(String theme, String note) throws Exception {
        Path one = Files.writeString(folder.resolve("a.rakudoc"), "=TITLE One\n\nTeaN<Green.>\n");
        Path two = Files.writeString(folder.resolve("b.rakudoc"), "=TITLE Two\n\nMilkN<Cold.>\n");
        Path file = folder.resolve("notes.tex");
        Podbind.of(one, two).option("theme", theme).to(file).publish();

        assertThat(Tex.squeeze(Tex.compile("pdflatex", file).text())).contains("1Green.", note);
    }

    @ParameterizedTest
    @CsvSource({"manual,pdflatex", "book,xelatex", "reference,pdflatex"})
    void everyPartOfABookIsSetAndTheThemesTextStaysText(String theme, String engine) throws Exception {
        Files.writeString(folder.resolve("house.toml"), "extends = '" + theme + "'\n" + """
                code.line-numbers = true
                page.footer.center = '\\input{{x}} 100% {version}, p. {page}'
                """);
        Path file = folder.resolve("book.tex");
        assertThat(Podbind.of(folder).to(file).publish().diagnostics()).isEmpty();

        Tex.Run run = Tex.compile(engine, file);

        assertThat(run.log()).doesNotContain("Overfull");
        assertThat(run.squeezed())
                .containsSubsequence(
                        "OnTea",
                        "LeafPress",
                        "Forthenightshift.",
                        "Contents",
                        "Preface",
                        "\\input{x}100%2.1,p.v",
                        "1Brewing",
                        "1.1Warming",
                        "WarningHot.",
                        "1boil2pour",
                        "ARain",
                        "TableA.1.Wide",
                        "column0",
                        "column12",
                        "Setbymachine.")
                .doesNotContain("BColophon");
        assertThat(Tex.run(folder, "pdfinfo", "-l", "99", "book.pdf")).containsPattern("rot: +90");
    }

    @Test
    void aFootnoteStandsAtTheFootOfAShortPage() throws Exception {
        Path source = Files.writeString(
                folder.resolve("a.rakudoc"), "TeaN<Green.>\n\n=begin latex\n\\pagebreak\n=end latex\n\nMilk\n");
        Path file = folder.resolve("short.tex");
        Podbind.of(source).to(file).publish();
        Tex.compile("pdflatex", file);

        assertThat(Tex.run(folder, "pdftotext", "-l", "1", "-y", "600", "-W", "600", "-H", "300", "short.pdf", "-"))
                .contains("Green.")
                .doesNotContain("Tea");
    }

    @Test
    void aClassWithoutFrontMatterStillLeavesThePrefaceUnnumbered() throws Exception {
        Files.writeString(folder.resolve("house.toml"), "");
        Path file = folder.resolve("book.tex");
        Podbind.of(folder).option("latex.class", "report").to(file).publish();

        assertThat(Tex.compile("pdflatex", file).squeezed())
                .contains("Chapter1Brewing", "AppendixARain")
                .doesNotContain("Chapter1Preface");
    }
}
