package dev.podbind.pdf.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaDrawingTest {
    @Test
    void sitsOnTheBaseline() {
        FormulaDrawing letter = draw("x");
        assertThat(letter.height()).isBetween(4.0, 5.0);
        assertThat(letter.depth()).isBetween(0.0, 0.2);
        assertThat(draw("y").depth()).isBetween(1.8, 2.2);
    }

    @Test
    void growsWithTheFontAndInADisplay() {
        assertThat(FormulaDrawing.of("x", false, 20).orElseThrow().width()
                        / draw("x").width())
                .isBetween(1.99, 2.01);
        assertThat(FormulaDrawing.of("\\sum_{i}", true, 10).orElseThrow().height())
                .isGreaterThan(1.5 * draw("\\sum_{i}").height());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\sqrt[{3}]{\\frac{f}{j}}",
                "\\boxed{\\overbrace{a+b}^{\\text{n\\'{e}@}}}",
                "\\lvert x\\rvert\\xleftarrow{f}\\mathbb{R}",
                "{\\begin{cases} a \\end{cases}}",
                "{\\begin{aligned} a & =b \\\\  & =c \\end{aligned}}"
            })
    void staysWithinItsFrame(String tex) {
        FormulaDrawing drawing = draw(tex);
        assertThat(drawing.path()).startsWith("M").endsWith("Z").doesNotContain("-");
        String[] numbers = drawing.path().substring(1).split("[MLQCZ ]+", 0);
        for (int i = 0; i < numbers.length; i++) {
            assertThat(Double.parseDouble(numbers[i]))
                    .isLessThan(0.001 + (i % 2 == 0 ? drawing.width() : drawing.height()));
        }
    }

    @Test
    void isTheSameOnAllThreads() {
        assertThat(IntStream.range(0, 50)
                        .parallel()
                        .mapToObj(i -> draw("\\frac{\\pi^{2}}{6}"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void givesNothingForWhatItCannotSet() {
        assertThat(FormulaDrawing.of("\\unknown", false, 10)).isEmpty();
    }

    private static FormulaDrawing draw(String tex) {
        return FormulaDrawing.of(tex, false, 10).orElseThrow();
    }
}
