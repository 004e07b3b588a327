package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.lookup.Lookup;
import dev.podbind.layout.Publication;
import dev.podbind.man.TerminalPage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShowTest {
    private static final String POT = """
            =head1 NAME

            Tea::Pot - holds tea

            =head1 METHODS

            =head2 my $cup = $pot->pour( $amount )

            Tilts the pot I<slowly>, as L<a guide|https://example.org/pour> says.

                my $cup = $pot->pour("all");

            =head3 Spills

            =over

            =item *

            Wipe them up before they stain the cloth.

            =back

            =head2 Others

            =over

            =item fill LITRES
            X<fill>

            =item fill

            =item top_up

            Adds water.

            =over

            =item pour

            A detail of filling.

            =back

            =item rinse

            Cleans it.

            =back
            """;

    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void writeModule() throws IOException {
        terminal = new Terminal(folder);
        terminal.write("lib/Tea/Pot.pm", POT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tea::Pot/pour",
                "Tea::Pot.pour",
                "Tea::Pot::pour",
                "Tea::Pot->pour",
                "@lib/Tea/Pot.pm/pour",
                "Pot.POUR"
            })
    void anEntryIsItsSectionWithThoseBelowIt(String name) {
        assertThat(terminal.run("show " + name + " --in @lib --width 40").out()).isEqualTo("""
                my $cup = $pot->pour( $amount )
                    Tilts the pot slowly, as a guide
                    <https://example.org/pour> says.

                        my $cup = $pot->pour("all");

                  Spills
                    •  Wipe them up before they stain
                       the cloth.
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fill", "top_up"})
    void termsThatShareADescriptionComeTogether(String name) {
        assertThat(terminal.run("show Tea::Pot/" + name + " --in @lib").out()).isEqualTo("""
                    fill LITRES
                    fill
                    top_up
                        Adds water.

                        pour
                            A detail of filling.
                """);
    }

    @Test
    void aTableIsAGridWhereItFitsAndAListWhereItDoesNot() throws IOException {
        terminal.write(
                "t.rakudoc",
                "=TITLE Teas\n\n=begin table\nTea | Water\n=====|=====\n緑茶 | well below the boil\nBlack | boiling\n=end table\n");
        assertThat(terminal.run("show @t.rakudoc").out()).isEqualTo("""
                Teas
                    ───────────────────────────
                    Tea     Water
                    ───────────────────────────
                    緑茶    well below the boil
                    Black   boiling
                    ───────────────────────────
                """);
        assertThat(terminal.run("show @t.rakudoc --width 20").out())
                .contains("Tea: Black")
                .doesNotContain("─");
    }

    @Test
    void aTerminalGetsStylesItsWidthAndColoursUnlessTheyAreRefused() {
        String coloured = show("Tea::Pot/pour", Map.of("PERL5LIB", folder + "/lib"), 30);
        assertThat(coloured).contains("\u001b[0;4mslowly", "\u001b[0;35mmy", "\u001b[0;1mSpills\u001b[0m\n", "as a\n");
        assertThat(show("Tea::Pot/pour", Map.of("PERL5LIB", folder + "/lib", "NO_COLOR", "1"), 30))
                .contains("\u001b[0;4mslowly")
                .doesNotContainPattern("\u001b\\[[0-9;]*;3\\d");
    }

    @Test
    void noControlCharacterOfADocumentReachesTheTerminal() throws IOException {
        terminal.write(
                "lib/Odd.pod",
                "=encoding utf8\n\n=head1 A\u001b[2J\n\nE<27>]0;x\u0007 E<155>1m\n\n  \u001b[31m\b\n\n=for text \u001b[5m \u009b5m\n");
        assertThat(show("Odd", Map.of("PERL5LIB", folder + "/lib"), 0))
                .contains("[5m")
                .doesNotContainPattern("[\\p{Cc}&&[^\n]]");
    }

    @Test
    void findsWhatPerlHasInstalledByWhereItsProgramLies() throws IOException {
        terminal.write("perl/bin/perl", "");
        terminal.write("perl/lib/5.8.1/Tea/Cup.pm", "=pod\n\nOld.\n");
        terminal.write("perl/lib/5.40.0/Tea/Cup.pm", "package Tea::Cup;\n");
        terminal.write("perl/lib/5.40.0/x86_64-linux/Tea/Cup.pod", "=pod\n\nNew.\n");
        terminal.write("perl/lib/5.8.1/pod/perltea.pod", "=pod\n\nManual.\n");
        terminal.write("perl/bin/brew", "#!/usr/bin/perl\n\n=pod\n\nScript.\n");
        Map<String, String> environment = Map.of("PATH", folder + "/perl/bin");
        assertThat(Stream.of("Tea::Cup", "perltea", "brew")
                        .map(name -> show(name, environment, 0).strip()))
                .containsExactly("New.", "Manual.", "Script.");
    }

    @Test
    void findsTheNewestVersionThatRakuHasInstalled() throws Exception {
        String key = HexFormat.of()
                .withUpperCase()
                .formatHex(MessageDigest.getInstance("SHA-1").digest("Tea::Urn".getBytes(StandardCharsets.UTF_8)));
        terminal.write(".raku/short/" + key + "/A", "0.9\nzef:tea\n\nOLD\nSUM\n");
        terminal.write(".raku/short/" + key + "/B", "0.10\nzef:tea\n\nNEW\nSUM\n");
        terminal.write(".raku/sources/OLD", "#| Old.\nunit class Tea::Urn;\n");
        terminal.write(".raku/sources/NEW", "#| New.\nunit class Tea::Urn;\n");
        assertThat(show("Tea::Urn", Map.of("HOME", folder.toString()), 0)).contains("New.");
        assertThat(show("Tea::Urn", Map.of("RAKULIB", "x,inst#" + folder + "/.raku"), 0))
                .contains("New.");
    }

    @Test
    void findsAModuleOfTheCheckoutFromAFolderWithinIt() throws IOException {
        terminal.write("dist.ini", "name = Tea\n");
        Publication found = new Lookup(folder.resolve("t/deep"), List.of(), Map.of())
                .layOut("Tea::Pot", TerminalPage.medium(80, false));
        assertThat(found.chapters().get(0).source()).endsWith("Pot.pm");
    }

    @ParameterizedTest
    @CsvSource({"Tea::Pott, Tea::Pot", "Tea::Pott/pour, Tea::Pot/pour", "Tea::Pot/puor, Tea::Pot/pour"})
    void aMissSuggestsANearName(String wrong, String right) {
        Terminal.Outcome outcome = terminal.run("show " + wrong + " --in @lib");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("did you mean \"" + right + "\"?");
    }

    private static String show(String name, Map<String, String> environment, int columns) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(out, true, StandardCharsets.UTF_8);
        Main.run(
                List.of("show", name),
                new Console(InputStream.nullInputStream(), out, err, environment, false, columns));
        return out.toString(StandardCharsets.UTF_8);
    }
}
