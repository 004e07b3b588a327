package dev.podbind.pdf.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A line is 10 tall here, and a page has 20. The handle of a break is the number of lines before it. */
class MakeUpTest {
    private static final int LINE = 10;
    private static final int PAGE = 200;
    private static final TextArea SPREADS = new TextArea(PAGE, PAGE, 1, TextArea.Sides.LEFT_FIRST, LINE, true, 5);
    private static final TextArea RIGID = new TextArea(PAGE, PAGE, 1, TextArea.Sides.ONE, LINE, false, 5);

    private final Galley galley = new Galley(0);
    private int lines;

    private void add(int count, Place within) {
        for (int i = 0; i < count; i++) {
            if (i > 0) {
                galley.mayBreak(lines, within, 0, 0);
            }
            galley.line(LINE, true);
            lines++;
        }
    }

    private void block(int count, Place within, Place after) {
        add(count, within);
        galley.mayBreak(lines, after, 0, 0);
    }

    private void text(int count) {
        block(count, Place.IN_A_PARAGRAPH, Place.BETWEEN_BLOCKS);
    }

    private void figure(int height) {
        galley.floating(height, 4);
        galley.mayBreak(lines, Place.BETWEEN_BLOCKS, 0, 0);
    }

    private List<Column> madeUp(int lastLines, TextArea area) {
        add(lastLines, Place.IN_A_PARAGRAPH);
        galley.end(lines);
        return MakeUp.of(galley, area);
    }

    @Test
    void spacesStretchToFillAPageBeforeABlockThatStaysWhole() {
        text(9);
        galley.space(10, 14, 2);
        text(9);
        block(5, Place.ALWAYS_KEPT, Place.BETWEEN_BLOCKS);

        Column first = madeUp(10, RIGID).get(0);

        assertThat(first.to()).isEqualTo(18);
        assertThat(first.ratio()).isBetween(0.7, 0.72);
        assertThat(first.spare()).isZero();
    }

    @Test
    void bothPagesOfASpreadRunShortToKeepAHeadingWithItsText() {
        text(19);
        block(1, Place.ALWAYS_KEPT, Place.ALWAYS_KEPT);
        block(2, Place.STRANDING, Place.IN_A_PARAGRAPH);

        assertThat(madeUp(45, SPREADS)).map(Column::depth).startsWith(190, 190, 200);
    }

    @Test
    void aParagraphGainsALineWhereNoSpaceCanStretch() {
        FlexibleParagraph paragraph = new FlexibleParagraph() {
            @Override
            public int lineHeight() {
                return LINE;
            }

            @Override
            public OptionalDouble looseness(int change) {
                return change > 0 ? OptionalDouble.of(0.8) : OptionalDouble.empty();
            }

            @Override
            public Place placeAfter(int count, int change) {
                return Place.IN_A_PARAGRAPH;
            }
        };
        galley.startParagraph(paragraph);
        add(19, Place.IN_A_PARAGRAPH);
        galley.endParagraph();
        galley.mayBreak(lines, Place.BETWEEN_BLOCKS, 0, 0);
        block(5, Place.ALWAYS_KEPT, Place.BETWEEN_BLOCKS);

        Column first = madeUp(10, RIGID).get(0);

        assertThat(first.changes()).isEqualTo(Map.of(paragraph, 1));
        assertThat(first.spare()).isZero();
    }

    @Test
    void aHyphenMayEndALeftHandPageButNotOneThatIsTurned() {
        block(20, Place.IN_A_PARAGRAPH, Place.AFTER_A_HYPHEN);
        text(30);
        galley.line(LINE, true);
        galley.end(++lines);

        assertThat(MakeUp.of(galley, SPREADS).get(0).to()).isEqualTo(20);
        assertThat(MakeUp.of(galley, RIGID).get(0).to()).isEqualTo(19);
    }

    @Test
    void theLastPageGetsFiveLines() {
        assertThat(madeUp(43, RIGID)).map(Column::to).containsExactly(19, 38, 43);
    }

    @Test
    void aFloatThatDoesNotFitWaitsForTheNextPageAndSoDoThoseAfterIt() {
        text(2);
        figure(30);
        text(8);
        figure(120);
        text(1);
        figure(10);

        List<Column> pages = madeUp(30, RIGID);

        assertThat(pages.get(0).floats()).map(Column.Floated::atTop).containsExactly(false);
        assertThat(pages.get(0).to()).isGreaterThan(15);
        assertThat(pages.get(1).floats()).map(Column.Floated::index).containsExactly(1, 2);
        assertThat(pages.get(1).floats()).allMatch(Column.Floated::atTop);
    }

    @Test
    void noFloatPassesABarrier() {
        text(10);
        figure(150);
        text(3);
        galley.barrier();

        assertThat(madeUp(30, RIGID).get(0).to()).isLessThanOrEqualTo(13);
    }

    @Test
    void theLastTwoColumnsAreBalanced() {
        TextArea index = new TextArea(150, PAGE, 2, TextArea.Sides.ONE, LINE, false, 0);

        assertThat(madeUp(45, index)).map(Column::to).containsExactly(15, 30, 38, 45);
    }

    @Property(tries = 150, seed = "25")
    void everyLineFloatAndNoteIsSetOnceInOrderAndNoPageIsOverfull(@ForAll long seed, @ForAll boolean twoSided) {
        new MakeUpTest().checkRandomGalley(new Random(seed), twoSided ? SPREADS : RIGID);
    }

    private void checkRandomGalley(Random random, TextArea area) {
        int floats = 0;
        int pieces = 0;
        for (int i = random.nextInt(60); i > 0; i--) {
            galley.space(4, 3, 1);
            add(1 + random.nextInt(9), random.nextBoolean() ? Place.IN_A_PARAGRAPH : Place.ALWAYS_KEPT);
            for (int n = 0, count = random.nextInt(6) == 0 ? random.nextInt(30) : 0; n < count; n++, pieces++) {
                galley.notePiece(8, n == 0);
            }
            galley.mayBreak(lines, random.nextInt(5) == 0 ? Place.ALWAYS_KEPT : Place.BETWEEN_BLOCKS, 0, 0);
            for (; random.nextInt(5) == 0; floats++) {
                figure(10 + random.nextInt(PAGE - 10));
            }
        }

        List<Column> pages = madeUp(1, area);

        for (int i = 0; i < pages.size(); i++) {
            Column page = pages.get(i);
            assertThat(page.from()).isEqualTo(i == 0 ? 0 : pages.get(i - 1).to());
            assertThat(page.firstNote()).isEqualTo(i == 0 ? 0 : pages.get(i - 1).endNote());
            assertThat(page.spare()).isNotNegative();
            assertThat(page.depth())
                    .isEqualTo(area.equals(RIGID) ? PAGE : pages.get(i - i % 2).depth());
        }
        assertThat(pages.get(pages.size() - 1).to()).isEqualTo(lines);
        assertThat(pages.get(pages.size() - 1).endNote()).isEqualTo(pieces);
        assertThat(pages.stream().flatMap(page -> page.floats().stream()).map(Column.Floated::index))
                .containsExactlyElementsOf(IntStream.range(0, floats).boxed().toList());
    }
}
