package dev.podbind.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever the source has, whatis gets an entry and no word is lost. */
class NameSectionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            NAME | tea - brew it                  | tea - brew it
            NAME | B<tea> -- brew C<it's>         | tea - brew it's
            NAME | tea — crème                    | tea - crème
            Name | tea, pot - brew                | tea - brew;pot - brew
            NOM  | tea - infuser                  | tea - infuser
            NAME | tea                            | tea - manual page for tea
            NAME | tea -                          | tea - manual page for tea
            NAME | tea: brews it                  | tea - brews it
            NAME | tea pot - brew it              | tea - tea pot - brew it
            NAME | Brews it                       | tea - Brews it
            NAME | .tea - brew                    | .tea - brew
            NAME | " tea - indented"              | tea - indented
            NAME | =head1 NEXT                    | tea - manual page for tea
            USE  | Text.                          | tea - manual page for tea
            """)
    void fromPod(String heading, String text, String entries) throws IOException {
        String page =
                Pages.from(folder.resolve("tea.pod"), "=encoding utf8\n\n=head1 " + heading + "\n\n" + text + "\n");

        assertThat(Formatters.whatis(page)).isEqualTo(entries.replace(';', '\n'));
        assertThat(page).containsOnlyOnce(".SH \"" + (heading.equals("USE") ? "NAME" : heading) + "\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =TITLE class Tea;=SUBTITLE A drink | tea - class Tea: A drink
            =TITLE tea;=SUBTITLE A drink       | tea - A drink
            =TITLE Brewing                     | tea - Brewing
            =TITLE Tea::Pot - holds tea        | Tea::Pot - holds tea
            =NAME tea - brew                   | tea - brew
            =NAME Tea::Pot;=TITLE Pots;=SUBTITLE hot | Tea::Pot - Pots: hot
            """)
    void fromRakuDoc(String blocks, String entry) throws IOException {
        String page = Pages.from(
                folder.resolve("tea.rakudoc"), "=begin pod\n" + blocks.replace(';', '\n') + "\n\nText.\n=end pod\n");

        assertThat(Formatters.whatis(page)).isEqualTo(entry);
        assertThat(Formatters.warnings(page)).isEmpty();
    }

    @Test
    void aTitleBesideTheSectionIsKept() throws IOException {
        String page = Pages.from(
                folder.resolve("tea.rakudoc"), "=begin pod\n=TITLE All About Tea\n=NAME tea - brew\n=end pod\n");

        assertThat(Formatters.body(page)).isEqualTo("NAME\n       tea - brew\n\n       All About Tea\n");
    }

    @Test
    void aSummaryWithALinkIsNotRepeated() throws IOException {
        String page =
                Pages.from(folder.resolve("tea.pod"), "=head1 NAME\n\ntea - fill a L<Tea::Pot>\n  with S<hot water>\n");

        assertThat(Formatters.body(page)).isEqualTo("NAME\n       tea - fill a Tea::Pot(3pm) with hot water\n");
    }

    @Test
    void textWithoutAHeadingBecomesTheDescription() throws IOException {
        assertThat(Formatters.body(Pages.from(folder.resolve("lib/Tea/Pot.pm"), "=pod\n\nHolds tea.\n")))
                .isEqualTo("NAME\n       Tea::Pot - manual page for Tea::Pot\n\nDESCRIPTION\n       Holds tea.\n");
    }

    @Test
    void aNameWiderThanALineStaysWholeForWhatis() throws IOException {
        String name = "Tea::" + "Pot::".repeat(20) + "Lid";
        String page = Pages.from(folder.resolve("tea.pod"), "=head1 NAME\n\n" + name + " - fits\n");

        assertThat(Formatters.whatis(page)).isEqualTo(name + " - fits");
        assertThat(Formatters.warnings(page)).isEmpty();
    }
}
