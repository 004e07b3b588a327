package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.podbind.fonts.BundledFont;
import dev.podbind.fonts.FontLibrary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextTest {
    @TempDir
    Path folder;

    @Test
    void copiedTextEqualsTheSource() throws IOException {
        String text = "After the left office: 😀 then ∈ ⊆ αβγ чай <fo:block/> & ]]> --all";
        Printed pdf = Printed.of(folder, text + " W<Small Caps> S<5 ml>");
        assertThat(pdf.lines()).contains(text + " Small Caps 5 ml");
        assertThat(pdf.codes()).isEmpty();
    }

    @Test
    void proseIsHyphenatedAndCodeIsNot() throws IOException {
        String words = "internationalization representation ".repeat(30);
        assertThat(drawnHyphens(Printed.of(folder, words + "end", "pdf.tagged", "false")))
                .isPositive();
        assertThat(drawnHyphens(Printed.of(folder, "C<" + words + "end>", "pdf.tagged", "false")))
                .isZero();
    }

    @Test
    void anOptionIsNotPartedFromItsHyphens() throws IOException {
        assertThat(Printed.of(folder, "use C<--verbose> or --quiet and ".repeat(60))
                        .lines())
                .noneMatch(line -> line.endsWith("-"));
    }

    @Test
    void aLineBreakEndsTheLine() throws IOException {
        assertThat(Printed.of(folder, "S<one\ntwo>").lines()).contains("one", "two");
    }

    @Test
    void lettersAreKerned() throws IOException {
        Printed pdf = Printed.of(folder, "To");
        TextPosition capital = pdf.glyph("T");
        assertThat(pdf.glyph("o").getX()).isLessThan(capital.getX() + capital.getWidth() - 0.3f);
    }

    @Test
    void fallbackGlyphsKeepToTheColumnsOfCode() throws IOException {
        Printed pdf = Printed.of(folder, "=begin code :!lang\n∪⊎≅⚛A\nxxxxB\n=end code");
        assertThat(pdf.glyph("A").getX()).isCloseTo(pdf.glyph("B").getX(), within(0.1f));
    }

    @Test
    void arabicIsJoinedAndRunsFromRightToLeftBesideANote() throws IOException {
        Printed pdf = Printed.of(folder, "AB سلام CN<Z שׂם> D", "pdf.tagged", "false");
        assertThat(pdf.glyph("لا").getX()).isLessThan(pdf.glyph("س").getX());
        assertThat(Stream.of("A", "B", "س", "C", "D").map(letter -> x(pdf, letter)))
                .isSorted();
        assertThat(x(pdf, "ם")).isLessThan(x(pdf, "ש"));
    }

    @Test
    void anInstalledCollectionShowsHan() throws IOException {
        assumeInstalled("Noto Sans CJK JP");
        Printed pdf = Printed.of(folder, "=begin code :!lang\n茶A\nxxB\n=end code");
        assertThat(pdf.glyph("茶").getFont().getName()).endsWith("NotoSansCJKjp-Regular");
        assertThat(x(pdf, "A")).isCloseTo(x(pdf, "B"), within(0.1f));
        assertThat(pdf.codes()).isEmpty();
    }

    @Test
    void aFontWithCffOutlinesCanBeCopied() throws IOException {
        assumeInstalled("Latin Modern Roman");
        Printed pdf = Printed.of(folder, "Żółć office ∞", "pdf.font", "Latin Modern Roman");
        assertThat(pdf.lines()).contains("Żółć office ∞");
        assertThat(pdf.glyph("Ż").getFont().getName()).contains("LMRoman");
    }

    @Test
    void theUsersFontComesFromAFileOrByName() throws IOException {
        Path file = Files.write(
                folder.resolve("mine.ttf"),
                BundledFont.DEJAVU_SERIF.family().regular().bytes());
        Printed pdf = Printed.of(folder, "P C<Q>", "pdf.font", file.toString(), "pdf.code-font", "dejavu sans mono");
        assertThat(pdf.glyph("P").getFont().getName()).endsWith("+DejaVuSerif");
        assertThat(pdf.glyph("Q").getFont().getName()).endsWith("+DejaVuSansMono");
    }

    private static void assumeInstalled(String family) {
        assumeTrue(
                "true".equals(System.getenv("CI"))
                        || FontLibrary.system().named(family).isPresent(),
                family);
    }

    private static float x(Printed pdf, String letter) {
        try {
            return pdf.glyph(letter).getX();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long drawnHyphens(Printed pdf) throws IOException {
        return pdf.glyphs().stream()
                .filter(glyph -> glyph.getUnicode().equals("-"))
                .count();
    }
}
