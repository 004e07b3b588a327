package dev.podbind.pdf.fop;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.podbind.Position;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Inline;
import dev.podbind.layout.ManualPage;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeapBudgetTest {
    private static final Position SOURCE = Position.of("a.rakudoc");

    @Test
    void anSvgIsRefusedOnlyWhereTheHeapIsTooSmallForIt() {
        byte[] svg = ("<svg>" + "<g></g>".repeat(199_999) + "</svg>").getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> HeapBudget.checkSvg(svg, 1L << 30, SOURCE))
                .hasMessageContainingAll("200000 elements", "-Xmx3g");
        assertThatCode(() -> HeapBudget.checkSvg(svg, 3L << 30, SOURCE)).doesNotThrowAnyException();
    }

    @Test
    void theTextOfAllChaptersCountsTogether() {
        Chapter chapter = chapter(new Block.Paragraph(runs(1, "tea ".repeat(250))), 10_000);

        assertThatCode(() -> HeapBudget.checkTagged(List.of(chapter), 128L << 20))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> HeapBudget.checkTagged(List.of(chapter, chapter), 128L << 20))
                .hasMessageContainingAll("20000000 characters", "-Xmx2g");
    }

    @Test
    void runsCostInProseButNotInCode() {
        List<Inline> runs = runs(50, "tea");
        Block code = new Block.Code(Block.Code.Kind.CODE, List.of(new Block.Code.Line(runs, false)), "", false);

        assertThatCode(() -> HeapBudget.checkTagged(List.of(chapter(code, 10_000)), 128L << 20))
                .doesNotThrowAnyException();
        assertThatThrownBy(
                        () -> HeapBudget.checkTagged(List.of(chapter(new Block.Paragraph(runs), 10_000)), 128L << 20))
                .hasMessageContaining("1500000 characters");
    }

    private static List<Inline> runs(int count, String text) {
        return Collections.nCopies(count, new Inline.Text(text));
    }

    private static Chapter chapter(Block block, int times) {
        List<Block> blocks = Collections.nCopies(times, block);
        return new Chapter("a", null, 1, List.of(), List.of(), false, new ManualPage("a", "1"), "a.pod", blocks);
    }
}
