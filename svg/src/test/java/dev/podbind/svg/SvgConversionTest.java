package dev.podbind.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SvgConversionTest {
    private static final String RIGHT_HALF = "x='100' width='100' height='80' ";
    private static final int RED = 0xffff0000;

    @Test
    void drawsVectorsOnAPageOfTheNaturalSize() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                convert("<rect x='75pt' width='1in' height='80' fill='red'/>").orElseThrow())) {
            BufferedImage page = new PDFRenderer(pdf).renderImage(0);
            assertThat(List.of(page.getWidth(), page.getHeight())).containsExactly(150, 60);
            assertThat(List.of(page.getRGB(70, 30), page.getRGB(80, 30))).containsExactly(0xffffffff, RED);
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
        }
    }

    @Test
    void embedsTheFontsOfItsText() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                convert("<text y='20' font-family='Times'>Größe∀</text>").orElseThrow())) {
            assertThat(new PDFTextStripper().getText(pdf)).isEqualToIgnoringWhitespace("Größe∀");
            PDResources resources = pdf.getPage(0).getResources();
            assertThat(resources.getFontNames()).hasSize(2);
            for (COSName name : resources.getFontNames()) {
                assertThat(resources.getFont(name).isEmbedded()).isTrue();
            }
        }
    }

    @Test
    void drawsThePicturesThatItHolds() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                convert(image("data:image/png;base64," + Base64.getEncoder().encodeToString(redPng())))
                        .orElseThrow())) {
            assertThat(new PDFRenderer(pdf).renderImage(0).getRGB(110, 30)).isEqualTo(RED);
        }
    }

    @Test
    void loadsNoFile(@TempDir Path folder) throws IOException {
        Path other = Files.write(folder.resolve("other.png"), redPng());
        assertThat(convert(image(other.toUri().toString()))).isEmpty();
    }

    @Test
    void givesTheSameBytesWithoutADate() {
        byte[] first = convert("<text y='20'>Tea</text>").orElseThrow();
        assertThat(convert("<text y='20'>Tea</text>").orElseThrow()).isEqualTo(first);
        assertThat(new String(first, StandardCharsets.ISO_8859_1)).doesNotContain("Date");
    }

    @Test
    void givesNothingForWhatItCannotDraw() {
        assertThat(convert("<circle r='wide'/>")).isEmpty();
        assertThat(convert("<text y='20'>&#xfdd0;</text>"))
                .as("a character that no font has")
                .isEmpty();
    }

    private static String image(String address) {
        return "<image " + RIGHT_HALF + "xlink:href='" + address + "'/>";
    }

    private static byte[] redPng() throws IOException {
        BufferedImage pixel = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        pixel.setRGB(0, 0, RED);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(pixel, "png", png);
        return png.toByteArray();
    }

    private static Optional<byte[]> convert(String content) {
        String svg =
                "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='200' height='80'>"
                        + content + "</svg>";
        return SvgConversion.toPdf(svg.getBytes(StandardCharsets.UTF_8));
    }
}
