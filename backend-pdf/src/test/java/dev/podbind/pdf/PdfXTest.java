package dev.podbind.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.podbind.Podbind;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds IngramSpark's files against the rules of PDF/X-1a:2001 that preflight tools publish. It is no validator. */
class PdfXTest {
    private static final String DRAWING =
            "<svg xmlns='http://www.w3.org/2000/svg' width='120' height='180'><linearGradient id='g'>"
                    + "<stop stop-color='#000033'/><stop offset='1' stop-color='#5c87b0'/></linearGradient><rect width='120' height='60' fill='url(#g)'/>"
                    + "<rect y='90' width='120' height='90' fill='#f2b544'/><circle cx='60' cy='135' r='30' fill='#5c87b0' fill-opacity='0.5'/></svg>";
    private static final String TEXT = """
            See L<the shop|https://example.org/> 🍵.

            =place file:a.svg :alt<Shapes> :width<1in>
            =place file:a.png :alt<Red> :width<0.2in>
            =place file:a.jpg :alt<Dark> :width<0.2in>
            =formula x^2
            =for code :lang<raku>
            my $cup = 'tea'; # hot
            """;

    @TempDir
    Path folder;

    private Paperback book(String... options) throws IOException {
        Files.writeString(folder.resolve("a.svg"), DRAWING);
        BufferedImage red = new BufferedImage(90, 90, BufferedImage.TYPE_INT_ARGB);
        int[] pixels = new int[90 * 45];
        Arrays.fill(pixels, 0x80ff0000);
        red.setRGB(0, 0, 90, 45, pixels, 0, 90);
        ImageIO.write(red, "png", folder.resolve("a.png").toFile());
        BufferedImage dark = new BufferedImage(90, 90, BufferedImage.TYPE_INT_RGB);
        Arrays.setAll(pixels, i -> i % 60 + 20);
        dark.setRGB(0, 0, 90, 45, pixels, 0, 90);
        ImageIO.write(dark, "jpg", folder.resolve("a.jpg").toFile());
        return Paperback.of(
                folder,
                "title = 'Tea'\ncover = 'a.svg'\nidentifier = '9780306406157'\n[pdf]\nspine = '0.3in'",
                1,
                TEXT,
                options);
    }

    @ParameterizedTest
    @ValueSource(strings = {"false", "true"})
    void interiorAndCoverMeetEachRule(String grey) throws IOException {
        Paperback book = book("pdf.printer", "ingram", "pdf.grey", grey, "pdf.bleed", "0.125in");
        try (PDDocument interior = book.interior();
                PDDocument cover = book.cover()) {
            for (PDDocument document : List.of(interior, cover)) {
                isDeclared(document);
                for (PDPage page : document.getPages()) {
                    hasNestedBoxes(page);
                    hasPressColours(new PDFStreamParser(page).parse());
                }
                for (COSObjectKey key :
                        List.copyOf(document.getDocument().getXrefTable().keySet())) {
                    if (document.getDocument().getObjectFromPool(key).getObject() instanceof COSDictionary object) {
                        isAllowed(object);
                    }
                }
            }
        }
        for (String file : List.of("tea.pdf", "tea-cover.pdf")) {
            assertThat(Files.readString(folder.resolve(file), StandardCharsets.ISO_8859_1))
                    .startsWith("%PDF-1.3")
                    .doesNotContain(
                            "/DeviceRGB",
                            "/ICCBased",
                            "/CalRGB",
                            "/SMask",
                            "/Transparency",
                            "/ObjStm",
                            "/XRef",
                            "/OpenType",
                            "/Annots");
        }
    }

    @Test
    void flatteningChangesNoColour() throws IOException {
        BufferedImage before;
        try (PDDocument document = book("pdf.press", "true").interior()) {
            before = new PDFRenderer(document).renderImage(document.getNumberOfPages() - 2);
        }
        try (PDDocument document = book("pdf.printer", "kdp").interior()) {
            BufferedImage after = new PDFRenderer(document).renderImage(document.getNumberOfPages() - 2);
            // The disc over the yellow, and the red picture over the paper.
            for (int mixed : List.of(0xa79e7a, 0xff7f7f)) {
                assertThat(area(after, mixed)).isGreaterThan(50).isCloseTo(area(before, mixed), within(60L));
            }
        }
    }

    @Test
    void anOpenTypeFontIsEmbeddedAsItsOutlines() throws IOException {
        Path font = Path.of("/usr/share/texmf/fonts/opentype/public/lm/lmroman10-regular.otf");
        assumeTrue(Boolean.parseBoolean(System.getenv("CI")) || Files.exists(font), "no Latin Modern");
        try (PDDocument document = Paperback.of(
                        folder, "", 1, "Tea.", "pdf.printer", "ingram", "pdf.font", font.toString())
                .interior()) {
            assertThat(new PDFTextStripper().getText(document)).contains("Tea.");
        }
        assertThat(Files.readString(folder.resolve("tea.pdf"), StandardCharsets.ISO_8859_1))
                .contains("/CIDFontType0C")
                .doesNotContain("/OpenType");
    }

