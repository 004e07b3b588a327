package dev.podbind.man;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnyPageIsCleanTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("man.seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noFormatterWarnsAndNoTextIsLost(int seed) {
        RandomBlocks random = new RandomBlocks(seed);
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            blocks.addAll(random.blocks(3, 4));
        }
        String page = Pages.of(List.of(Encoding.UTF_8, Encoding.GROFF).get(seed % 2), Pages.HEADER, blocks);

        assertThat(Formatters.warnings(page)).isEmpty();
        assertThat(Formatters.body(page)).contains(random.words());
        assertThat(Formatters.byMandoc(page)).contains(random.words());
    }
}
