package dev.podbind.internal.content.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.podbind.layout.Image;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecodedTest {
    private static final Path PICTURES = Path.of("src/test/resources/pictures");

    @ParameterizedTest
    @ValueSource(strings = {"two-frames.gif", "lossless.webp", "lossy.webp"})
    void becomesAPngOfItsFirstFrame(String name) throws IOException, BadPicture {
        Image image = Pictures.decode(name, Files.readAllBytes(PICTURES.resolve(name)));

        Color middle =
                new Color(ImageIO.read(new ByteArrayInputStream(image.bytes())).getRGB(20, 10));
        assertThat(image.fileName()).endsWith(".png");
        assertThat(List.of(image.width(), image.height())).containsExactly(30.0, 15.0);
        assertThat(middle.getRed()).isBetween(175, 205);
        assertThat(middle.getBlue()).isLessThan(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-frames.gif", "lossy.webp"})
    void oneThatIsCutShortIsRefused(String name) throws IOException {
        byte[] start = Arrays.copyOf(Files.readAllBytes(PICTURES.resolve(name)), 22);

        assertThatThrownBy(() -> Pictures.decode(name, start)).hasMessageContaining("is corrupt");
    }
}
