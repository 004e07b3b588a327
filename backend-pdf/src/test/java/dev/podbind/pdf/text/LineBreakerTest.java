package dev.podbind.pdf.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.fonts.BundledFont;
import dev.podbind.fonts.Face;
import dev.podbind.pdf.text.ParagraphStyle.Alignment;
import dev.podbind.pdf.text.RunStyle.Breaking;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LineBreakerTest {
    private static final int SIZE = 10_000;
    private static final List<String> WORDS = List.of(
            "a",
            "of",
            "the",
            "tea",
            "To",
            "WAVY",
            "water,",
            "(kettle)",
            "office",
            "unquestionably",
            "well-known",
            "characteristics.",
            "and/or",
            "“naïve”",
            "80\u00a0°C",
            "tem\u00adper\u00adature");
    private static final List<String> NAMES =
            List.of("--verbose", "Tea::Pot::Lid", "https://example.org/a/long/address", "W".repeat(70));

    private static final Face FACE = BundledFont.CALADEA.family().regular();
    private static final Typeface TYPEFACE = new PlainTypeface(FACE, new Glyphs(), true, false, missing -> {});
    private static final ParagraphBuilder.Setting PROSE = setting(Breaking.HYPHENATED);
    private static final ParagraphBuilder.Setting NAME = setting(Breaking.WHOLE);

    private record Pages(String number, boolean here) implements PageNumbers {
        @Override
        public String of(String id) {
            return number;
        }

        @Override
        public boolean isHere(String id) {
            return here;
        }
    }

    private static final Pages UNKNOWN = new Pages("000", false);

    @Property(tries = 150, seed = "25")
    void noTextIsLostAndNoLineIsOverfull(@ForAll long seed, @ForAll Alignment alignment) {
        Random random = new Random(seed);
        ParagraphBuilder builder = builder(alignment);
        for (int i = random.nextInt(120); i >= 0; i--) {
            boolean name = random.nextInt(12) == 0;
            builder.text(name ? pick(NAMES, random) : pick(WORDS, random), name ? NAME : PROSE);
            builder.text(random.nextInt(40) == 0 ? "\u2028" : " ", PROSE);
        }
        Paragraph paragraph = builder.build();
        int measure = 40_000 + random.nextInt(400_000);

        List<Line> lines = paragraph.lines(measure, UNKNOWN);

        assertThat(String.join("", texts(paragraph, lines)).replace(" ", ""))
                .isEqualTo(paragraph.text.replaceAll("[ \u2028]", ""));
        LineSetter setter = new LineSetter(paragraph, measure, false, UNKNOWN);
        for (Line line : lines) {
            assertThat(line.overflow()).isZero();
            for (Piece piece : setter.set(line)) {
                // Punctuation may hang by a quarter of an em.
                assertThat(piece.x).isGreaterThan(-SIZE / 4);
                assertThat(piece.x + piece.width).isLessThan(measure + SIZE / 4);
            }
        }
    }

    @Property(tries = 40, seed = "25")
    void justifiedLinesAreFlushAndNoThreeInARowEndWithAHyphen(@ForAll long seed) {
        Paragraph paragraph = prose(new Random(seed), 150);
        List<Line> lines = paragraph.lines(220_000, UNKNOWN);

        LineSetter setter = new LineSetter(paragraph, 220_000, false, UNKNOWN);
        for (Line line : lines.subList(0, lines.size() - 1)) {
            List<Piece> pieces = setter.set(line);
            Piece last = pieces.get(pieces.size() - 1);
            assertThat(last.x + last.width - paragraph.hangAtEnd(line.end(), line.ending()))
                    .isBetween(219_950, 220_050);
        }
        assertThat(lines.stream().map(line -> line.hyphenated() ? "-" : " ").collect(Collectors.joining()))
                .doesNotContain("---");
    }

    @Test
    void spacesShrinkToSaveALine() {
        Paragraph paragraph = paragraph("a cup of tea and a pot of tea", PROSE);
        int natural = width(paragraph);

        assertThat(paragraph.lines(natural - 8 * 400, UNKNOWN)).hasSize(1);
        assertThat(paragraph.lines(natural - 8 * 700, UNKNOWN)).hasSize(2);
    }

    @Test
    void theLettersOfALooseLineTakeSomeOfItsRoom() {
        Paragraph paragraph = paragraph("a cup of tea and a pot " + "W".repeat(5), NAME);
        Line line = new Line(0, 22, 23, Line.Ending.SPACE, 0, 0, 0);
        int natural = width(paragraph("a cup of tea and a pot", NAME));

        assertThat(new LineSetter(paragraph, natural + 6_000, false, UNKNOWN)
                        .set(line)
                        .get(0)
                        .addedTo(0))
                .isZero();
        Piece loose = new LineSetter(paragraph, natural + 20_000, false, UNKNOWN)
                .set(line)
                .get(0);
        assertThat(loose.addedTo(0)).isBetween(100.0, 150.0);
        assertThat(loose.width).isBetween(natural + 19_990, natural + 20_010);
    }

    @Test
    void aNameBreaksAtItsSeparatorsOnlyRatherThanLeaveALineLoose() {
        ParagraphBuilder builder = builder(Alignment.JUSTIFY);
        builder.text("the tea is at ", PROSE);
        builder.text("example.org/leaves/green/sencha", NAME);
        builder.text(" for all to see", PROSE);
        Paragraph paragraph = builder.build();

        assertThat(texts(paragraph, paragraph.lines(170_000, UNKNOWN)))
                .containsExactly("the tea is at example.org/leaves/green/", "sencha for all to see");
        assertThat(texts(paragraph, paragraph.lines(215_000, UNKNOWN)).get(0)).contains("green/sencha");
    }

    @Test
    void aParagraphCanBeSetALineLongerOrShorter() {
        int longer = 0;
        int shorter = 0;
        for (int seed = 0; seed < 100; seed++) {
            Paragraph paragraph = prose(new Random(seed), 300);
            int count = paragraph.lines(600_000, UNKNOWN).size();
            for (int wanted : new int[] {count - 1, count + 1}) {
                Optional<Paragraph.Setting> setting = paragraph.withLines(wanted, 600_000, UNKNOWN);
                setting.ifPresent(found -> assertThat(found.lines()).hasSize(wanted));
                longer += setting.isPresent() && wanted > count ? 1 : 0;
                shorter += setting.isPresent() && wanted < count ? 1 : 0;
            }
        }
        assertThat(longer).as("longer").isPositive();
        assertThat(shorter).as("shorter").isPositive();
    }

    @Test
    void aReferenceTakesItsTrueWidthAndIsLeftOutOnItsOwnPage() {
        ParagraphBuilder builder = builder(Alignment.JUSTIFY);
        ParagraphBuilder.Setting optional = new ParagraphBuilder.Setting(PROSE.style(), null, null, "tea");
        builder.text("see the tea", PROSE);
        builder.text(" on page\u00a0", optional);
        builder.inset(new Inset.PageNumber("tea"), optional);
        builder.text(".", PROSE);
        Paragraph paragraph = builder.build();
        int measure = width(paragraph("see the tea on page 7.", PROSE)) + 500;
        List<Line> guessed = paragraph.lines(measure, UNKNOWN);

        assertThat(guessed).hasSize(2);
        assertThat(paragraph.settled(guessed, measure, new Pages("7", false))).hasSize(1);
        Pages here = new Pages("7", true);
        assertThat(new LineSetter(paragraph, measure, false, here)
                        .set(paragraph.settled(guessed, measure, here).get(0)))
                .map(piece -> piece.text.substring(piece.from, piece.to))
                .containsExactly("see the tea", ".");
    }

    private static int width(Paragraph paragraph) {
        return new LineSetter(paragraph, 9_000_000, false, UNKNOWN)
                .set(paragraph.lines(9_000_000, UNKNOWN).get(0)).stream()
                        .mapToInt(piece -> piece.width)
                        .sum();
    }

    private static List<String> texts(Paragraph paragraph, List<Line> lines) {
        return lines.stream()
                .map(line -> paragraph.text.substring(line.start(), line.end()))
                .toList();
    }

    private static String pick(List<String> words, Random random) {
        return words.get(random.nextInt(words.size()));
    }

    private static Paragraph prose(Random random, int words) {
        return paragraph(
                Stream.generate(() -> pick(WORDS, random)).limit(words).collect(Collectors.joining(" ")), PROSE);
    }

    private static Paragraph paragraph(String text, ParagraphBuilder.Setting setting) {
        ParagraphBuilder builder = builder(Alignment.JUSTIFY);
        builder.text(text, setting);
        return builder.build();
    }

    /** Its words may be hyphenated after every third letter. */
    private static ParagraphBuilder builder(Alignment alignment) {
        return new ParagraphBuilder(new ParagraphStyle(
                alignment,
                alignment == Alignment.JUSTIFY ? Alignment.START : alignment,
                0,
                0,
                SIZE,
                13_000,
                true,
                false,
                false,
                word -> IntStream.range(1, word.length() / 3).map(i -> 3 * i).toArray()));
    }

    private static ParagraphBuilder.Setting setting(Breaking breaking) {
        return new ParagraphBuilder.Setting(
                new RunStyle(TYPEFACE, SIZE, "", null, 0, new RunStyle.Spacing(300, 550, 1_200, 0), breaking, Set.of()),
                null,
                null,
                null);
    }

    /** All letters are equally wide, so that the cases do not depend on a font. */
    private static final class Glyphs implements GlyphTable {
        @Override
        public String key() {
            return "F1";
        }

        @Override
        public int widthOf(int glyph) {
            return glyph == FACE.glyph(' ') ? 220 : glyph == FACE.glyph('.') || glyph == FACE.glyph(',') ? 250 : 460;
        }

        @Override
        public int select(int glyph, String text) {
            throw new AssertionError("measuring must add no glyph to the file");
        }

        @Override
        public String textOf(int code) {
            throw new AssertionError("nothing is drawn");
        }
    }
}
