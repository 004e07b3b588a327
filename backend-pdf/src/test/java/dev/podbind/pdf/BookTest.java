package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDAction;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

class BookTest {
    @TempDir
    Path folder;

    private List<Path> book;

    @BeforeEach
    void writeBook() throws IOException {
        ImageIO.write(
                new BufferedImage(40, 60, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("pot.png").toFile());
        Files.writeString(
                folder.resolve("cup.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='90' height='30'><text y='20'>Cup</text></svg>");
        Printed.rakudoc(folder, "one", """
                =TITLE Leaves

                =head1 Buying

                See L<pouring|rakudoc:two#Pouring> and L<the shop|https://example.org/it's>.N<Mind the 😀 price.>
                X<|tea>X<|tea>X<|pot>
                """);
        Printed.rakudoc(folder, "two", """
                =TITLE Water

                =head1 Pouring

                =head3 Slowly

                X<|tea> Pour F<x^2> cups. שלום

                =item One
                =defn Term
                Its meaning.

                =code say 1;

                =begin numtable :caption<Cups>
                =row :header
                =for cell :column-span(2)
                Wide
                =row
                =for cell :label
                Side
                =cell Body
                =end numtable

                =place file:cup.svg :alt<A cup>
                """);
        Printed.rakudoc(folder, "three", "=TITLE Cups\n\nDrink.X<|tea>X<|pot>");
        book = List.of(Files.writeString(folder.resolve("book.toml"), """
                title = "Thé & more"
                authors = ["The tea room"]
                language = "en-GB"
                cover = "pot.png"

                [[part]]
                title = "Basics"
                chapters = ["one.rakudoc", "two.rakudoc", "three.rakudoc"]
                """));
    }

    @Test
    void hasFrontMatterPartsChaptersAndAMergedIndex() throws IOException {
        Printed pdf = Printed.of(book);
        List<List<String>> pages = pdf.pages();
        assertThat(pages.get(1)).containsExactly("Thé & more", "The tea room");
        assertThat(pages.get(2)).contains("I Basics 1", "1 Leaves 2", "Pouring 3", "Index 5");
        assertThat(pages.get(3)).containsExactly("Part I", "Basics");
        assertThat(pages.get(7)).contains("pot 2, 4", "tea 2–4");
        try (PDDocument document = pdf.open()) {
            assertThat(document.getDocumentCatalog().getPageLabels().getLabelsByPageIndices())
                    .containsExactly("i", "ii", "iii", "1", "2", "3", "4", "5");
            assertThat(document.getDocumentInformation().getTitle()).isEqualTo("Thé & more");
            assertThat(document.getDocumentCatalog().getLanguage()).isEqualTo("en-GB");
        }
        assertThat(pdf.codes()).isEmpty();
    }

    @Test
    void linksAndBookmarksLeadToTheirPages() throws IOException {
        try (PDDocument document = Printed.of(book).open()) {
            List<String> links = new ArrayList<>();
            for (PDAnnotation link : document.getPage(4).getAnnotations()) {
                links.add(link.getContents() + " " + destination(((PDAnnotationLink) link).getAction()));
            }
            assertThat(links).containsExactly("pouring 5", "the shop https://example.org/it%27s");
            assertThat(outline(document.getDocumentCatalog().getDocumentOutline()))
                    .isEqualTo("(Contents 2)(I Basics 3(1 Leaves 4(Buying 4))(2 Water 5(Pouring 5(Slowly 5)))"
                            + "(3 Cups 6))(Index 7)");
        }
    }

    @Test
    void inPrintLinksGiveTheirPageAndChaptersStartOnTheRight() throws IOException {
        List<List<String>> pages =
                Printed.of(book, "pdf.print", "true", "pdf.two-sided", "true").pages();
        assertThat(pages.get(8)).contains("Leaves").anyMatch(line -> line.startsWith("See pouring (page 5)"));
        assertThat(pages.get(8)).anyMatch(line -> line.startsWith("1 https://example.org/"));
        assertThat(pages.get(9)).isEmpty();
    }

    @Test
    void anIndexInTheTextMergesLaterPages() throws IOException {
        Printed pdf = Printed.of(folder, "=place index:*\n\nOne.X<|tea> Two.X<|tea>");
        assertThat(pdf.lines()).contains("tea 1");
    }

    @Test
    void aPictureThatCannotBeDrawnShowsItsAltText() throws IOException {
        Files.writeString(
                folder.resolve("bad.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><path d='M 1 x'/></svg>");
        Printed pdf = Printed.of(folder, "=place file:bad.svg :alt<A cup>");
        assertThat(pdf.lines()).contains("A cup");
        assertThat(pdf.codes()).hasSize(1);
    }

    @Test
    void conformsToPdfUa() throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        var foundry = Foundries.defaultInstance();
        try (var parser =
                foundry.createParser(new ByteArrayInputStream(Printed.of(book).bytes()), PDFAFlavour.PDFUA_1)) {
            var result = foundry.createValidator(PDFAFlavour.PDFUA_1, false).validate(parser);
            assertThat(result.getTestAssertions())
                    .extracting(TestAssertion::getMessage)
                    .isEmpty();
            assertThat(result.isCompliant()).isTrue();
        }
    }

    @Test
    void tagsCanBeLeftOut() throws IOException {
        try (PDDocument document = Printed.of(book, "pdf.tagged", "false").open()) {
            assertThat(document.getDocumentCatalog().getStructureTreeRoot()).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource({"pdf, tr-TR", "pdf, ar-EG-u-nu-arab", "fo, ar-EG-u-nu-arab"})
    void bytesDoNotDependOnLocaleOrTimeZone(String format, String tag) {
        byte[] usual = Printed.as(format, book).bytes();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertThat(Arrays.mismatch(Printed.as(format, book).bytes(), usual)).isEqualTo(-1);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    private static String outline(PDOutlineNode parent) throws IOException {
        StringBuilder text = new StringBuilder();
        for (PDOutlineItem item : parent.children()) {
            text.append("(" + item.getTitle() + " " + destination(item.getAction()) + outline(item) + ")");
        }
        return text.toString();
    }

    private static String destination(PDAction action) throws IOException {
        return action instanceof PDActionGoTo goTo
                ? String.valueOf(((PDPageDestination) goTo.getDestination()).retrievePageNumber())
                : ((PDActionURI) action).getURI();
    }
}
