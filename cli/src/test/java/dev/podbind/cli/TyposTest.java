package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary mistakes are understood or named, and what only looks like one is left in peace. In a case, ¶ ends a line. */
class TyposTest {
    @TempDir
    Path folder;

    private Terminal.Outcome run(String command, String file, String text) throws IOException {
        Terminal terminal = new Terminal(folder);
        terminal.write(file, text.replace('¶', '\n').replace('→', '\t').replace('·', ' ') + "\n");
        return terminal.run(command + " @" + file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            a.pod     @ =head1 NAME¶tea - brew                    @ 2 @ missing-blank-line @ blank line
            a.pod     @ =over¶¶=item --hot¶Heats it.¶¶=back       @ 4 @ missing-blank-line @ =item above
            a.pod     @ =encoding utf8¶=head1 A¶¶b                @ 2 @ missing-blank-line @ obeyed
            a.pod     @ =pod¶Lost.¶¶Kept.                         @ 1 @ stray-text         @ after =pod
            a.pod     @ =pod¶¶a¶¶=cut The end.                    @ 5 @ stray-text         @ after =cut
            a.pod     @ =pod¶¶a¶¶=begin html¶<p>b¶¶=end html      @ 5 @ stray-text         @ after =begin html
            a.pod     @ =pod¶¶a¶¶=begin html¶¶b¶¶=end html¶Lost.  @ 9 @ stray-text         @ after =end html
            a.pod     @ On tea.¶¶=head1 A                         @ 1 @ stray-text         @ =pod
            a.pod     @ ··=head1 NAME¶¶a¶¶=head1 B                @ 1 @ indented-command   @ left out
            a.pod     @ =head1 A¶¶b¶¶·=head2 C                    @ 5 @ indented-command   @ shown as code
            a.pod     @ =head1 A¶¶= head2 C                       @ 3 @ indented-command   @ shown as text
            a.pod     @ =Head1 A                                  @ 1 @ unknown-command    @ mean =head1?
            a.pod     @ =head 2 A                                 @ 1 @ unknown-command    @ mean =head2?
            a.pod     @ =head1NAME                                @ 1 @ unknown-command    @ =head1 NAME
            a.pod     @ =pod¶¶a¶¶=for htlm <p>                    @ 5 @ unshown-region     @ "html"
            a.pod     @ =pod¶¶a¶¶=for example Hot.                @ 5 @ unshown-region     @ left out
            a.pod     @ =pod¶¶a|b¶-|-¶c|d                         @ 3 @ bad-table          @ no tables
            a.pod     @ =over¶¶a¶¶=item b¶¶=back                  @ 1 @ mixed-list         @ first =item
            a.pod6    @ =head1 A¶¶Lost.¶¶Lost too.                @ 3 @ stray-text         @ =begin pod
            a.rakudoc @ =head1 Use¶Boil it.                       @ 2 @ missing-blank-line @ blank line
            a.rakudoc @ =begin code¶a¶=end code Lost.             @ 3 @ stray-text         @ after =end code
            a.rakudoc @ =haed2 A                                  @ 1 @ unknown-block      @ mean =head2?
            a.rakudoc @ =HEAD1 A                                  @ 1 @ unknown-block      @ mean =head1?
            a.rakudoc @ =TITEL A                                  @ 1 @ unknown-block      @ mean =TITLE?
            a.rakudoc @ |a|b|¶|-|-|¶|c|d|                         @ 1 @ bad-table          @ =table
            """)
    void aSlipIsNamedOnce(String file, String text, int line, String code, String words) throws IOException {
        assertThat(run("check", file, text).err())
                .startsWith(file + ":" + line + ":")
                .contains(words)
                .endsWith("[" + code + "]\n")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            a.pod     @ =head1 A¶X<a>¶¶b
            a.pod     @ =head1 How can I brew a pot of tea without a kettle or¶a stove?
            a.pod     @ =over¶¶=item *¶Text.¶¶=back
            a.pod     @ # A comment¶¶package Tea;¶¶This file is in Pod format.¶¶=head1 A
            a.pod     @ =pod¶¶Write C<=head1> so:¶¶··=head1 A
            a.pod     @ =pod¶¶a¶¶=for cynics Will it ever boil?
            a.pm      @ Tea->new¶¶=pod¶¶a¶¶=cut # back to code
            a.pod6    @ use v6;¶# A comment¶=head1 A¶¶say 1;
            a.rakudoc @ =TITLES A
            """)
    void whatWasMeantRaisesNoAlarm(String file, String text) throws IOException {
        assertThat(run("check", file, text).err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            =pod¶¶L< Tea>                          @ white space
            =pod¶¶L<a/b|Tea>                       @ slash
            =pod¶¶a X<>                            @ X<> is empty
            =pod¶¶C<a I<C<b>>>                     @ inside another
            =pod¶¶a¶·¶b                            @ only white space
            =pod¶¶café                             @ =encoding
            =pod¶¶a¶¶=cut;                         @ takes no text
            =head2 A¶¶b                            @ no =head1
            =head1 A¶¶=head1 B¶¶c                  @ section is empty
            =head1 NAME¶¶·a - b                    @ whatis
            =head1 A¶¶L</A>¶¶=head2 A¶¶b           @ 2 headings
            =pod¶¶a¶¶=over¶¶=back                  @ list is empty
            =over¶¶=item *¶¶=item * a¶¶=back       @ =item is empty
            =over¶¶=item a¶¶=item 2¶¶b¶¶=back      @ number is a term
            """)
    void styleCountsOnlyWhenStrict(String text, String words) throws IOException {
        assertThat(run("check", "a.pod", text)).isEqualTo(new Terminal.Outcome(0, "", ""));
        Terminal.Outcome strict = run("check --strict", "a.pod", text);
        assertThat(strict.err()).contains(words).endsWith("[style]\n").hasLineCount(1);
        assertThat(strict.status()).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name→Heat→Min¶=====¶Green tea→80→2¶Black→→4",
                "|Name|Heat|Min|¶|:--|:-:|--:|¶|Green tea|80|2|¶|Black||4|",
                "Name|Heat|Min¶-|-|-¶Green tea|80|2¶Black||4",
                "| Name | Heat | Min |¶| :--- | --- | ---: |¶| Green tea | 80 | 2 |¶| Black || 4 |"
            })
    void aTableIsReadAsItWasMeant(String rows) throws IOException {
        String command = "build -t markdown -o -";
        String drawn = "Name | Heat | Min¶=====¶Green tea | 80 | 2¶Black |  | 4";
        Terminal.Outcome expected = run(command, "a.rakudoc", "=table¶" + drawn);
        assertThat(expected.out()).containsPattern("Black +\\| +\\| +4");
        assertThat(run(command, "a.rakudoc", "=table¶" + rows)).isEqualTo(expected);
    }

    @Test
    void anSvgThatOnlyLinksToAPictureWarnsAndStillHasAPageForLatex() throws IOException {
        new Terminal(folder)
                .write(
                        "p.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg'><image width='9' height='9' href='shot.png'/></svg>");
        assertThat(run("build -t latex -o @out", "a.rakudoc", "=place file:p.svg :alt<a>")
                        .err())
                .startsWith("a.rakudoc:1:")
                .contains("shot.png");
        try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
            Path pdf = files.filter(file -> file.toString().endsWith(".pdf"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Files.readString(pdf, StandardCharsets.ISO_8859_1)).contains("/Count 1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a.rakudoc @ =begin code¶tea:¶→boil→now¶=end code              @ tea:¶→boil→now
            a.rakudoc @ ··=begin code¶··tea:¶··→boil¶··=end code          @ tea:¶→boil
            a.pod     @ =pod¶¶→tea:¶→→boil                                @ tea:¶→boil
            a.pod     @ =pod¶¶··tea:→x¶··→boil                            @ tea:··x¶→boil
            a.pod     @ =pod¶¶····when¶→then                              @ when¶····then
            """)
    void codeKeepsTheTabsThatCanStay(String file, String text, String code) throws IOException {
        String expected = code.replace('¶', '\n').replace('→', '\t').replace('·', ' ');
        assertThat(run("build -t markdown -o -", file, text).out()).contains("\n" + expected + "\n");
        assertThat(run("build -t html --no-highlight -o -", file, text).out()).contains(">" + expected + "<");
        assertThat(run("build -t latex -o -", file, text).out()).doesNotContain("\t");
    }

    @Test
    void anEncodingIsGuessedFromAllOfTheDocumentation() throws IOException {
        Terminal terminal = new Terminal(folder);
        Files.writeString(folder.resolve("a.pl"), "# é é é\n\n=pod\n\nthÃ©\n", StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("b.pod"), "=pod\n\nSpaß\u0093 für Männer\n", StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("c.pod"), "=pod\n\né thÃ© cafÃ©\n", StandardCharsets.ISO_8859_1);
        assertThat(terminal.run("check @a.pl").err()).isEmpty();
        assertThat(terminal.run("build -t markdown -o - @a.pl").out()).contains("thé");
        assertThat(terminal.run("build -t markdown -o - @b.pod").out()).contains("Spaß“ für");
        assertThat(terminal.run("build -t markdown -o - @c.pod").out()).contains("é thé café");
    }
}
