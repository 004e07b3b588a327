package dev.podbind.internal.content.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.podbind.layout.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RasterTest {
    private static final int AFTER_PNG_HEADER = 33;
    private static final int JFIF_UNIT = 13;
    private static final int AFTER_JFIF = 20;

    @ParameterizedTest
    @CsvSource({"png, PNG, png", "jpeg, JPEG, jpg"})
    void knowsAPictureByItsContent(String format, Image.Type type, String suffix) throws Exception {
        Image image = Pictures.decode("pictures/Thé Pot.gif", picture(format));
        assertThat(image.type()).isEqualTo(type);
        assertThat(image.fileName()).matches("the-pot-[0-9a-f]{16}\\." + suffix);
        assertThat(image.bytes()).isEqualTo(picture(format));
        assertThat(List.of(image.width(), image.height())).containsExactly(48.0, 24.0);
    }

    @ParameterizedTest
    @CsvSource({"144, 32", "1, 48"})
    void honoursAPlausibleDensity(int dpi, double width) throws Exception {
        int perMetre = (int) Math.round(dpi / 0.0254);
        byte[] density = ByteBuffer.allocate(9)
                .putInt(perMetre)
                .putInt(perMetre)
                .put((byte) 1)
                .array();
        byte[] png = spliced(picture("png"), AFTER_PNG_HEADER, 0, chunk("pHYs", density));
        assertThat(Pictures.decode("a", png).width()).isEqualTo(width);

        byte[] jpeg = spliced(picture("jpeg"), JFIF_UNIT, 5, new byte[] {1, 0, (byte) dpi, 0, (byte) dpi});
        assertThat(Pictures.decode("a", jpeg).width()).isEqualTo(width);
    }

    @ParameterizedTest
    @CsvSource({
        "gAMA, 3, false",
        "gAMA, 4, true",
        "tRNS, 6, true",
        "tRNS, 5, false",
        "iCCP, 40, false",
        "zTXt, 9, false"
    })
    void keepsOnlySoundOptionalChunks(String type, int length, boolean kept) throws Exception {
        byte[] data = new byte[length];
        Arrays.fill(data, (byte) 1);
        byte[] png = spliced(picture("png"), AFTER_PNG_HEADER, 0, chunk(type, data));
        assertThat(Pictures.decode("a", png).bytes()).isEqualTo(kept ? png : picture("png"));
    }

    @Test
    void turnsAPhotographUpright() throws Exception {
        byte[] exif = HexFormat.of()
                .parseHex("ffe1001e457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000");
        Image image = Pictures.decode("a", spliced(picture("jpeg"), AFTER_JFIF, 0, exif));
        assertThat(List.of(image.width(), image.height())).containsExactly(24.0, 48.0);
        BufferedImage turned = ImageIO.read(new ByteArrayInputStream(image.bytes()));
        assertThat(turned.getRGB(28, 3) & 0xff)
                .as("the white corner, now at the top right")
                .isGreaterThan(200);
        assertThat(turned.getRGB(3, 3) & 0xff).isLessThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void refusesEveryTruncation(String format) throws IOException {
        byte[] whole = picture(format);
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Pictures.decode("a", part)).isInstanceOf(BadPicture.class);
        }
    }

    @Test
    void refusesDamagedPixels() throws IOException {
        byte[] png = picture("png");
        png[AFTER_PNG_HEADER + 12] ^= 1;
        assertRefused(png, "checksum");
        assertRefused(claiming(64, 33), "rows of pixels are missing");
        byte[] jpeg = picture("jpeg");
        assertRefused(spliced(jpeg, jpeg.length - 22, 20, new byte[0]), "pixels are missing");
    }

    @Test
    void refusesWhatIsTooLargeOrNoPicture() throws IOException {
        assertRefused(claiming(10_000, 10_000), "10000 x 10000 pixels are past the limit");
        assertRefused(new byte[Pictures.MOST_BYTES + 1], "limit of 32 MB");
        assertRefused(picture("bmp"), "not a PNG, JPEG, GIF, WebP, SVG or PDF");
    }

    private static void assertRefused(byte[] bytes, String reason) {
        assertThatThrownBy(() -> Pictures.decode("a", bytes))
                .isInstanceOf(BadPicture.class)
                .hasMessageContaining(reason);
    }

    /** Returns 64 by 32 black pixels, with a white corner at the top left. */
    private static byte[] picture(String format) throws IOException {
        BufferedImage image = new BufferedImage(64, 32, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 64; i++) {
            image.setRGB(i % 8, i / 8, 0xffffff);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    private static byte[] claiming(int width, int height) throws IOException {
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) 8)
                .put((byte) 2)
                .array();
        return spliced(picture("png"), 8, 25, chunk("IHDR", header));
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 sum = new CRC32();
        sum.update(chunk.array(), 4, data.length + 4);
        return chunk.putInt((int) sum.getValue()).array();
    }

    private static byte[] spliced(byte[] bytes, int at, int removed, byte[] added) {
        return ByteBuffer.allocate(bytes.length - removed + added.length)
                .put(bytes, 0, at)
                .put(added)
                .put(bytes, at + removed, bytes.length - at - removed)
                .array();
    }
}
