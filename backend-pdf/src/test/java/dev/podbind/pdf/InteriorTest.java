package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.podbind.Result;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InteriorTest {
    private static final String PROSE =
            "“Just warm the pot,” of U<course>.N<A note.>\n\n=begin table\nTea | Time\n====|====\nA | 1\nB | 2\n=end table\n\n"
                    + "Pour the water slowly, and wait for the leaves to unfold. ".repeat(130);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "kdp, manual, 6x9in, 432, 648, 0, 18, 27",
        "ingram, manual, 6x9in, 432, 648, 0, 36, 36",
        "ingram, reference, 5x8in, 360, 576, 0, 36, 36",
        "lulu, book, 5x8in, 360, 576, 9, 36, 36"
    })
    void inkKeepsItsDistanceFromTheTrim(
            String printer,
            String theme,
            String paper,
            float width,
            float height,
            float bleed,
            double margin,
            double gutter)
            throws IOException {
        Paperback book = Paperback.of(
                folder, "title = 'Tea'", 1, PROSE, "pdf.printer", printer, "theme", theme, "pdf.paper", paper);
        assertThat(book.messages("pdf-margin")).isEmpty();
        try (PDDocument document = book.interior()) {
            assertThat(document.getNumberOfPages()).isEven();
            double nearest = height;
            for (int i = 0; i < document.getNumberOfPages(); i++) {
                PDPage page = document.getPage(i);
                assertThat(page.getTrimBox()).hasToString(new PDRectangle(bleed, bleed, width, height).toString());
                assertThat(page.getMediaBox())
                        .hasToString(new PDRectangle(width + 2 * bleed, height + 2 * bleed).toString());
                Rectangle2D ink = Paperback.ink(
                        new PDFRenderer(document).renderImage(i),
                        1,
                        new Rectangle2D.Double(0, 0, width + 2 * bleed, height + 2 * bleed));
                if (!ink.isEmpty()) {
                    double left = ink.getMinX() - bleed;
                    double right = bleed + width - ink.getMaxX();
                    assertThat(i % 2 == 0 ? left : right).isGreaterThanOrEqualTo(gutter);
                    nearest = Collections.min(
                            List.of(nearest, left, right, ink.getMinY() - bleed, bleed + height - ink.getMaxY()));
                }
            }
            assertThat(nearest).isBetween(margin, 48.0);
        }
    }

    @Test
    void kdpGetsNoBookmarksNoMetadataAndNoThinRule() throws IOException {
        Paperback book = Paperback.of(folder, "title = 'Tea'", 1, PROSE, "pdf.printer", "kdp");
        try (PDDocument document = book.interior()) {
            assertThat(document.getDocumentCatalog().getDocumentOutline()).isNull();
            assertThat(document.getDocumentCatalog().getMetadata()).isNull();
            assertThat(document.getDocumentCatalog().getStructureTreeRoot()).isNull();
            assertThat(document.getDocument().getTrailer().containsKey(COSName.INFO))
                    .isFalse();
            assertThat(thinnestRule(document)).isCloseTo(0.75, within(0.002));
        }
        try (PDDocument document = Paperback.of(folder, "title = 'Tea'", 1, PROSE, "pdf.press", "true")
                .interior()) {
            assertThat(thinnestRule(document)).isLessThan(0.5);
        }
        assertThat(book.messages("pdf-page-count")).singleElement().asString().contains("KDP binds 24 to 828");
    }

    @Test
    void aRightToLeftBookBleedsAtItsOwnOuterEdge() throws IOException {
        try (PDDocument document = Printed.of(
                        folder,
                        "الشاي",
                        "language",
                        "ar",
                        "pdf.press",
                        "true",
                        "pdf.paper",
                        "6x9in",
                        "pdf.bleed",
                        "0.125in")
                .open()) {
            assertThat(document.getPages())
                    .extracting(page -> page.getTrimBox().toString())
                    .containsExactly("[9.0,9.0,441.0,657.0]", "[0.0,9.0,432.0,657.0]");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pdf.archive, true, contradicts --pdf-printer",
        "pdf.booklet, true, contradicts --pdf-printer",
        "pdf.bleed, 5mm, KDP takes a bleed of 0.125in",
        "pdf.spine, 12, as in 0.53in"
    })
    void optionsThatThePrinterCannotTakeSayWhy(String key, String value, String message) throws IOException {
        Result result = Paperback.of(folder, "", 1, "Tea.", "pdf.printer", "kdp", key, value)
                .result();
        assertThat(result.succeeded()).isFalse();
        assertThat(result.diagnostics()).singleElement().asString().contains(message);
    }

    @Test
    void aWideCoverThatTheTitlePageHasNoRoomForIsWarnedOf() throws IOException {
        ImageIO.write(
                new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("wide.png").toFile());
        Paperback book =
                Paperback.of(folder, "cover = 'wide.png'\ntitle = '" + "Tea and Biscuits ".repeat(14) + "'", 1, "Tea.");
        assertThat(book.messages("pdf-picture")).singleElement().asString().contains("wide.png", "no room");
    }

    /** Rules are strokes, or filled rectangles. */
    private static double thinnestRule(PDDocument document) throws IOException {
        double thinnest = Double.MAX_VALUE;
        for (PDPage page : document.getPages()) {
            List<Object> tokens = new PDFStreamParser(page).parse();
            for (int i = 1; i < tokens.size(); i++) {
                if (tokens.get(i) instanceof Operator operator
                        && Set.of("w", "re").contains(operator.getName())) {
                    thinnest = Math.min(thinnest, Math.abs(((COSNumber) tokens.get(i - 1)).floatValue()));
                }
            }
        }
        return thinnest;
    }
}
