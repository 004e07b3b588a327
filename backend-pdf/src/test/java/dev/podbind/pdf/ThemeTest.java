package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.podbind.Podbind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThemeTest {
    private static final Path WHOLE = PagePictures.FIXTURES.resolve("book/whole.toml");

    @TempDir
    Path folder;

    @Test
    void frontMatterHasRomanPageLabelsAndTheIndexKnowsThem() throws IOException {
        Printed.rakudoc(folder, "why", "=TITLE Preface\n\nX<tea>");
        Printed.rakudoc(folder, "one", "=TITLE One\n\nX<tea>");
        Printed pdf = Printed.of(List.of(Files.writeString(folder.resolve("book.toml"), "front = ['why.rakudoc']")));

        try (PDDocument document = pdf.open()) {
            assertThat(document.getDocumentCatalog().getPageLabels().getLabelsByPageIndices())
                    .containsExactly("i", "ii", "iii", "1", "2");
        }
        assertThat(pdf.lines()).contains("Preface iii", "tea iii, 1");
    }

    @Test
    void aWideTableGetsALandscapePageAndStaysWhole() throws IOException {
        Printed pdf = Printed.of(List.of(WHOLE.resolveSibling("rain.rakudoc")));

        try (PDDocument document = pdf.open()) {
            assertThat(document.getPages())
                    .map(page ->
                            page.getMediaBox().getWidth() > page.getMediaBox().getHeight())
                    .containsExactly(false, true, false);
        }
        assertThat(pdf.pages().get(1))
                .contains("By month")
                .anyMatch(line -> line.matches("Garden January .* December"));
    }

    @Test
    void aPageIsTurnedToKeepWordsWholeButNotForOneLongAddressOrATinyTable() throws IOException {
        String words = "Temperatures | ".repeat(7) + "Temperatures\n";
        String address = "Tea | https://example.org/" + "leaves/".repeat(20) + "\n";

        assertThat(turnedPages(words, 5)).isEqualTo(1);
        assertThat(turnedPages(words, 4)).isZero();
        assertThat(turnedPages(address, 5)).isZero();
    }

    private long turnedPages(String row, int rows) throws IOException {
        try (PDDocument document = Printed.of(folder, "=begin table\n" + row.repeat(rows) + "=end table\n")
                .open()) {
            return StreamSupport.stream(document.getPages().spliterator(), false)
                    .filter(page ->
                            page.getMediaBox().getWidth() > page.getMediaBox().getHeight())
                    .count();
        }
    }

    @Test
    void theReferenceThemeNamesTheEntryOnEachPage() throws IOException {
        String entries = IntStream.range(0, 40)
                .mapToObj(n -> "=defn entry" + n + "\n" + "Some words. ".repeat(40) + "\n\n")
                .collect(Collectors.joining());

        List<List<String>> pages = Printed.of(
                        folder,
                        "=TITLE Functions\n\n=head1 All\n\n" + entries,
                        "theme",
                        "reference",
                        "contents",
                        "false")
                .pages();

        assertThat(pages).hasSizeGreaterThan(2);
        for (List<String> page : pages.subList(1, pages.size())) {
            String first = page.stream()
                    .filter(line -> line.matches("entry\\d+"))
                    .findFirst()
                    .orElseThrow();
            assertThat(page).contains("Functions " + first);
        }
    }

    @Test
    void notesAreNumberedThroughTheBookOnlyWhereChaptersRunOn() throws IOException {
        List<Path> chapters = List.of(
                Printed.rakudoc(folder, "one", "=TITLE One\n\nTeaN<Green.> and cakeN<Lemon.>"),
                Printed.rakudoc(folder, "two", "=TITLE Two\n\nMilkN<Cold.>"));

        assertThat(Printed.of(chapters, "theme", "reference").lines()).contains("1 Green.", "2 Lemon.", "3 Cold.");
        assertThat(Printed.of(chapters).lines()).contains("1 Green.", "2 Lemon.", "1 Cold.");
    }

    @Test
    void aChapterNeverEndsWithOneLineOnItsOwnPage() throws IOException {
        List<Integer> pageCounts = new ArrayList<>();
        for (int lines = 30; lines < 42; lines++) {
            List<List<String>> pages = Printed.of(
                            folder, "A line.\n\n".repeat(lines), "theme", "book", "pdf.paper", "6x9in")
                    .pages();
            pageCounts.add(pages.size());

            assertThat(pages.get(pages.size() - 1))
                    .filteredOn("A line."::equals)
                    .hasSizeGreaterThan(2);
        }
        assertThat(pageCounts).contains(1, 2);
    }

    @Test
    void justificationLeavesTheSpacesInCodeAlone() throws IOException {
        Printed pdf = Printed.of(folder, "=para Set C<Q Z> and then " + "uncharacteristically ".repeat(12));
        TextPosition first = pdf.glyph("Q");

        assertThat(pdf.glyph("Z").getX() - first.getX()).isCloseTo(2 * first.getWidth(), within(0.05f));
    }

    @Test
    void aFontThatTheThemeCannotHaveIsNamedWithItsLineUnlessAFlagReplacesIt() throws IOException {
        String theme = Files.writeString(folder.resolve("house.toml"), "[fonts]\nbody = 'No Such Face'\n")
                .toString();
        Path input = Printed.rakudoc(folder, "a", "Text.");

        assertThat(Podbind.of(input)
                        .option("theme", theme)
                        .to(folder.resolve("a.pdf"))
                        .publish()
                        .diagnostics())
                .singleElement()
                .asString()
                .contains("house.toml:2:", "No Such Face", "[bad-theme]");
        assertThat(Printed.of(List.of(input), "theme", theme, "pdf.font", "Caladea")
                        .glyph("T")
                        .getFont()
                        .getName())
                .contains("Caladea");
    }
}
