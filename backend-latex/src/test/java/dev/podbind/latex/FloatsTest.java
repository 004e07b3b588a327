package dev.podbind.latex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.backend.Option;
import dev.podbind.backend.Refusal;
import dev.podbind.backend.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** LaTeX does its own counting of what podbind has numbered, and must come to the same numbers. */
class FloatsTest {
    @TempDir
    Path folder;

    @Test
    void floatsReferencesAndListsAreLatexsOwnAndAgreeWithTheBook() throws Exception {
        Files.writeString(folder.resolve("pot.svg"), "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>");
        Files.writeString(folder.resolve("a.rakudoc"), """
                =TITLE Brewing

                Far: L<#pot>. Near: L<#heat>.

                =table
                not | counted

                =for table :caption<Heat> :id<heat>
                green | 80

                =for code :caption<Boiling> :callouts :highlight<1>
                boil; # <1>

                =numitem Gently. X<|kettle, see pot>
                """);
        Files.writeString(
                folder.resolve("b.rakudoc"),
                "=TITLE Pots\n\n=place file:pot.svg :caption<Clay> :alt<A pot> :id<pot>\n\n"
                        + IntStream.range(100, 300)
                                .mapToObj(size -> "X<|pot, size " + size + ">")
                                .collect(Collectors.joining())
                        + "Sizes.\n");
        Path manifest = Files.writeString(folder.resolve("book.toml"), """
                number-captions = true
                lists = ["figures", "tables", "listings"]
                chapters = ["*.rakudoc"]
                """);
        Path file = folder.resolve("book.tex");

        assertThat(Podbind.of(manifest).to(file).publish().diagnostics()).isEmpty();

        assertThat(Files.readString(file))
                .contains(
                        "Figure~\\ref{fig:pots-pot}",
                        "\\pageref{fig:pots-pot}",
                        "\\begin{figure}",
                        "\\begin{table}",
                        "\\listoffigures")
                .contains("\\caption{Clay}\\label{fig:pots-pot}")
                .doesNotContain("\\def\\thefigure", "\\def\\thetable");
        assertThat(Tex.compile("pdflatex", file).squeezed()).contains("Far:Figure2.1.Near:Table1.1.");
        Tex.run(folder, "makeindex", "-q", "book");
        Tex.compile("pdflatex", file);
        assertThat(Tex.compile("pdflatex", file).squeezed())
                .contains(
                        "Far:Figure2.1onpage2.Near:Table1.1.",
                        "Table1.1.Heat",
                        "Figure2.1.Clay",
                        "ListofListings1.1Boiling")
                .contains("Listing1.1.Boilingboil;(1)Gently.", "kettle,seepot", "pot(continued)");
    }

    @Test
    void thePageIsTheOneThatTheBookHasChosen() {
        Settings pdf = new Settings() {
            @Override
            public String text(Option option) {
                return Map.of("paper", "6x9in", "press", "true").getOrDefault(option.name(), option.fallback());
            }

            @Override
            public Settings ofTable(String name) {
                return this;
            }

            @Override
            public Optional<Path> file(Option option) {
                return Optional.empty();
            }

            @Override
            public Refusal invalid(Option option, String reason) {
                throw new AssertionError(reason);
            }
        };

        LatexOptions options = LatexOptions.from(pdf);

        assertThat(options.classOptions()).isEqualTo("10pt,twoside");
        assertThat(options.page().geometry(options.theme())).startsWith("papersize={432bp,648bp}");
        assertThat(options.columns()).isEqualTo(77);
        assertThat(options.landscapeColumns()).isEqualTo(114);
    }
}
