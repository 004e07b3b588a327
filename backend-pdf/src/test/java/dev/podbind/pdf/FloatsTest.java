package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FloatsTest {
    private static final String FIGURE = "=place file:box.svg :caption<The box> :alt<A box>\n\n";

    @TempDir
    Path folder;

    @BeforeEach
    void drawTheBox() throws IOException {
        Files.writeString(
                folder.resolve("box.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='200' height='400'><path d='M0 0H200V400Z'/></svg>");
    }

    private static String lines(String word, int count) {
        return (word + "\n\n").repeat(count);
    }

    private static String table(int rows) {
        return "=begin numtable :caption<Stock>\nKind | Cups\n===========\n" + "leaf | 2\n".repeat(rows)
                + "=end numtable\n\n";
    }

    private Printed paperback(String body) throws IOException {
        Printed pdf = Printed.of(folder, body, "theme", "book", "pdf.paper", "6x9in");
        assertThat(pdf.codes()).isEmpty();
        return pdf;
    }

    @Test
    void aPictureThatFitsStaysInItsPlace() throws IOException {
        assertThat(paperback(lines("Before", 3) + FIGURE + lines("After", 3)).lines())
                .containsSequence("Before", "The box", "After");
    }

    @Test
    void aPictureThatDoesNotFitHeadsTheNextPageAndKeepsItsPlaceInTheTags() throws IOException {
        Printed pdf = paperback(lines("Before", 25) + FIGURE + lines("After", 25));

        assertThat(pdf.pages().get(0)).containsSequence("Before", "After").doesNotContain("The box");
        assertThat(pdf.pages().get(1)).containsSequence("The box", "After");
        try (PDDocument document = pdf.open()) {
            List<String> tags = new ArrayList<>();
            collect(document.getDocumentCatalog().getStructureTreeRoot(), tags);
            assertThat(Collections.frequency(tags.subList(0, tags.indexOf("Div")), "P"))
                    .isEqualTo(25);
            assertThat(tags).containsSequence("Div", "P", "Figure", "Caption", "P");
        }
    }

    private static void collect(PDStructureNode node, List<String> tags) {
        for (Object kid : node.getKids()) {
            if (kid instanceof PDStructureElement tag) {
                tags.add(tag.getStructureType());
                collect(tag, tags);
            }
        }
    }

    @Test
    void aTableThatFitsOnAPageFloatsWhole() throws IOException {
        List<List<String>> pages =
                paperback(lines("Before", 25) + table(15) + lines("After", 25)).pages();

        assertThat(pages.get(0)).containsSequence("Before", "After");
        assertThat(pages.get(1)).filteredOn("leaf 2"::equals).hasSize(15);
    }

    @Test
    void aLongerTableStartsInItsPlaceAndSaysThatItGoesOn() throws IOException {
        List<List<String>> pages = paperback(lines("Before", 20) + table(60)).pages();

        assertThat(pages.get(0)).containsSequence("Before", "Table 1. Stock", "Kind Cups");
        assertThat(pages.subList(1, pages.size()))
                .isNotEmpty()
                .allSatisfy(page -> assertThat(page).containsSequence("Table 1. Stock (continued)", "Kind Cups"));
        assertThat(pages.stream().flatMap(List::stream))
                .filteredOn("leaf 2"::equals)
                .hasSize(60);
    }

    @Test
    void aWideTableIsTurnedOnAPageOfItsOwnWhileTheTextRunsOn() throws IOException {
        String wide = "=begin numtable :caption<Heat>\n" + ("Temperatures | ".repeat(5) + "Temperatures\n").repeat(6);
        Printed pdf = Printed.of(
                folder,
                lines("Before", 5) + wide + "=end numtable\n\n" + lines("After", 45),
                "theme",
                "book",
                "pdf.paper",
                "6x9in",
                "pdf.two-sided",
                "true");

        assertThat(pdf.pages().get(0)).containsSequence("Before", "After");
        assertThat(pdf.glyphs(2, 2))
                .filteredOn(glyph -> glyph.getUnicode().equals("T"))
                .hasSize(37)
                .allMatch(glyph -> glyph.getDir() == 90);
        assertThat(pdf.pages().get(2)).contains("After");
        assertThat(pdf.codes()).isEmpty();
    }

    @Test
    void aFloatStaysInItsChapterWhereChaptersRunOn() throws IOException {
        List<Path> chapters = List.of(
                Printed.rakudoc(folder, "one", "=TITLE One\n\n" + lines("Before", 20) + FIGURE + "After"),
                Printed.rakudoc(folder, "two", "=TITLE Two\n\nSecond"));

        assertThat(Printed.of(chapters, "theme", "reference", "pdf.paper", "a5").lines())
                .containsSubsequence("After", "The box", "Second");
    }

    @Test
    void aNoteLongerThanAPageRunsOnAndLosesNothing() throws IOException {
        Printed pdf = paperback("Tea.N<" + "leaf ".repeat(3_000) + ">\n\n" + lines("After", 10));

        assertThat(String.join(" ", pdf.lines()).split("leaf", -1)).hasSize(3_001);
        assertThat(pdf.lines()).filteredOn("After"::equals).hasSize(10);
    }
}
