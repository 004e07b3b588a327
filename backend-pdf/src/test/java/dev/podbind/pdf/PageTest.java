package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.podbind.Podbind;
import dev.podbind.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
    private static final String SENTENCE = "Warm the pot before you add the leaves, and let them steep. ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a4", "letter"})
    void eightyColumnsFitInsideAList(String paper) throws IOException {
        String line = "0123456789".repeat(8);
        Path pod = Files.writeString(folder.resolve("a.pod"), "=over\n\n=item term\n\n  " + line + "\n\n=back\n");
        assertThat(Printed.of(List.of(pod), "pdf.paper", paper).lines()).contains(line);
    }

    @Test
    void nothingLeavesTheTextArea() throws IOException {
        String wide = "W".repeat(120);
        String row = "WWWWWWWWWW | MMMMMMMMMM | https://example.org/a/very/long/path | ".repeat(2) + "x\n";
        // The first of these gets a landscape page. The nested one cannot.
        String table = "=begin table\n" + row + row + "=end table\n\n";
        Printed pdf = Printed.of(
                folder,
                "=TITLE " + wide + "\n\n=head1 " + wide + "\n\n" + wide + " C<" + wide + ">N<" + wide + "> X<|" + wide
                        + ">\n\n=code " + wide + "\n\n" + table + "=begin nested\n" + table + "=end nested\n\n"
                        + "=begin nested\n".repeat(25) + SENTENCE + "\n" + "=end nested\n".repeat(25)
                        + "\n=place toc:1\n\n=place index:*\n",
                "pdf.paper",
                "6x9in");
        float left = 0.105f * 432;
        assertThat(pdf.glyphs())
                .allSatisfy(glyph ->
                        assertThat(glyph.getX()).isBetween(left, glyph.getPageWidth() - left - glyph.getWidth()));
        assertThat(pdf.codes()).doesNotContain("pdf-overflow");
    }

    @ParameterizedTest
    @ValueSource(strings = {"C<NAME>,S< > ", "word,E<nbsp> ", ":key ", "} ", "( ", "E<mdash> ", "'a' ("})
    void aLineCanEndAtEverySpace(String word) throws IOException {
        Path pod = Files.writeString(folder.resolve("a.pod"), "=pod\n\n" + word.repeat(300) + "\n");
        Printed pdf = Printed.of(List.of(pod), "pdf.paper", "6x9in");
        assertThat(pdf.codes()).isEmpty();
        assertThat(pdf.glyphs()).allSatisfy(glyph -> assertThat(glyph.getX()).isLessThan(432 * (1 - 0.105f)));
    }

    @Test
    void aWordOfManyPagesLosesNoLetter() throws IOException {
        Printed pdf = Printed.of(folder, "x".repeat(9_000) + " " + "y".repeat(99), "pdf.paper", "a5");

        assertThat(pdf.glyphs())
                .filteredOn(glyph -> glyph.getUnicode().equals("x"))
                .hasSize(9_000);
        assertThat(pdf.glyphs())
                .filteredOn(glyph -> glyph.getUnicode().equals("y"))
                .hasSize(99);
        assertThat(pdf.codes()).isEmpty();
    }

    @Test
    void aParagraphOfThousandsOfRunsKeepsEverySpace() throws IOException {
        Printed pdf = Printed.of(folder, "=para " + "C<pot> B<cup> ".repeat(700) + "\n");
        List<String> lines = pdf.lines().stream()
                .filter(line -> line.contains("pot") || line.contains("cup"))
                .toList();
        assertThat(String.join(" ", lines)).isEqualTo("pot cup ".repeat(700).strip());
        assertThat(pdf.codes()).isEmpty();
    }

    @Test
    void noHeadingIsStrandedAndNoShortCodeBlockIsCut() throws IOException {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < 40; i++) {
            body.append("=head1 Heading\n\n").append(SENTENCE.repeat(1 + i % 7));
            body.append("\n\n=begin code :!lang\nfirst\n")
                    .append("middle\n".repeat(i % 4))
                    .append("last\n=end code\n\n");
        }
        List<List<String>> pages = Printed.of(folder, body.toString()).pages();
        assertThat(pages).hasSizeGreaterThan(5).allSatisfy(page -> {
            assertThat(page.get(page.size() - 1)).isNotIn("Heading", "first", "middle");
            assertThat(Collections.frequency(page, "first")).isEqualTo(Collections.frequency(page, "last"));
        });
    }

    @Test
    void aSignatureNeverEndsAPageAndASplitListingLeavesThreeLines() throws IOException {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < 40; i++) {
            body.append("=head1 Heading\n\n=for code :!lang\nsignature\n\n").append(SENTENCE.repeat(1 + i % 5));
            body.append("\n\n=begin code :!lang\n")
                    .append("line\n".repeat(6 + i))
                    .append("=end code\n\n");
        }
        List<String> edges = new ArrayList<>();
        for (List<String> page :
                Printed.of(folder, body.toString(), "pdf.paper", "a5").pages()) {
            edges.add(page.stream()
                    .filter(line -> !line.matches("\\d+|a( .*)?"))
                    .map(line -> line.equals("line")
                            ? "L"
                            : line.equals("signature") ? "S" : line.equals("Heading") ? "H" : "p")
                    .collect(Collectors.joining()));
        }

        assertThat(edges)
                .noneMatch(page -> page.matches(".*[HS]|.*pLL?|LL?H.*"))
                .anyMatch(page -> page.startsWith("LLL"));
    }

    @Test
    void aCellTallerThanAPageContinuesBelowTheHeader() throws IOException {
        Printed pdf = Printed.of(
                folder,
                "=begin table\n=row :header\n=cell Notes\n=row\n=cell " + "tea ".repeat(3_000) + "\n=end table");
        assertThat(pdf.pages()).hasSizeGreaterThan(1).allMatch(page -> page.contains("Notes"));
        assertThat(String.join(" ", pdf.lines()).split("tea", -1)).hasSize(3_001);
        assertThat(pdf.codes()).isEmpty();
    }

    @Test
    void aLongRunOfHeadingsStillBreaksIntoPages() throws IOException {
        Printed pdf = Printed.of(folder, "=head1 Heading\n\n".repeat(90), "contents", "false");
        assertThat(pdf.pages()).hasSizeGreaterThan(2);
        assertThat(pdf.codes()).isEmpty();
    }

    @Test
    void twoSidedPagesHaveAGutter() throws IOException {
        Printed pdf = Printed.of(folder, (SENTENCE + "\n\n").repeat(60), "pdf.two-sided", "true");
        assertThat(leftEdge(pdf, 1)).isGreaterThan(leftEdge(pdf, 2) + 15);
    }

    @ParameterizedTest
    @CsvSource({"A4, 595.3, 841.9", "Letter, 612, 792", "6x9in, 432, 648", "17cm x 240mm, 481.9, 680.3"})
    void paperHasANameOrASize(String paper, float width, float height) throws IOException {
        try (var document = Printed.of(folder, "Tea.", "pdf.paper", paper).open()) {
            assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(width, within(0.1f));
            assertThat(document.getPage(0).getMediaBox().getHeight()).isCloseTo(height, within(0.1f));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pdf.paper, folio, as in 6x9in",
        "pdf.paper, 2x2in, larger paper",
        "pdf.font-size, huge, from 6 to 24",
        "pdf.font, No Such Font, no font of this family",
        "pdf.code-font, DejaVu Serif, not a monospaced font"
    })
    void aBadOptionSaysWhatWouldDo(String key, String value, String advice) throws IOException {
        Result result = Podbind.of(Printed.rakudoc(folder, "a", "Tea."))
                .format("pdf")
                .option(key, value)
                .to(new ByteArrayOutputStream())
                .publish();
        assertThat(result.succeeded()).isFalse();
        assertThat(result.diagnostics()).singleElement().asString().contains(advice);
    }

    private static double leftEdge(Printed pdf, int page) throws IOException {
        return pdf.glyphs(page, page).stream()
                .mapToDouble(glyph -> glyph.getX())
                .min()
                .orElseThrow();
    }
}
