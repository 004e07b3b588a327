package dev.podbind.latex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.theme.Theme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EscapingTest {
    private static final String SIGNS = "\\{}$&#^_%~'`\"-<>,!?[]*|@ aAefi5";
    private static final Map<String, String> NAMED =
            Map.of("textbackslash", "\\", "textasciicircum", "^", "textasciitilde", "~", "textasciigrave", "`");

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¶', textBlock = """
            50% & #1 {x} $y_z      § 50\\% \\& \\#1 \\{x\\} \\$y\\_z
            \\input{other} ^^5c    § \\textbackslash{}input\\{other\\} \\textasciicircum{}\\textasciicircum{}5c
            use --verbose or -v    § use \\mbox{-\\/-}verbose or \\mbox{-}v
            well-known - or not    § well-known - or not
            <<a>> ,, !`            § <\\/<a>\\/> ,\\/, !\\textasciigrave{}
            5\u00a0ml semi\u00adskimmed § 5~ml semi\\-skimmed
            café α                 § café α
            x\u0301                § \\PodGlyph{00780301}{\\'{x}}
            茶                     § {[}U+8336{]}
            """)
    void prose(String text, String expected) {
        assertThat(new TexWriter(Model.DEFAULTS).text(text).toString()).isEqualTo(expected);
    }

    @Test
    void aUrlCannotEndItsArgument() {
        assertThat(new TexWriter(Model.DEFAULTS)
                        .url("https://e.org/a%20b#c&d}\\e^^é")
                        .toString())
                .isEqualTo("https://e.org/a\\%20b\\#c\\&d\\%7D\\%5Ce\\%5E\\%5E\\%C3\\%A9");
    }

    @Property(seed = "1", tries = 500)
    void proseSurvivesAndBecomesNoCommand(@ForAll("texts") String text) {
        String tex = new TexWriter(Model.DEFAULTS).text(text).endLine().toString();

        assertThat(tex).doesNotContain("\n\n");
        assertThat(tex.lines()).allMatch(line -> line.length() < 500);
        assertThat(readProse(tex).strip()).isEqualTo(text.strip().replaceAll(" +", " "));
    }

    @Property(seed = "2", tries = 500)
    void codeSurvivesAndBecomesNoCommand(@ForAll("texts") String text) {
        TexWriter writer = new TexWriter(Model.DEFAULTS);
        writer.verbatim(true);
        String tex = writer.text(text).toString();

        assertThat(tex.replaceAll("\\\\[\\\\{}]", "")).doesNotContain("\\", "{", "}");
        assertThat(tex.replaceAll("\\\\([\\\\{}])", "$1")).isEqualTo(text);
    }

    @Property(seed = "3", tries = 300)
    void noCharacterAtAllBecomesAnotherCommand(@ForAll String text) {
        String tex = new TexWriter(Model.DEFAULTS).text(text).pdfString(text).toString();

        assertThat(tex.replaceAll(
                                "\\\\([#$%&_{}/-]|text(backslash|ascii(circum|tilde|grave))|mbox|PodSymbol|unichar)",
                                "")
                        .replaceAll("\\\\PodGlyph\\{[0-9A-F]+}\\{(\\\\.\\{\\\\?[A-Za-z]})?", "")
                        .replace("%\n", ""))
                .doesNotContain("\\", "%", "^", "$", "#", "&", "_")
                .doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
    }

    /** The properties above trust a model of TeX; here the engines read the same kind of text. */
    @ParameterizedTest
    @ValueSource(strings = {"pdflatex", "xelatex", "lualatex"})
    void theEnginesShowEveryPairOfSigns(String engine, @TempDir Path folder) throws Exception {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < SIGNS.length(); i++) {
            char first = SIGNS.charAt(i);
            StringBuilder line = new StringBuilder("x");
            SIGNS.chars().forEach(second -> line.append(first).append((char) second));
            lines.add(line.append('x').toString().replaceAll(" +", " "));
        }
        Styles bold = Styles.of(Style.BOLD);
        List<Block> blocks = new ArrayList<>();
        for (String line : lines) {
            blocks.add(Model.paragraph(line));
            blocks.add(new Block.Paragraph(List.of(new Inline.Text(line, Model.CODE))));
            blocks.add(new Block.Paragraph(List.of(new Inline.Text(line, bold))));
            blocks.add(Model.code(List.of(line)));
            blocks.add(Model.table(List.of(Model.code(List.of(line)))));
        }
        LatexOptions wide =
                new LatexOptions("", "10pt,a4paper,landscape", 88, "", false, false, Theme.usual(), BookPage.A4);

        String text = Tex.compile(engine, Model.write(folder, wide, blocks)).squeezed();

        for (String line : lines) {
            assertThat(text.split(Pattern.quote(Tex.squeeze(line)), -1))
                    .as(line)
                    .hasSize(6);
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings()
                .withChars(SIGNS + "éα")
                .ofMaxLength(600)
                .withLengthDistribution(RandomDistribution.uniform());
    }

    /** Reads prose as TeX would, and fails on anything that is not text. */
    private static String readProse(String tex) {
        StringBuilder text = new StringBuilder();
        Matcher token = Pattern.compile("(?s)%\n( ?)|\\\\([a-z]+)\\{}|\\\\mbox\\{([-\\\\/]+)}|\\\\(.)|.")
                .matcher(tex);
        while (token.find()) {
            if (token.group(1) != null) {
                assertThat(token.group(1)).as("a space that TeX would skip").isEmpty();
            } else if (token.group(2) != null) {
                assertThat(NAMED).containsKey(token.group(2));
                text.append(NAMED.get(token.group(2)));
            } else if (token.group(3) != null) {
                text.append(token.group(3).replace("\\/", ""));
            } else if (token.group(4) != null) {
                assertThat("#$%&_{}/").contains(token.group(4));
                text.append(token.group(4).replace("/", ""));
            } else {
                assertThat("\\#$%&_{}^~`").doesNotContain(token.group());
                text.append(token.group().replace('\n', ' '));
            }
        }
        return text.toString();
    }
}
