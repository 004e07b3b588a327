package dev.podbind.cli.pod2man;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Pod2ManTest {
    private static final String POD = "=head1 NAME\n\ntea - brew\n";
    private static final String FAULTY = POD + "\n=back\n\nText.\n";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    /** Returns the roff for one paragraph, with the quotes for a terminal filled in. */
    private static String roff(String paragraph, String... options) {
        String page = Run.ours("=encoding utf8\n\n" + paragraph + "\n", options).out();
        String text = page.substring(page.indexOf("\n.PP\n") + 5).strip();
        Matcher strings = Pattern.compile("(?m)^\\.ie n \\.ds (Q\\d) \\\\&(.*)").matcher(page);
        while (strings.find()) {
            text = text.replace("\\*(" + strings.group(1), strings.group(2).replace("\\(dq", "\""));
        }
        return text;
    }

    private static String words(String paragraph, String... options) {
        return roff(paragraph, options).replaceAll("\\\\f[RB]|\\\\\\*\\(F.", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--section=3",
                "--section 3",
                "-s3",
                "-s 3",
                "-s=3",
                "-section 3",
                "--SECT=3",
                "--se 3",
                "+section 3",
                "-lus3",
                "-s1 -s3"
            })
    void anOptionHasAllTheSpellingsOfGetoptLong(String spelling) {
        assertThat(Run.ours(POD, spelling.split(" ")).title()).startsWith("STDIN|3|");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --colour      | 1   | unknown option: colour
            -S3           | 1   | unknown option: S3
            --fix=CR      | 1   | option fix is ambiguous (fixed, fixedbold, fixedbolditalic, fixeditalic)
            --section     | 1   | option section requires an argument
            --section=    | 1   | option section requires an argument
            --lax=1       | 1   | option lax does not take an argument
            --errors=loud | 255 | invalid --errors "loud"
            --fixed=CRX   | 255 | invalid --fixed "CRX"
            --quotes=abc  | 255 | invalid --quotes "abc"
            -e klingon    | 255 | invalid --encoding "klingon"
            --language=a/ | 255 | invalid --language "a/"
            nothing.pod   | 2   | cannot read nothing.pod: no such file
            """)
    void mistakesGiveTheStatusOfPod2man(String arguments, int status, String message) {
        Run run = Run.ours(POD, arguments.split(" "));

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).startsWith("pod2man: " + message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void helpNamesEveryOption() {
        assertThat(Run.ours("", "-h").out())
                .contains(Stream.of(Flag.values())
                        .map(flag -> "--" + flag.longName())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "bin/tea.pl, '', TEA 1",
        "lib/Tea/Pot.pod, '', POT 1",
        "lib/Tea/Pot.pod, -s3pm, Tea::Pot 3pm",
        "lib/Tea/Pot.pm, '', Tea::Pot 3",
        "./lib/Tea//Pot.pm, '', Tea::Pot 3",
        "blib/lib/Tea/Pot.PM, '', Tea::Pot 3",
        "/usr/share/perl/5.36/Tea/Pot.pm, '', Tea::Pot 3",
        "/opt/perl5/lib/site_perl/5.36.0/x86_64-linux/Tea.pm, '', Tea 3",
        "lib/Tea/Pot.rakumod, '', Tea::Pot 3",
        "lib/Tea/Pot.pm, -npot, pot 1"
    })
    void nameAndSectionComeFromThePath(String path, String option, String expected) throws Stop {
        var header =
                Headers.of(path, Instant.EPOCH, Arguments.of(option.isEmpty() ? List.of() : List.of(option)), Map.of());

        assertThat(header.name() + " " + header.section()).isEqualTo(expected);
    }

    @Test
    void theDateComesFromTheOptionTheEnvironmentOrTheFile() throws IOException {
        String input = file("tea.pod", POD);
        Files.setLastModifiedTime(Path.of(input), FileTime.from(Instant.parse("2001-02-03T23:59:59Z")));
        Map<String, String> both = Map.of("POD_MAN_DATE", "spring", "SOURCE_DATE_EPOCH", "0");

        assertThat(Run.ours(both, "", List.of("-d", "today", input)).title()).contains("|today|");
        assertThat(Run.ours(both, "", List.of(input)).title()).contains("|spring|");
        assertThat(Run.ours(Map.of("SOURCE_DATE_EPOCH", "86400"), "", List.of(input))
                        .title())
                .contains("|1970-01-02|");
        assertThat(Run.ours(Map.of("SOURCE_DATE_EPOCH", "x"), "", List.of(input))
                        .title())
                .contains("|2001-02-03|");
    }

    @Test
    void pairsAreConvertedPastAnInputWithoutPod() throws IOException {
        String first = folder.resolve("a.1").toString();
        String second = folder.resolve("b.1").toString();
        String bare = file("a.pl", "print 1;\n");
        Run run = Run.ours(POD, bare, first, "-v", file("b.pod", POD), second, "-");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEqualToIgnoringNewLines("pod2man: unable to format " + bare);
        assertThat(run.out().lines()).startsWith("  " + first, "  " + second).endsWith("tea \\- brew");
        assertThat(Path.of(first)).doesNotExist();
        assertThat(Path.of(second)).content().endsWith("tea \\- brew\n");
    }

    @Test
    void podWithoutTextStillMakesAPage() {
        Run run = Run.ours("print 1;\n\n=pod\n\n=cut\n");

        assertThat(run.status()).isZero();
        assertThat(run.title()).startsWith("STDIN|1|");
    }

    @Test
    void dyingLeavesThePreviousOutputWhole() throws IOException {
        String output = file("tea.1", "previous");
        Run run = Run.ours("", file("tea.pod", FAULTY), output);

        assertThat(run.status()).isEqualTo(255);
        assertThat(run.err()).contains("tea.pod:5:1: error:", "POD document had syntax errors");
        assertThat(Path.of(output)).hasContent("previous");
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        String input = file("tea.pod", POD);

        assertThat(Run.ours("", input, input).status()).isEqualTo(2);
        assertThat(Path.of(input)).hasContent(POD);
    }

    @ParameterizedTest
    @CsvSource({
        "--errors=die, 255, true, false",
        "--stderr, 0, true, false",
        "--errors=pod, 0, false, true",
        "--errors=none, 0, false, false"
    })
    void errorsGoWhereTheOptionSays(String option, int status, boolean printed, boolean listed) {
        Run run = Run.ours(FAULTY, option);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.out()).contains("Text.");
        assertThat(run.err().contains("[stray-back]")).isEqualTo(printed);
        assertThat(run.out().contains(".SH \"POD ERRORS\"") && run.out().contains("Around line 5:"))
                .isEqualTo(listed);
    }

    @Test
    void quotesFollowTheirOptions() {
        assertThat(words("C<a> C<$b> C<\"c\">")).isEqualTo("\"a\" $b \"c\"");
        assertThat(words("C<a> C<$b> C<\"c\">", "--guesswork=none")).isEqualTo("\"a\" \"$b\" \"c\"");
        assertThat(words("C<a>", "-q", "none")).isEqualTo("a");
        assertThat(words("C<a>", "-q", "|")).isEqualTo("|a|");
        assertThat(words("C<a>", "-q", "<<>>")).isEqualTo("<<a>>");
        assertThat(words("C<a>", "-q", "«»", "--rquote=none")).isEqualTo("«a");
        assertThat(words("C<a>", "--lquote=(")).isEqualTo("(a\"");
    }

    @Test
    void typesetCodeHasTheFixedFontAndNoQuotes() {
        assertThat(Run.ours(
                                "=pod\n\nC<a> B<C<b>> I<C<c>> B<I<C<d>>>\n",
                                "--fixed=CW",
                                "--fixedbold=B",
                                "--fixeditalic=HI",
                                "--fixedbolditalic=CX")
                        .out()
                        .lines())
                .contains(
                        ".el .ds Fr \\f(CW",
                        ".el .ds Fb \\fB",
                        ".el .ds Fi \\f(HI",
                        ".el .ds Fx \\f(CX",
                        ".el .ds Q0 \\&");
    }

    @Test
    void eachRuleOfGuessworkStandsAlone() {
        String text = "a::b(), ls(1) $x $y(";

        assertThat(roff(text)).isEqualTo("\\fBa::b()\\fR, \\fBls\\fR(1) \\*(Fr$x\\fR $y(");
        assertThat(roff(text, "--guesswork=functions,unknown")).isEqualTo("\\fBa::b()\\fR, ls(1) $x $y(");
        assertThat(roff(text, "--guesswork=manref")).isEqualTo("a::b(), \\fBls\\fR(1) $x $y(");
        assertThat(roff(text, "--guesswork=none")).isEqualTo(text);
    }

    @Test
    void urlsAreShownUnlessLeftOut() {
        String links = "L<a|http://b/> L<http://c/> L<Tea::Pot>";

        assertThat(words(links)).isEqualTo("a <http://b/> <http://c/> Tea::Pot");
        assertThat(words(links, "--nourls")).isEqualTo("a <http://c/> Tea::Pot");
    }

    @Test
    void encodingsLoseNoCharacter() throws IOException {
        String output = folder.resolve("tea.1").toString();
        Run.ours("=encoding utf8\n\né € 茶\n", "-e", "latin1", "-", output);

        assertThat(Files.readString(Path.of(output), StandardCharsets.ISO_8859_1))
                .startsWith(".\\\" -*- coding: iso-8859-1 -*-")
                .endsWith("é \\(Eu \\[u8336]\n");
        assertThat(roff("é 茶")).isEqualTo("é 茶");
        assertThat(roff("é 茶", "--encoding=groff")).isEqualTo("\\('e \\[u8336]");
        assertThat(roff("é ß", "--encoding=roff")).isEqualTo("e ss");
    }

    @Test
    void aLanguageLoadsItsRules() {
        assertThat(Run.ours(POD, "--language=ja").out()).contains("\n.mso ja.tmac\n.hla ja\n");
    }

    @Test
    void rakuDocGetsANameSectionAndPodDoesNot() throws IOException {
        Run raku = Run.ours("", file("tea.rakudoc", "=begin pod\n=TITLE Brewing\n\nUse C<a b>.N<Hot.>\n=end pod\n"));

        assertThat(raku.title()).startsWith("TEA|1|");
        assertThat(raku.out()).contains("\ntea \\- Brewing\n", "\\*(Q0a b\\*(Q0", ".SH \"NOTES\"");
        assertThat(Run.ours("=pod\n\nText.\n").out()).doesNotContain(".SH");
    }
}
