package dev.podbind.pdf.finish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceCMYK;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessInksTest {
    private final ProcessInks inks = new ProcessInks();

    ProcessInksTest() throws IOException {}

    /** PDFBox goes back through the same profile with Java's colour library, which shares no code with the search. */
    @ParameterizedTest
    @ValueSource(ints = {0xffffff, 0xf8f3e6, 0xf2b544, 0xd9a388, 0x808080, 0x4f7f5a, 0x5c87b0, 0x9c4450})
    void aColourThatCanBePrintedComesBackAsItWas(int rgb) throws IOException {
        double[] mixed = mixed(rgb, false);
        float[] back = PDDeviceCMYK.INSTANCE.toRGB(
                new float[] {(float) mixed[0], (float) mixed[1], (float) mixed[2], (float) mixed[3]});
        for (int part = 0; part < 3; part++) {
            assertThat(255.0 * back[part]).isCloseTo((rgb >> (16 - 8 * part)) & 0xff, within(12.0));
        }
    }

    @Test
    void noColourTakesOver240PercentOfInk() {
        Random random = new Random(1);
        for (int i = 0; i < 400; i++) {
            int dark = random.nextInt() & (i % 2 == 0 ? 0x3f3f3f : 0xffffff);
            assertThat(Arrays.stream(mixed(dark, false)).sum()).isLessThan(2.4);
        }
        assertThat(Arrays.stream(mixed(0, false)).sum())
                .as("a photograph's black is rich")
                .isBetween(1.5, 2.4);
    }

    @Test
    void theGreysOfTypeAndLinesAreBlackInkAlone() {
        assertThat(mixed(0, true)).containsExactly(0, 0, 0, 1);
        assertThat(mixed(0xcccccc, true)).containsExactly(new double[] {0, 0, 0, 0.2}, within(1e-9));
    }

    private double[] mixed(int rgb, boolean lineArt) {
        double[] amounts = new double[4];
        inks.mix((rgb >> 16) / 255.0, ((rgb >> 8) & 0xff) / 255.0, (rgb & 0xff) / 255.0, lineArt, amounts);
        return amounts;
    }
}
