package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverTest {
    private static final String BOOK = """
            title = "The Practical Taster's Handbook of Growing, Picking and Brewing Tea"
            subtitle = "From leaf to cup"
            authors = ["Ada Example", "Ben Sample", "Cleo Placeholder", "Dan Specimen"]
            publisher = "Leaf Press"
            description = "Warm the pot first.\\n\\nThen pour, and wait."
            identifier = "978-0-306-40615-7"
            """;
    private static final float SCALE = 150 / 72f;

    @TempDir
    Path folder;

    /** Lengths are in inches, as the printers give them. */
    @ParameterizedTest
    @CsvSource({
        "kdp, white, 0.002252, 0, 0.25, 0.0625, 2, 1.2",
        "kdp, cream, 0.0025, 0, 0.25, 0.0625, 2, 1.2",
        "ingram, white, 0, 0.4, 0.25, 0.0625, 1.75, 1",
        "lulu, white, 0.00225225, 0.06, 0.5, 0.125, 2, 1.2"
    })
    void aCoverIsMeasuredForItsPrinter(
            String printer,
            String stock,
            double perPage,
            double more,
            double safe,
            double clearance,
            double codeWidth,
            double codeHeight)
            throws Exception {
        Paperback book = Paperback.of(
                folder,
                BOOK,
                60,
                "Tea.",
                "pdf.printer",
                printer,
                "pdf.stock",
                stock,
                "pdf.spine",
                perPage == 0 ? more + "in" : "");
        assertThat(book.result().diagnostics()).isEmpty();
        try (PDDocument interior = book.interior();
                PDDocument cover = book.cover()) {
            double spine = 72 * (interior.getNumberOfPages() * perPage + more);
            assertThat(cover.getNumberOfPages()).isOne();
            PDPage page = cover.getPage(0);
            assertThat((double) page.getMediaBox().getWidth()).isCloseTo(2 * 432 + spine + 18, within(0.01));
            assertThat(page.getMediaBox().getHeight()).isEqualTo(666);
            assertThat((double) page.getTrimBox().getWidth()).isCloseTo(2 * 432 + spine, within(0.01));

            Rectangle2D back = inset(new Rectangle2D.Double(9, 9, 432, 648), 72 * safe);
            Rectangle2D front = inset(new Rectangle2D.Double(441 + spine, 9, 432, 648), 72 * safe);
            List<TextPosition> glyphs = glyphs(cover);
            assertThat(text(glyphs, back))
                    .contains("Taster’s", "Warmthepotfirst.", "Thenpour", "LeafPress", "ISBN978-0-306-40615-7");
            assertThat(text(glyphs, front)).contains("BrewingTea", "Fromleaftocup", "AdaExample", "DanSpecimen");
            assertThat(glyphs)
                    .filteredOn(glyph -> glyph.getDir() == 0)
                    .allMatch(glyph -> back.contains(box(glyph)) || front.contains(box(glyph)));
            assertThat(glyphs.stream()
                            .filter(glyph -> glyph.getDir() != 0)
                            .map(TextPosition::getUnicode)
                            .collect(Collectors.joining()))
                    .contains("BrewingTea", "Example", "Specimen");

            BufferedImage pixels = new PDFRenderer(cover).renderImage(0, SCALE);
            Rectangle2D lettering = Paperback.ink(pixels, SCALE, new Rectangle2D.Double(430, 0, spine + 22, 495));
            assertThat(lettering.getMinX()).isGreaterThan(441 + 72 * clearance - 1 / SCALE);
            assertThat(lettering.getMaxX()).isLessThan(441 + spine - 72 * clearance + 1 / SCALE);
            assertThat(lettering.getMinY()).isGreaterThan(9 + 72 * safe);

            Rectangle2D code = Paperback.ink(pixels, SCALE, new Rectangle2D.Double(230, 512, 211, 150));
            assertThat(new double[] {code.getWidth(), code.getHeight(), 441 - code.getMaxX(), 657 - code.getMaxY()})
                    .containsExactly(new double[] {72 * codeWidth, 72 * codeHeight, 72 * safe, 72 * safe}, within(1.0));
            assertThat(barcode(cover, code)).isEqualTo("9780306406157");
        }
    }

    @ParameterizedTest
    @CsvSource({"979-10-90636-07-1, 9791090636071", "urn:isbn:9781234567897, 9781234567897", "080442957X, 9780804429573"
    })
    void theBarcodeReadsAsTheIsbn(String identifier, String digits) throws Exception {
        try (PDDocument cover = Paperback.of(folder, "", 1, "Tea.", "pdf.printer", "kdp", "identifier", identifier)
                .cover()) {
            assertThat(barcode(cover, new Rectangle2D.Double(441 - 18 - 144, 657 - 18 - 86.4, 144, 86.4)))
                    .isEqualTo(digits);
        }
    }

    @Test
    void aThinBookHasABareSpineAndGreyLeavesItsCoverInColour() throws IOException {
        Paperback book =
                Paperback.of(folder, BOOK, 1, "Tea.", "pdf.printer", "kdp", "pdf.spine", "0.5in", "pdf.grey", "true");
        try (PDDocument cover = book.cover()) {
            assertThat(glyphs(cover)).isNotEmpty().allMatch(glyph -> glyph.getDir() == 0);
            assertThat(new PDFRenderer(cover).renderImage(0, 0.1f).getRGB(0, 0))
                    .as("the theme's accent")
                    .isEqualTo(0xff173f66);
        }
    }

    @Test
    void aRightToLeftBookHasItsFrontOnTheLeft() throws Exception {
        try (PDDocument cover = Paperback.of(
                        folder,
                        BOOK,
                        1,
                        "Tea.",
                        "pdf.printer",
                        "kdp",
                        "pdf.spine",
                        "36pt",
                        "language",
                        "he",
                        "identifier",
                        "ISBN 0-306-40615-2")
                .cover()) {
            assertThat(text(glyphs(cover), new Rectangle2D.Double(9, 9, 432, 648)))
                    .contains("Fromleaftocup")
                    .doesNotContain("Warm");
            assertThat(barcode(cover, new Rectangle2D.Double(477 + 18, 657 - 18 - 86.4, 144, 86.4)))
                    .isEqualTo("9780306406157");
        }
    }

    @ParameterizedTest
    @CsvSource({"1838, 2775, png, '', ''", "1600, 2560, jpg, 261 dpi, ''", "600, 400, png, 43 dpi, 56% of its width"})
    void aPictureFillsTheFrontAndItsBleed(int width, int height, String kind, String coarse, String cut)
            throws IOException {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.setPaint(
                new java.awt.GradientPaint(0, 0, java.awt.Color.RED, width, 0, new java.awt.Color(255, 0, 120)));
        graphics.fillRect(0, 0, width, height);
        ImageIO.write(picture, kind, folder.resolve("front." + kind).toFile());
        Paperback book = Paperback.of(folder, BOOK + "cover = 'front." + kind + "'", 1, "Tea.", "pdf.printer", "lulu");
        assertThat(book.messages("pdf-resolution"))
                .hasSize(coarse.isEmpty() ? 0 : 1)
                .allMatch(message -> message.contains(coarse) && message.contains("front." + kind));
        assertThat(book.messages("pdf-cover"))
                .hasSize(cut.isEmpty() ? 0 : 1)
                .allMatch(message -> message.contains(cut));
        try (PDDocument cover = book.cover()) {
            BufferedImage page = new PDFRenderer(cover).renderImage(0);
            for (int y : List.of(0, page.getHeight() - 1)) {
                assertThat(page.getRGB(page.getWidth() - 1, y) & 0xff).isGreaterThan(80);
                assertThat(page.getRGB(page.getWidth() - 1, y) & 0xf0f000).isEqualTo(0xf00000);
                assertThat(page.getRGB(0, y) & 0xf0f0c0)
                        .as("the back goes on from the picture's edge")
                        .isEqualTo(0xf00000);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "978-0-306-40615-8, it would be 7",
        "0-306-40615-X, it would be 2",
        "urn:isbn:12345, 13 digits",
        "978030640615, 13 digits"
    })
    void aWrongIsbnIsAnError(String isbn, String message) throws IOException {
        Paperback book =
                Paperback.of(folder, "title = 'Tea'\nidentifier = '" + isbn + "'", 1, "Tea.", "pdf.printer", "kdp");
        assertThat(book.result().succeeded()).isFalse();
        assertThat(book.result().diagnostics())
                .singleElement()
                .asString()
                .contains("book.toml:2", "identifier", message);
    }

    @ParameterizedTest
    @CsvSource({"title, 150", "subtitle, 700", "description, 1500", "publisher, 60"})
    void textThatCannotFitNamesItsKeyAndNothingIsWritten(String key, int words) throws IOException {
        Paperback book = Paperback.of(
                folder, "\n" + key + " = '" + "leaves ".repeat(words) + "'", 1, "Tea.", "pdf.printer", "kdp");
        assertThat(book.result().succeeded()).isFalse();
        assertThat(book.messages("pdf-cover"))
                .singleElement()
                .asString()
                .contains("book.toml:2", "\"" + key + "\" does not fit");
        assertThat(folder).isDirectoryNotContaining("glob:**.pdf");
    }

    @Test
    void ingramNeedsItsTemplateForACover() throws IOException {
        Paperback book = Paperback.of(folder, BOOK, 1, "Tea.", "pdf.printer", "ingram");
        assertThat(book.result().outputs()).containsExactly(folder.resolve("tea.pdf"));
        assertThat(book.messages("pdf-cover")).singleElement().asString().contains("no cover was written");
    }

    /** Reads the code with zbar, after making sure that it is printed in black alone. */
    private String barcode(PDDocument cover, Rectangle2D box) throws Exception {
        String operators = new String(cover.getPage(0).getContents().readAllBytes(), StandardCharsets.US_ASCII);
        assertThat(operators.substring(operators.lastIndexOf("\n1 g\n")))
                .contains("\n0 g\n")
                .doesNotContain(" rg", " k\n", " Do");
        Path zbar = Path.of("/usr/bin/zbarimg");
        assumeTrue(Boolean.parseBoolean(System.getenv("CI")) || Files.isExecutable(zbar), "no zbarimg");
        float scale = 200 / 72f;
        BufferedImage code = new PDFRenderer(cover)
                .renderImage(0, scale)
                .getSubimage(
                        (int) (box.getX() * scale), (int) (box.getY() * scale), (int) (box.getWidth() * scale), (int)
                                (box.getHeight() * scale));
        File picture = folder.resolve("code.png").toFile();
        ImageIO.write(code, "png", picture);
        Process reading = new ProcessBuilder(zbar.toString(), "--quiet", "--raw", "--nodbus", picture.toString())
                .redirectErrorStream(true)
                .start();
        return new String(reading.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    private static List<TextPosition> glyphs(PDDocument cover) throws IOException {
        List<TextPosition> glyphs = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition glyph) {
                if (!glyph.getUnicode().isBlank()) {
                    glyphs.add(glyph);
                }
            }
        }.getText(cover);
        return glyphs;
    }

    private static String text(List<TextPosition> glyphs, Rectangle2D area) {
        return glyphs.stream()
                .filter(glyph -> glyph.getDir() == 0 && area.contains(box(glyph)))
                .map(TextPosition::getUnicode)
                .collect(Collectors.joining());
    }

    private static Rectangle2D box(TextPosition glyph) {
        return new Rectangle2D.Double(
                glyph.getX(), glyph.getY() - 0.8 * glyph.getFontSize(), glyph.getWidth(), glyph.getFontSize());
    }

    private static Rectangle2D inset(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() + by, box.getY() + by, box.getWidth() - 2 * by, box.getHeight() - 2 * by);
    }
}
