package dev.podbind.internal.content.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.podbind.layout.MathNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
                    e^{i\\pi}+1=0 ==> e^{i\\pi}+1=0 ==> e^(iπ) + 1 = 0
                    \\sum\\frac1{n^2} ==> \\sum\\frac{1}{n^{2}} ==> ∑ 1/n²
                    \\frac{-b}{2a} ==> \\frac{-b}{2a} ==> −b/(2a)
                    \\frac{a+b}{2} ==> \\frac{a+b}{2} ==> (a + b)/2
                    \\frac12 x ==> \\frac{1}{2}x ==> (1/2)x
                    {a \\over b}^2 ==> {\\frac{a}{b}}^{2} ==> (a/b)²
                    \\sqrt[3]{x+1} ==> \\sqrt[{3}]{x+1} ==> ∛(x + 1)
                    $x_i \\le -12.5$ ==> x_{i}\\leq-12.5 ==> xᵢ ≤ −12.5
                    \\lim_{x\\to0}\\sin x ==> \\lim_{x\\rightarrow0}\\sin x ==> lim_(x→0) sin x
                    f'(x) \\not= 50% ==> f^{\\prime}(x)\\neq50\\% ==> f′(x) ≠ 50%
                    α² ∈ ℝ ==> \\alpha^{2}\\in\\mathbb{R} ==> α² ∈ ℝ
                    \\text{né $x$} ==> {\\text{n\\'{e} }{x}} ==> né x
                    a &= b \\\\ &= c ==> {\\begin{aligned} a & =b \\\\  & =c \\end{aligned}} ==> a = b = c
                    \\begin{bmatrix}1&2\\\\3&4\\end{bmatrix} ==> \\left[ {\\begin{matrix} 1 & 2 \\\\ 3 & 4 \\end{matrix}}\\right] ==> [1, 2; 3, 4]
                    """)
    void writesTexAndUnicode(String source, String tex, String unicode) throws BadFormula {
        Formulas.Reading reading = Formulas.read(source, false);
        assertThat(reading.tex()).isEqualTo(tex);
        assertThat(reading.unicode()).isEqualTo(unicode);
    }

    @Test
    void putsLimitsBelowOnlyInADisplay() throws BadFormula {
        assertThat(outline(Formulas.read("\\sum_i 12.5^2", true).tree()))
                .isEqualTo("mrow(munder(mo:∑ mi:i) msup(mn:12.5 mn:2))");
        assertThat(outline(Formulas.read("\\sum_i", false).tree())).isEqualTo("mrow(msub(mo:∑ mi:i))");
    }

    @Test
    void spellsAlphabetsInUnicodeForBrowsers() throws BadFormula {
        assertThat(outline(Formulas.read("\\mathbb{N}\\mathbf x\\mathrm{abs}", true)
                        .tree()))
                .isEqualTo("mrow(mi:ℕ mi:𝐱 mi:abs)");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
                    \\input{notes} ==> \\input is not one of
                    \\text{\\write18{x}} ==> \\write is not allowed
                    ^^5cinput ==> ^ lacks an argument
                    \\text{^^5cinput} ==> U+005E
                    \\begin{filecontents}x\\end{filecontents} ==> filecontents is not one of
                    \\begin{array}{@\\input c}x\\end{array} ==> columns of an array
                    \\hspace{\\input} ==> needs a length
                    x \\) y ==> \\) is not one of
                    x $ y ==> $ has nothing to close
                    x} ==> } has nothing to close
                    \\frac{1}{2 ==> lacks its }
                    \\left( x ==> lacks its \\right
                    x^1^2 ==> two ^
                    x\\limits_1 ==> must follow an operator
                    \\begin{cases}a&b&c\\end{cases} ==> too many cells
                    \\begin{matrix}a\\end{cases} ==> is closed by
                    {} ==> empty
                    """)
    void refusesWithAReason(String source, String reason) {
        assertThatThrownBy(() -> Formulas.read(source, true))
                .isInstanceOf(BadFormula.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "{, 5000",
        "\\sqrt, 1000",
        "\\rm, 1000",
        "\\text{$, 500",
        "\\overline, 12",
        "x, 601",
        "x\\\\, 201",
        "x, 20000"
    })
    void isBounded(String piece, int count) {
        assertThatThrownBy(() -> Formulas.read(piece.repeat(count) + " x", true))
                .isInstanceOf(BadFormula.class)
                .hasMessageContaining("limit");
    }

    @Property(seed = "11", tries = 2000)
    void refusesOrWritesTexThatIsItselfAllowed(@ForAll("scraps") String source) throws BadFormula {
        String tex;
        try {
            tex = Formulas.read(source, true).tex();
        } catch (BadFormula e) {
            assertThat(e).message().isNotBlank();
            return;
        }
        assertThat(tex).matches("[ -~]+").doesNotContain("^^", "\\input");
        assertThat(Formulas.read(tex, true).unicode()).isNotEmpty();
    }

    @Provide
    Arbitrary<String> scraps() {
        String pieces =
                "x 1 + { } {x} ^ _ ' & \\\\ \\ % $ # \n é ² \\frac \\sqrt [ ] \\left( \\right) \\text \\hat \\mathbb \\input";
        return Arbitraries.of(pieces.split(" ", -1)).list().ofMaxSize(7).map(list -> String.join(" ", list));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdflatex", "xelatex", "lualatex"})
    void everySymbolAndFormCompiles(String engine, @TempDir Path folder) throws Exception {
        List<String> sources = new ArrayList<>(List.of(
                "\\begin{cases}[a] & \\text{größe, ça} \\\\ *b \\end{cases}",
                "\\begin{pmatrix}" + "0&".repeat(12) + "1\\end{pmatrix}",
                "\\begin{array}{|l|r|}\\hline a & b \\\\ \\hline\\end{array}",
                "\\sum_{\\substack{a\\\\b}} \\xrightarrow[a]{b} \\overset{a}{=}^2 \\operatorname*{arg}_x \\boxed{\\binom12}",
                "\\left<a\\middle|b\\right. \\Bigl( \\sqrt[{]}]{x} \\pmod n \\hspace{2mm} \\not\\perp"));
        Symbols.names().forEach(name -> sources.add("a " + name + " b"));
        Stream.of(Accent.values()).forEach(accent -> sources.add(accent.command() + "{x^1}^2"));
        Stream.of(Alphabet.values()).forEach(alphabet -> sources.add(alphabet.command + "{Aa1}"));
        StringBuilder document =
                new StringBuilder("\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}\n");
        for (String source : sources) {
            document.append("\\(").append(Formulas.read(source, false).tex()).append("\\)\n\n");
        }
        Files.writeString(folder.resolve("all.tex"), document + "\\end{document}\n");

        Process tex;
        try {
            tex = new ProcessBuilder(engine, "-interaction=batchmode", "-no-shell-escape", "all.tex")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            assumeTrue("true".equals(System.getenv("CI")), engine + " is not installed");
            throw e;
        }
        int status = tex.waitFor();
        assertThat(Files.readAllLines(folder.resolve("all.log"), StandardCharsets.ISO_8859_1))
                .noneMatch(line -> line.startsWith("!") || line.startsWith("Missing character"));
        assertThat(status).isZero();
    }

    private static String outline(MathNode node) {
        return node.children().isEmpty()
                ? node.element() + ":" + node.text()
                : node.children().stream()
                        .map(FormulasTest::outline)
                        .collect(Collectors.joining(" ", node.element() + "(", ")"));
    }
}