    @Test
    void theFilesAreReproducible() throws IOException {
        book("pdf.printer", "ingram");
        List<Path> files = List.of(folder.resolve("tea.pdf"), folder.resolve("tea-cover.pdf"));
        List<byte[]> first = List.of(Files.readAllBytes(files.get(0)), Files.readAllBytes(files.get(1)));
        assertThat(Podbind.of(folder.resolve("book.toml"))
                        .to(files.get(0))
                        .option("pdf.paper", "6x9in")
                        .option("pdf.printer", "ingram")
                        .publish()
                        .succeeded())
                .isTrue();
        assertThat(files.get(0)).hasBinaryContent(first.get(0));
        assertThat(files.get(1)).hasBinaryContent(first.get(1));
    }

    private static long area(BufferedImage page, int rgb) {
        return Arrays.stream(page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                .filter(pixel -> IntStream.of(0, 8, 16)
                        .allMatch(shift -> Math.abs(((pixel >> shift) & 0xff) - ((rgb >> shift) & 0xff)) < 4))
                .count();
    }

    private static void isDeclared(PDDocument document) {
        assertThat(document.getVersion()).isEqualTo(1.3f);
        assertThat(document.isEncrypted()).isFalse();
        assertThat(document.getDocument().getDocumentID().size()).isEqualTo(2);
        COSDictionary info = document.getDocumentInformation().getCOSObject();
        assertThat(info.getString("GTS_PDFXVersion")).isEqualTo("PDF/X-1:2001");
        assertThat(info.getString("GTS_PDFXConformance")).isEqualTo("PDF/X-1a:2001");
        assertThat(info.getString(COSName.TITLE)).isEqualTo("Tea");
        assertThat(info.getDate(COSName.CREATION_DATE)).isNotNull().isEqualTo(info.getDate(COSName.MOD_DATE));
        assertThat(info.getCOSName(COSName.TRAPPED)).isEqualTo(COSName.getPDFName("False"));
        assertThat(document.getDocumentCatalog().getOutputIntents())
                .singleElement()
                .satisfies(intent -> {
                    assertThat(intent.getCOSObject().getDictionaryObject(COSName.S))
                            .isEqualTo(COSName.getPDFName("GTS_PDFX"));
                    assertThat(intent.getOutputConditionIdentifier()).isEqualTo("CGATS TR 001");
                });
    }

    private static void hasNestedBoxes(PDPage page) {
        assertThat(page.getCOSObject().keySet())
                .contains(COSName.TRIM_BOX, COSName.BLEED_BOX)
                .doesNotContain(COSName.ART_BOX);
        assertThat(bounds(page.getMediaBox()).contains(bounds(page.getBleedBox())))
                .isTrue();
        assertThat(bounds(page.getBleedBox()).contains(bounds(page.getTrimBox())))
                .isTrue();
    }

    private static Rectangle2D bounds(PDRectangle box) {
        return box.toGeneralPath().getBounds2D();
    }

    private static void hasPressColours(List<Object> tokens) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i) instanceof Operator operator) {
                assertThat(operator.getName()).isNotIn("rg", "RG", "sc", "SC");
                if (operator.getName().equalsIgnoreCase("k")) {
                    assertThat(sum(tokens.subList(i - 4, i))).isLessThanOrEqualTo(2.4);
                }
            }
        }
    }

    private static void isAllowed(COSDictionary object) throws IOException {
        assertThat(object.getFloat(COSName.CA, 1)).isEqualTo(1);
        assertThat(object.getFloat(COSName.CA_NS, 1)).isEqualTo(1);
        if (COSName.FONT_DESC.equals(object.getCOSName(COSName.TYPE))) {
            assertThat(object.keySet()).containsAnyOf(COSName.FONT_FILE, COSName.FONT_FILE2, COSName.FONT_FILE3);
        }
        if (COSName.FONT.equals(object.getCOSName(COSName.TYPE))) {
            assertThat(object.keySet()).containsAnyOf(COSName.FONT_DESC, COSName.DESCENDANT_FONTS, COSName.CHAR_PROCS);
        }
        if (object.getDictionaryObject(COSName.C0) instanceof COSArray colour) {
            assertThat(colour.size()).isIn(1, 4);
            assertThat(sum(colour.toList())).isLessThanOrEqualTo(2.4);
        }
        if (object instanceof COSStream stream && COSName.FORM.equals(stream.getCOSName(COSName.SUBTYPE))) {
            hasPressColours(new PDFStreamParser(new PDStream(stream).toByteArray()).parse());
        } else if (object instanceof COSStream stream
                && COSName.DEVICECMYK.equals(stream.getCOSName(COSName.COLORSPACE))) {
            byte[] samples = new PDStream(stream).toByteArray();
            assertThat(IntStream.range(0, samples.length / 4)
                            .map(at -> (samples[4 * at] & 0xff)
                                    + (samples[4 * at + 1] & 0xff)
                                    + (samples[4 * at + 2] & 0xff)
                                    + (samples[4 * at + 3] & 0xff))
                            .max()
                            .orElseThrow())
                    .isLessThanOrEqualTo(612);
        }
    }

    private static double sum(List<?> numbers) {
        return numbers.stream()
                .mapToDouble(number -> ((COSNumber) number).floatValue())
                .sum();
    }
}
