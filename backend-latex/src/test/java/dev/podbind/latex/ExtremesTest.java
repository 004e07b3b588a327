package dev.podbind.latex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What LaTeX's usual environments refuse or cut off. */
class ExtremesTest {
    @TempDir
    Path folder;

    @Test
    void listsNestToTheLimit() throws Exception {
        Tex.Run run =
                compile("a.pod", "=over\n\n=item *\n\nb\n\n".repeat(99) + "innermost\n\n" + "=back\n\n".repeat(99));

        assertThat(run.text()).contains("innermost");
    }

    @Test
    void aLongTableRepeatsItsHeadAndATallCellContinues() throws Exception {
        Tex.Run run = compile(
                "a.rakudoc",
                "=begin rakudoc\n=begin table\nHEAD | MORE\n=====|=====\n" + "cup | pot\n".repeat(120) + "tall | "
                        + "some tea ".repeat(1500) + "finis\n=end table\n=end rakudoc\n");

        assertThat(run.text().split("\f")).hasSizeGreaterThan(4).allMatch(page -> page.contains("HEAD"));
        assertThat(run.text().split("some\\s+tea", -1)).hasSizeGreaterThan(1490);
        assertThat(run.text()).contains("finis");
    }

    @Test
    void longRowsOfHeadingsTermsAndLinesBreakAcrossPages() throws Exception {
        Tex.Run run = compile(
                "a.pod",
                "=head2 heading\n\n".repeat(80) + "=over\n\n" + "=item term\n\n".repeat(120) + "=back\n\n"
                        + "  line\n".repeat(700) + "\n" + "x".repeat(3000) + "\n");

        assertThat(run.text().lines().filter(line -> line.strip().equals("term")))
                .hasSize(120);
        assertThat(run.text().lines().filter(line -> line.strip().equals("line")))
                .hasSize(700);
    }

    private Tex.Run compile(String name, String source) throws Exception {
        Path file = folder.resolve("a.tex");
        assertThat(Podbind.of(Files.writeString(folder.resolve(name), source))
                        .to(file)
                        .publish()
                        .diagnostics())
                .isEmpty();
        Tex.Run run = Tex.compile("pdflatex", file);
        assertThat(run.log().lines()).noneMatch(line -> line.contains("Overfull"));
        return run;
    }
}
