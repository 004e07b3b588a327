package dev.podbind.internal.content.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.layout.Token;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HighlighterTest {
    @TestFactory
    Stream<DynamicTest> examples() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("examples.txt")) {
            String examples = new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
            return Stream.of(examples.split("\n== ", -1)).skip(1).map(example -> {
                String title = example.substring(0, example.indexOf('\n'));
                String expected = example.substring(title.length() + 1);
                String language = title.substring(0, title.indexOf(':'));
                String code = expected.replaceAll("⟪.|⟫", "");
                return DynamicTest.dynamicTest(
                        title, () -> assertThat(marked(language, code)).isEqualTo(expected));
            });
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "my $x = 1;",
                "use strict;",
                "print \"hi\\n\";",
                "\"cat\" =~ /a/",
                "Tea::Pot->new;",
                "#!/usr/bin/perl\n1;"
            })
    void coloursVerbatimBlocksThatArePerl(String code) {
        assertThat(Highlighter.tokens("?", code)).isNotNull().isEqualTo(Highlighter.tokens("perl", code));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$ perl -e 'print $x;'",
                "SV *sv = get_sv(\"x\", 0);",
                "if (ready) { start(); }",
                "$0    the name of the program\n$$    its process number",
                "Use of uninitialized value $x in addition at -e line 1.",
                "/usr/local/bin/",
                "make install",
                ""
            })
    void leavesOtherVerbatimBlocksPlain(String code) {
        assertThat(Highlighter.tokens("?", code)).isNull();
    }

    @Test
    void leavesUnknownLanguagesPlain() {
        assertThat(Highlighter.tokens("text", "my $x;")).isNull();
        assertThat(Highlighter.tokens("haskell", "main = 1")).isNull();
    }

    @Test
    void everyListedLanguageHasALexer() {
        for (String language : LibraryLexer.languages()) {
            assertThat(Highlighter.tokens(language, "x = \"1\"\n")).as(language).hasSize(8);
        }
    }

    /** Quadratic searches would take minutes here, and recursion would overflow the stack. */
    @ParameterizedTest
    @ValueSource(strings = {"q{", "\"{", "<<A\n", "#`(", "s{}{", "1x", "( <", "=begin a\n", "token {", "B<"})
    void survivesOpenersWithoutEnd(String opener) {
        String code = opener.repeat(200_000 / opener.length());
        for (String language : List.of("raku", "perl", "rakudoc")) {
            assertThat(Highlighter.tokens(language, code).length).isEqualTo(code.length());
        }
    }

    @Property(seed = "7", tries = 2000)
    void neverChangesTheText(@ForAll("languages") String language, @ForAll("scraps") String code) {
        assertThat(marked(language, code).replaceAll("⟪.|⟫", "")).isEqualTo(code);
    }

    @Provide
    Arbitrary<String> languages() {
        return Arbitraries.of("raku", "perl", "rakudoc", "shell", "c", "json", "html");
    }

    @Provide
    Arbitrary<String> scraps() {
        String pieces =
                "\" ' / < > { } ( ) [ ] # ` \\ $ @ % & * - = : . \n \r \t a q s m x 1 << « ｢ =cut :to 𝜋 \ud800";
        return Arbitraries.of(pieces.split(" ", -1)).list().ofMaxSize(30).map(list -> String.join("", list));
    }

    private static String marked(String language, String code) {
        Token[] tokens = Highlighter.tokens(language, code);
        StringBuilder marked = new StringBuilder();
        for (int i = 0; i < tokens.length; i++) {
            boolean coloured = tokens[i] != Token.PLAIN;
            if (coloured && (i == 0 || tokens[i - 1] != tokens[i])) {
                marked.append('⟪').append(tokens[i].name().charAt(0));
            }
            marked.append(code.charAt(i));
            if (coloured && (i + 1 == tokens.length || tokens[i + 1] != tokens[i])) {
                marked.append('⟫');
            }
        }
        return marked.toString();
    }
}
