package dev.podbind.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.podbind.Position;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Refusal;
import dev.podbind.backend.Repertoire;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.text.Runs;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import dev.podbind.testing.Fuzzing;
import dev.podbind.testing.LayoutText;
import dev.podbind.testing.Media;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutPropertiesTest {
    @Provide
    Arbitrary<String> markup() {
        Arbitrary<String> pieces = Arbitraries.of(
                "\n",
                "\n\n",
                "\n\n",
                " ",
                "\t",
                "=pod",
                "=cut",
                "\n\n=head1 ",
                "\n\n=head3 ",
                "NAME",
                " - ",
                "\n\n=over",
                "\n\n=item ",
                "\n\n=back",
                "*",
                "1.",
                "\n\n=begin ",
                "\n\n=end ",
                "\n\n=for ",
                "html",
                ":html",
                "table",
                "code",
                "\n=row",
                "\n=cell ",
                "\n=numitem2 ",
                "\n=defn ",
                "\n=place toc:*",
                "\n=place index:*",
                "\n=alias A ",
                "A<A>",
                "B<",
                "C<< ",
                "L<",
                "X<",
                "E<",
                "S<",
                "N<",
                "F<",
                "D<",
                "Z<",
                ">",
                " >>",
                "|",
                "/",
                "#",
                "\"",
                "tea",
                "https://example.org/",
                "0x",
                "\u00a0",
                "\u00ad",
                "\u0301",
                "\u200b",
                "茶",
                "α",
                "\u0007",
                "🍵");
        return pieces.list().ofMaxSize(60).map(list -> "=pod\n\n" + String.join("", list));
    }

    @Property(seed = "1", tries = 600)
    void anyMarkupGivesALayoutThatKeepsTheModelsPromises(@ForAll("markup") String markup) {
        Fuzzing.layOut(markup.getBytes(StandardCharsets.UTF_8));
    }

    @Property(seed = "2", tries = 200)
    void anyBytesAreLaidOutOrRefusedAsBinary(@ForAll byte[] bytes) {
        try {
            Fuzzing.layOut(bytes);
        } catch (Refusal refusal) {
            assertThat(refusal.diagnostic().code()).isEqualTo("not-text");
        }
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.strings()
                .withChars("abc_/:,;({ #éα")
                .ofMaxLength(200)
                .map(line -> "x" + line + "x");
    }

    @Property(seed = "3", tries = 300)
    void wrappingCodeLosesNoCharacter(@ForAll("lines") String line) {
        StringBuilder joined = new StringBuilder();
        for (Block.Code.Line piece : ((Block.Code) firstBlock("=pod\n\n " + line)).lines()) {
            String text = Runs.characters(piece.text());
            assertThat(text.length()).isLessThanOrEqualTo(Media.NARROW_PAGE.columns());
            joined.append(piece.continuation() ? text.substring(text.indexOf("↪ ") + 2) : text);
        }
        assertThat(joined.toString()).isEqualTo(line);
    }

    @Property(seed = "4", tries = 300)
    void breakPointsAddNoCharacterAndLeaveNoPieceWiderThanTheLine(@ForAll("lines") String line) {
        List<Inline> text = ((Block.Paragraph) firstBlock("=pod\n\n" + line)).text();
        assertThat(Runs.characters(text)).isEqualTo(Span.oneLine(line));
        String broken = text.stream()
                .map(inline -> inline instanceof Inline.Text run ? run.text() : " ")
                .collect(Collectors.joining());
        assertThat(broken.split(" ", -1)).allMatch(piece -> piece.length() <= Media.NARROW_PAGE.columns() / 0.8);
    }

    @Test
    void tiedWordsBreakOnlyWhereNoLineCanHoldThem() {
        byte[] pod = ("=pod\n\nS<" + "tea ".repeat(14) + ">").getBytes(StandardCharsets.UTF_8);
        for (int columns : List.of(80, 40)) {
            Chapter chapter = Media.layOut("a.pod", pod, Medium.paged(columns, 0, Repertoire.ANY), ignored -> {})
                    .chapters()
                    .get(0);
            List<Inline> text = ((Block.Paragraph) chapter.blocks().get(0)).text();
            assertThat(text.stream().anyMatch(Inline.BreakPoint.class::isInstance))
                    .isEqualTo(columns == 40);
        }
    }

    @Test
    void anIndentNeverTakesTheLastColumnOfANarrowCell() {
        String table = "=begin table\n" + "=begin cell\n=nested x\n=end cell\n".repeat(30) + "=end table\n";
        Publication publication =
                Media.layOut("a.rakudoc", table.getBytes(StandardCharsets.UTF_8), Media.SCREEN, ignored -> {});
        assertThat(LayoutText.of(publication))
                .contains("table [3, 3,", "quote 0")
                .doesNotContain("quote 1");
    }

    @ParameterizedTest
    @CsvSource({"'=pod\n\n', B<, 3, 201", "'', '=over\n\n', 201, 1", "'', '=begin :a\n\n', 201, 1"})
    void nestingPastTheLimitIsRefusedWithItsLine(String start, String opening, int line, int column) {
        assertThatThrownBy(() -> firstBlock(start + opening.repeat(100_000)))
                .isInstanceOfSatisfying(Refusal.class, refusal -> {
                    assertThat(refusal.diagnostic().position()).isEqualTo(new Position("a.pod", line, column));
                    assertThat(refusal.diagnostic().message()).contains("limit");
                });
    }

    @Test
    void placedListsCannotMultiplyADocumentWithoutEnd() {
        byte[] text = "=head1 A\n=place toc:*\n".repeat(300).getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Media.layOut("a.rakudoc", text, Media.SCREEN, ignored -> {}))
                .hasMessageContaining("limit of 200");
    }

    private static Block firstBlock(String pod) {
        return Media.layOut("a.pod", pod.getBytes(StandardCharsets.UTF_8), Media.NARROW_PAGE, ignored -> {})
                .chapters()
                .get(0)
                .blocks()
                .get(0);
    }
}
