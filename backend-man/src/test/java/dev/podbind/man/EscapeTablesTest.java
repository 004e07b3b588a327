package dev.podbind.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Puts each entry of the tables through the formatters. */
class EscapeTablesTest {
    static List<Encoding> encodings() {
        return List.of(Encoding.UTF_8, Encoding.GROFF, Encoding.ASCII);
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void everyAsciiCharacterShowsAsItselfInEveryContext(Encoding encoding) {
        List<String> texts = new ArrayList<>(List.of("T{", "T}", ".TE", "\\^", "\\_", "\\R-", "\"\"", "\\\"", "'br"));
        for (char character = '!'; character <= '~'; character++) {
            texts.add(String.valueOf(character));
            texts.add(character + "a" + character + character);
        }
        String page = Pages.of(
                encoding,
                Pages.HEADER,
                texts.stream()
                        .flatMap(text -> Pages.inEveryContext(text).stream())
                        .toList());
        List<String> expected = new ArrayList<>(List.of("X"));
        texts.forEach(text -> expected.addAll(Collections.nCopies(Pages.CONTEXTS, text)));

        assertThat(words(Formatters.body(page))).isEqualTo(expected);
        assertThat(words(Formatters.byMandoc(page))).containsSequence(expected);
        assertThat(Formatters.warnings(page)).isEmpty();
    }

    private static List<String> words(String shown) {
        return List.of(shown.replace("─", "").strip().split("\\s+"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyNamedGlyphShowsAsItsCharacter(boolean escaped) {
        Encoding encoding = escaped ? Encoding.GROFF : Encoding.UTF_8;
        List<String> characters = new TreeSet<>(NamedGlyphs.all().keySet())
                .stream().map(Character::toString).toList();
        String page = Pages.of(encoding, Pages.HEADER, List.of(Pages.code(characters.toArray(String[]::new))));

        assertThat(characters).hasSizeGreaterThan(250);
        assertThat(page).doesNotContain("\\[u");
        assertThat(page.matches("\\p{ASCII}*")).isEqualTo(escaped);
        assertThat(Formatters.body(page).strip().split("\\s+")).endsWith(characters.toArray(String[]::new));
        assertThat(List.of(Formatters.byMandoc(page).split("\\s+"))).containsSequence(characters);
        assertThat(Formatters.warnings(page)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ř, \\[u0159]", "茶, \\[u8336]", "🍵, \\[u1F375]", "é, \\('e", "x́, x\\[u0301]", "कि, \\[u0915]\\[u093F]"
    })
    void otherCharactersBecomeEscapesOrStayAsTheyAre(String text, String escaped) {
        String page = Pages.of(Encoding.GROFF, Pages.HEADER, List.of(Pages.paragraph(text)));
        String utf8 = Pages.of(Pages.paragraph(text));

        assertThat(page).endsWith("\n" + escaped + "\n");
        assertThat(utf8).startsWith(".\\\" -*- coding: utf-8 -*-\n").endsWith("\n" + text + "\n");
        assertThat(Formatters.body(page)).contains(text);
        assertThat(Formatters.byMandoc(page)).contains(text);
        assertThat(Formatters.warnings(page) + Formatters.warnings(utf8)).isEmpty();
    }

    @Test
    void charactersThatGroffMapsToAsciiAreWrittenAsAscii() {
        String page = Pages.of(Pages.paragraph("a\u037e \u1fef \u212a"));

        assertThat(Formatters.body(page)).contains("a; ` K");
        assertThat(Formatters.warnings(page)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void theHeaderShowsWhatItIsGiven(Encoding encoding) {
        String page = Pages.of(
                encoding,
                new Header("a\"b", "1", "it's", "x\\y\n.so z", "100% \"tea\""),
                List.of(Pages.paragraph("x")));

        assertThat(Formatters.shown(page, 78).replaceAll("\\s+", " "))
                .startsWith("a\"b(1) 100% \"tea\" a\"b(1)")
                .endsWith("x\\y .so z it's a\"b(1) ");
    }

    @Test
    void asciiModeTransliteratesTheHeaderAndUsesNoEscapeOfGroff() {
        String page = Pages.of(
                Encoding.ASCII, new Header("чай", "1", "", "Zoë 🍵", null), List.of(Pages.paragraph("~it's ^")));

        assertThat(page).contains(".TH \"caj\" \"1\" \"\" \"Zoe [U+1F375]\"\n").endsWith("\n~it's ^\n");
    }
}
