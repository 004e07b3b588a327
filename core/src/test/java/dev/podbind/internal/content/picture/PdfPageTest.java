package dev.podbind.internal.content.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.podbind.layout.Image;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfPageTest {
    private static final String BAR = "0 0.502 0.376 rg 10 10 180 80 re f";

    @Test
    void aPageBecomesItsDrawingAlone() throws Exception {
        byte[] pdf = pdf("/Annots[<</Subtype/Link/Rect[0 0 9 9]/A<</S/URI/URI(https://example.org/)>>>>]", BAR);
        Image image = Pictures.decode("chart.pdf", pdf);

        assertThat(image.type()).isEqualTo(Image.Type.SVG);
        assertThat(List.of(image.width(), image.height()))
                .satisfiesExactly(
                        width -> assertThat(width).isCloseTo(200, within(0.01)),
                        height -> assertThat(height).isCloseTo(100, within(0.01)));
        assertThat(svg(pdf))
                .contains("fill=\"#008060\"", "M10 10L190 10L190 90L10 90Z", "matrix(1 0 0 -1 0 100)")
                .doesNotContain("example.org");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/Rotate 90|" + BAR + "|matrix(0 1 1 0 0 0)",
                "/CropBox[50 20 150 80]|" + BAR + "|matrix(1 0 0 -1 -50 80)",
                "''|2 0 0 2 0 0 cm 3 w [1 2] 0 d 0 0 m 9 9 l S|stroke-width=\"6\"",
                "/Resources<</ExtGState<</A<</ca 0.5>>>>>>|/A gs " + BAR + "|fill-opacity=\"0.5\"",
                "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>|1 0 0 rg BT /F 20 Tf (Tea) Tj ET|fill=\"#ff0000\"",
                "/Resources<</Shading<</S<</ShadingType 2/ColorSpace/DeviceRGB/Coords[0 0 200 0]/Function<</FunctionType 2/Domain[0 1]/N 1/C0[1 0 0]/C1[0 0 1]>>>>>>>>|/S sh|stop-color=\"#0000ff\""
            })
    void whatThePageSaysIsKept(String entries, String content, String expected) throws Exception {
        assertThat(svg(pdf(entries, content))).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/Resources<</XObject<</X 4 0 R>>>>|/X Do|20 forms within each other",
                "/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Symbol>>>>>>|BT /F 20 Tf (a) Tj ET|with its fonts embedded",
                "/Resources<</ExtGState<</A<</SMask<</S/Luminosity>>>>>>>>|/A gs " + BAR + "|a soft mask",
                "''|/Missing Do|corrupt"
            })
    void aPageThatCannotBePlacedSaysWhy(String entries, String content, String cause) {
        assertThatThrownBy(() -> svg(pdf(entries, content)))
                .isInstanceOf(BadPicture.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aPageMustBeThere() {
        assertThatThrownBy(() -> Pictures.decode("a.pdf", pdf("", BAR), 2)).hasMessage("it has no page 2, only 1");
        assertThatThrownBy(() -> svg("%PDF-1.4 and no more".getBytes(StandardCharsets.US_ASCII)))
                .hasMessageContaining("corrupt");
    }

    @Test
    void aStreamMayNotUnpackWithoutEnd() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("%PDF-1.4\nstream\n".getBytes(StandardCharsets.US_ASCII));
        try (DeflaterOutputStream out = new DeflaterOutputStream(file, new Deflater(Deflater.BEST_SPEED))) {
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= 256; i++) {
                out.write(megabyte);
            }
        }

        assertThatThrownBy(() -> svg(file.toByteArray())).hasMessageContaining("256 MB when unpacked");
    }

    private static String svg(byte[] pdf) throws BadPicture {
        return new String(Pictures.decode("a.pdf", pdf).bytes(), StandardCharsets.UTF_8);
    }

    /** The page's content is also a form, so that it can name itself. PDFBox finds the objects without a table. */
    private static byte[] pdf(String entries, String content) {
        return ("%PDF-1.4\n1 0 obj\n<</Type/Catalog/Pages 2 0 R>>\nendobj\n2 0 obj\n<</Type/Pages/Kids[3 0 R]/Count 1>>\nendobj\n"
                        + "3 0 obj\n<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents 4 0 R" + entries
                        + ">>\nendobj\n"
                        + "4 0 obj\n<</Subtype/Form/BBox[0 0 200 100]/Length " + content.length() + ">>\nstream\n"
                        + content
                        + "\nendstream\nendobj\ntrailer<</Root 1 0 R>>\n%%EOF\n")
                .getBytes(StandardCharsets.US_ASCII);
    }
}
