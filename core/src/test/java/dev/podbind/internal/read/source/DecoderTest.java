package dev.podbind.internal.read.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.podbind.Diagnostic;
import dev.podbind.Dialect;
import dev.podbind.internal.read.Readers;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecoderTest {
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private String decode(String text, String charset) {
        return Readers.decode("a.pod", text.getBytes(Charset.forName(charset)), null, diagnostics::add)
                .text();
    }

    private List<String> faults() {
        return diagnostics.stream()
                .map(one -> one.position().line() + ":" + one.position().column() + " " + one.code())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsRecognisedWithOrWithoutAMark(String charset) {
        String text = "=head1 NAME\n\nthé - 茶 🍵\n";
        assertThat(decode(text, charset)).isEqualTo(text);
        assertThat(decode("\ufeff" + text, charset)).isEqualTo(text);
        assertThat(diagnostics).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "koi8-r, KOI8-R, чай", "cp1251, windows-1251, чай", "WinCyrillic, windows-1251, чай",
                "latin1, windows-1252, “thé”",
        "ISO_8859-2, ISO-8859-2, čaj", "Latin-9, ISO-8859-15, 2 €", "shiftjis, Shift_JIS, お茶", "cp932, windows-31j, ①茶",
        "iso-2022-jp, ISO-2022-JP, お茶", "big5-eten, Big5, 茶", "euc-cn, GB2312, 茶叶", "MacRoman, x-MacRoman, thé",
        "iso-8859-11, x-iso-8859-11, ชา", "utf-8-strict, UTF-8, thé", "cp1047, IBM1047, thé [x]", "UTF-16, UTF-16, thé"
    })
    void perlsNamesForEncodingsAreKnown(String name, String charset, String word) {
        String text = "=encoding " + name + "\n\n" + word + "\n";
        assertThat(decode(text, charset)).isEqualTo(text);
        assertThat(diagnostics).isEmpty();
    }

    @Test
    void aLateCommandGovernsTheWholeFile() {
        assertThat(decode("=pod\n\nчай\n\n=encoding koi8-r\n", "KOI8-R")).contains("чай");
        assertThat(diagnostics).isEmpty();
    }

    @Test
    void aCommandThatAParagraphMentionsIsNotObeyed() {
        assertThat(decode("=pod\n\nWrite\n=encoding koi8-r\nfor thé.\n", "UTF-8"))
                .contains("thé");
        assertThat(diagnostics).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "=pod, windows-1252, 3:3 guessed-encoding",
        "=encoding utf8, windows-1252, 3:3 wrong-encoding",
        "=encoding latin1, UTF-8, 1:1 wrong-encoding",
        "=encoding ascii, UTF-8, 1:1 wrong-encoding",
        "=encoding UTF-16, UTF-8, 1:1 wrong-encoding",
        "=encoding latin1, UTF-16, 1:1 wrong-encoding",
        "=encoding teapot, UTF-8, 1:1 unknown-encoding"
    })
    void aWrongOrMissingDeclarationIsReportedAndTheTextStillRead(String first, String charset, String fault) {
        assertThat(decode(first + "\n\nthé à 2 €\n", charset)).endsWith("thé à 2 €\n");
        assertThat(faults()).containsExactly(fault);
    }

    @Test
    void onlyAContradictingSecondCommandIsAnError() {
        decode("=encoding utf8\n\n=encoding UTF-8\n\n=encoding big5\n", "UTF-8");
        assertThat(faults()).containsExactly("5:1 wrong-encoding");
    }

    @Test
    void lineEndsAndBlankLookingLinesAreMadePlain() {
        assertThat(decode("a\r\nb\rc\r\r\n \u00a0\t\n\f\nd\u00a0e\u001a", "UTF-8"))
                .isEqualTo("a\nb\nc\n\n\nd\u00a0e");
    }

    @Test
    void aBinaryFileIsRefusedButAStrayNulIsNot() {
        assertThatThrownBy(() -> decode("\u007fELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0\1", "ISO-8859-1"))
                .hasMessageContaining("binary");
        assertThat(decode("=pod\n\nOne \0 among many letters.\n", "UTF-8")).contains("among");
    }

    @ParameterizedTest
    @CsvSource({
        "a.rakudoc, =head1 A, RAKUDOC",
        "A.POD6, =pod, POD6",
        "a.pod, '=begin pod\n=head1 A\n=end pod', POD6",
        "a.pm, 'unit class A;\n#| Doc', POD6",
        "tool, '#!/usr/bin/env raku\n=head1 A', POD6",
        "a.pod, '=head1 A\n\n  =begin pod\n\nuse v6 to get Raku', POD",
        "a.pm, '=pod\n\n=begin pod\n', POD"
    })
    void theDialectComesFromTheSuffixOrTheContent(String name, String text, Dialect dialect) {
        assertThat(Readers.of(new Source(name, text), null).dialect()).isEqualTo(dialect);
    }
}
