package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines as they reach the page. {@code LineBreakerTest} has the properties of breaking alone. */
class LinesTest {
    private static final List<String> WORDS = List.of(
            "a",
            "of",
            "the",
            "tea",
            "To",
            "WAVY",
            "water,",
            "(kettle)",
            "unquestionably",
            "characteristics.",
            "difficult",
            "well-known",
            "and/or",
            "naïve",
            "чайник",
            "S<80 °C>",
            "C<--verbose>",
            "C<pour $cup, 2>",
            "C<Tea::Pot::Lid::open>",
            "B<infusion>",
            "I<fermentation>,",
            "U<steam>",
            "X<leaves>",
            "L<https://example.org/a/rather/long/address/that/must/break/somewhere>");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"manual,a5,true", "book,6x9in,true", "reference,a5,false"})
    void noTextIsLostAndNoLineIsOverfull(String theme, String paper, String tagged) throws IOException {
        Random random = new Random(theme.length());
        StringBuilder document = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        for (String start : Collections.nCopies(8, List.of("", "", "=item ", "=nested ", "=defn term\n")).stream()
                .flatMap(List::stream)
                .toList()) {
            String words = random.ints(10 + random.nextInt(90), 0, WORDS.size())
                    .mapToObj(WORDS::get)
                    .collect(Collectors.joining(" "));
            document.append(start).append(words).append("\n\n");
            expected.append(start.contains("term") ? "term" : "").append(words.replaceAll("[A-Z]<|>", ""));
        }
        Printed pdf = Printed.of(
                folder,
                document.toString(),
                "theme",
                theme,
                "pdf.paper",
                paper,
                "pdf.tagged",
                tagged,
                "index",
                "false");

        List<TextPosition> body = pdf.glyphs().stream()
                .filter(glyph -> glyph.getY() > 58 && glyph.getY() < glyph.getPageHeight() - 42)
                .toList();
        assertThat(body.stream()
                        .map(TextPosition::getUnicode)
                        .collect(Collectors.joining())
                        .replaceAll("[-•]", ""))
                .isEqualTo(expected.toString().replaceAll("[- ]", ""));
        double left = body.stream().mapToDouble(TextPosition::getX).min().orElseThrow();
        assertThat(body)
                .allSatisfy(
                        glyph -> assertThat(glyph.getEndX()).isLessThan((float) (glyph.getPageWidth() - left + 2.5)));
        assertThat(pdf.codes()).isEmpty();
    }

    @Test
    void proseHasLigaturesThatCopyAsTypedAndCodeHasNone() throws IOException {
        Printed pdf = Printed.of(folder, "\ufb01 finest flush C<fix flag>", "theme", "book");

        assertThat(pdf.glyphs())
                .map(TextPosition::getUnicode)
                .containsSubsequence("fi", "n", "fl", "u", "f", "i", "f", "l");
        assertThat(pdf.lines()).anyMatch(line -> line.endsWith(" finest flush fix flag"));
        assertThat(Printed.of(folder, "Auflage", "theme", "book", "language", "de")
                        .glyphs())
                .map(TextPosition::getUnicode)
                .containsSequence("f", "l");
    }

    @Test
    void aCommaHangsInTheMarginOfJustifiedText() throws IOException {
        List<TextPosition> glyphs = Printed.of(
                        folder, "tea, ".repeat(200) + "\n\n" + "tea ".repeat(200), "theme", "book")
                .glyphs();

        assertThat(rightEdge(glyphs, ",") - rightEdge(glyphs, "a")).isCloseTo(1.4, within(0.5));
    }

    private static double rightEdge(List<TextPosition> glyphs, String text) {
        return glyphs.stream()
                .filter(glyph -> glyph.getUnicode().equals(text))
                .mapToDouble(TextPosition::getEndX)
                .max()
                .orElseThrow();
    }

    @Test
    void greekAndCyrillicHaveASerifInTheBookTheme() throws IOException {
        Printed pdf = Printed.of(folder, "τσάι I<чай>", "theme", "book");

        assertThat(pdf.glyph("τ").getFont().getName()).endsWith("Tinos-Regular");
        assertThat(pdf.glyph("ч").getFont().getName()).endsWith("Tinos-Italic");
    }

    @Test
    void aReferenceGivesAnyPageButItsOwn() throws IOException {
        Printed pdf = Printed.of(
                folder,
                "=head1 Near\n\nSee L<this|#Near> and L<that|#Far>.\n\n" + "Tea.\n\n".repeat(60) + "=head1 Far\n\nEnd.",
                "pdf.print",
                "true");

        assertThat(pdf.lines()).anyMatch(line -> line.matches("See this and that \\W?(on )?page 2\\W?\\."));
    }

    @Test
    void aFormulaThatFitsLeavesTheLeadingAlone() throws IOException {
        List<Float> baselines = Printed.of(folder, "tea ".repeat(60) + "F<x^2> " + "tea ".repeat(60)).glyphs().stream()
                .filter(glyph -> glyph.getUnicode().equals("t"))
                .map(TextPosition::getY)
                .distinct()
                .toList();

        for (int i = 2; i < baselines.size(); i++) {
            assertThat(baselines.get(i) - baselines.get(i - 1))
                    .isCloseTo(baselines.get(1) - baselines.get(0), within(0.01f));
        }
        assertThat(baselines).hasSizeGreaterThan(3);
    }
}
