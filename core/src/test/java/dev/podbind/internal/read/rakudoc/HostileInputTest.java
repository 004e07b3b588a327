package dev.podbind.internal.read.rakudoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class HostileInputTest {
    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            "\n\n",
            " ",
            "    ",
            "\t",
            "\n=begin ",
            "\n=end ",
            "\n=for ",
            "\n=",
            "\n= ",
            "pod",
            "table",
            "cell",
            "code",
            "item",
            "item3",
            "numitem",
            "numhead2",
            "defn",
            "nested",
            "formula",
            "NAME",
            "TITLE",
            "Chart",
            "row",
            "column",
            "graphic",
            "\n=alias A ",
            "\n=config ",
            "\n=counter ",
            "\n=place ",
            "file:a.rakudoc",
            "defn:a",
            "semantic:NAME",
            "toc:",
            "index:",
            " :span(2, 3)",
            " :margin<|>",
            " :form<",
            " :numalias<",
            " :like<",
            " :toc",
            " :caption",
            " :delta",
            " :restart(",
            " :prefix<",
            " :allow<",
            " :nested",
            "%N",
            "%D",
            "%z",
            "%A",
            ":ord",
            "A<",
            "B<",
            "C<",
            "C«",
            "D<",
            "E<",
            "F<",
            "L<",
            "M<",
            "N<",
            "P<",
            "X<",
            "Δ<",
            "𝐀<",
            "<",
            "<<",
            ">",
            ">>",
            "«",
            "»",
            "|",
            " | ",
            " + ",
            "===",
            "\\",
            ",",
            ";",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "'",
            "\"",
            "/",
            "#",
            "#| ",
            "#= ",
            "#|(",
            "a",
            "A",
            "0",
            "-1",
            "*",
            "..",
            "=>",
            " = ",
            "class ",
            "sub ",
            "token ",
            "my ",
            "has ",
            "multi ",
            "constant ",
            "unit ",
            "$a",
            "q:to/A/",
            "s/",
            "Q",
            "\u00a0",
            "😀");

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(PIECES).list();
    }

    @Property(tries = 3000, seed = "26")
    void anyTextParses(@ForAll("pieces") @Size(max = 60) List<String> pieces) {
        for (String name : List.of("a.rakudoc", "a.rakumod")) {
            String sketch = new Folder(Map.of(name, String.join("", pieces))).sketch(name);
            assertThat(sketch).doesNotContainPattern("(?m)^! (0:|\\d+:0 )");
        }
    }

    @Provide
    Arbitrary<List<String>> brackets() {
        return Arbitraries.of("B<", "C<", "I<<", "C«", "V<", "S<", "U<", "<", ">", ">>", "«", "»", "|", " ", "\\")
                .list();
    }

    @Property(tries = 1000, seed = "26")
    void noWordIsLostAmongBrackets(@ForAll("brackets") @Size(max = 20) List<String> brackets) {
        String sketch = new Folder(Map.of("a.rakudoc", "§" + String.join("§", brackets) + "§")).sketch("a.rakudoc");
        assertThat(sketch.chars().filter(c -> c == '§').count()).isEqualTo(Math.max(2, brackets.size() + 1));
    }

    @TestFactory
    Stream<DynamicTest> pastALimitIsRefusedWithItsLine() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(n -> "=alias A" + (n + 1) + " A<A" + n + "> A<A" + n + ">\n")
                .collect(Collectors.joining());
        return Map.of(
                        "codes",
                        "B<".repeat(200),
                        "blocks",
                        "=begin nested\n".repeat(200),
                        "nesting option",
                        "=for para :nested(2000000000)\nx",
                        "level",
                        "=item99999999999999999999 y",
                        "head level",
                        "=for Chart :headlevel(1e9)\nx",
                        "span",
                        "=begin table\n=for cell :span(2000000000, 2000000000)\nx\n=end table",
                        "columns",
                        "=table\n" + "a | ".repeat(600),
                        "aliases",
                        "=alias A0 ha\n" + doubling + "\nA<A40>",
                        "defaults",
                        "=config item :bullet<" + "x".repeat(100_000) + ">\n" + "=item a\n".repeat(200))
                .entrySet()
                .stream()
                .map(input -> DynamicTest.dynamicTest(
                        input.getKey(),
                        () -> assertThat(new Folder(Map.of("a.rakudoc", input.getValue())).sketch("a.rakudoc"))
                                .matches("refused\n! [1-9]\\d*:\\d+ error limit\n")));
    }
}
