package dev.podbind.pdf.finish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.pdf.design.Printer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GutterTest {
    @ParameterizedTest
    @CsvSource({"150, 27", "151, 36", "300, 36", "301, 45", "501, 54", "701, 63"})
    void aThickerBookNeedsAWiderGutter(int pages, double points) {
        assertThat(Printer.leastGutter(pages)).isEqualTo(points);
    }

    @ParameterizedTest
    @CsvSource({
        "100, 52, 38, 18, 0",
        "400, 52, 38, 18, 2",
        "600, 52, 38, 18, 11",
        "800, 52, 30, 18, 11",
        "800, 30, 30, 18, 12",
        "626, 52, 40, 36, 4"
    })
    void theOuterMarginGivesWhatItCanSpare(int pages, double inner, double outer, double leastOuter, double shift) {
        assertThat(Gutter.shift(inner, outer, Printer.leastGutter(pages), leastOuter))
                .isEqualTo(shift);
    }
}
