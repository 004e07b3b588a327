package dev.podbind.man;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a reader sees on a terminal of 80 columns. */
class PageTest {
    @TempDir
    Path folder;

    private String pod(String body, String... options) throws IOException {
        return clean(Pages.from(
                folder.resolve("tea.pod"),
                "=encoding utf8\n\n=head1 NAME\n\ntea - brew\n\n=head1 USE\n\n" + body,
                options));
    }

    private String rakudoc(String body) throws IOException {
        return clean(Pages.from(
                folder.resolve("tea.rakudoc"), "=begin rakudoc\n=head1 USE\n\n" + body + "\n=end rakudoc\n"));
    }

    private static String clean(String page) {
        assertThat(Formatters.warnings(page)).isEmpty();
        return page;
    }

    private static String use(String page) {
        String body = Formatters.body(page);
        return body.substring(body.indexOf("USE\n") + 4).replaceAll("(?m)^ {7}", "");
    }

    @Test
    void codeIsBoldAndFontsComeBackAfterNestedCodes() throws IOException {
        String page = pod(
                "=head2 Use C<one> I<two> always\n\nB<loud I<both> still> calm C<run I<arg>> quiet.\n\n  plain code\n");

        assertThat(Formatters.withFonts(page))
                .contains(
                        "*Use* *one* _*two*_ *always*",
                        "*loud* _*both*_ *still* calm *run* _arg_ quiet.",
                        " plain code");
    }

    @Test
    void listsHangAndTermsThatShareADescriptionStandTogether() throws IOException {
        assertThat(use(pod("""
                =over

                =item --hot

                =item --warm

                Heat it.

                =over

                =item * one

                =item * two

                =back

                More.

                =item -x

                  code first

                =back

                After.
                """))).isEqualTo("""
                --hot
                --warm
                    Heat it.

                    •  one
                    •  two

                    More.

                -x
                        code first

                After.
                """);
    }

    @Test
    void theEndOfAnInputLineNeverWidensASpace() throws IOException {
        assertThat(use(pod("Tea (hot.) e.g. so. ".repeat(40)))).doesNotContain("  ");
    }

    @Test
    void codeGivesUpItsIndentToFitAndIsWrappedOnlyOnRequest() throws IOException {
        String fits = "x".repeat(72);
        String tooWide = "word ".repeat(20).strip();

        assertThat(use(pod("  " + fits))).isEqualTo(" " + fits + "\n");
        assertThat(use(pod("  " + tooWide))).isEqualTo("    " + tooWide + "\n");
        assertThat(Formatters.body(pod("  " + tooWide, "man.wrap-code", "true")).lines())
                .allMatch(line -> line.length() <= 80)
                .anyMatch(line -> line.contains("↪"));
    }

    @Test
    void aUrlStaysInOnePieceIfItFitsALineAndElseBreaksWithoutAHyphen() throws IOException {
        String fits = "https://example.org/" + "abcd/".repeat(8);
        String tooWide = "https://example.org/" + "abcd/".repeat(30) + "x".repeat(100);
        String page = pod("For all about tea and its kinds see L<this|" + fits + ">, and L<" + tooWide + ">.");

        assertThat(use(page)).contains("<" + fits + ">,");
        for (int width : List.of(78, 40)) {
            assertThat(Formatters.body(page, width).replaceAll("\\s", "")).contains(tooWide);
        }
        assertThat(use(page).lines()).allMatch(line -> line.length() <= 71);
    }

    @Test
    void otherPagesAreNamedWithTheirSections() throws IOException {
        String page =
                pod("L<Tea::Pot>, L<Tea::Pot/pour>, L<crontab(5)>, L<perlop>(1), L<this|perlre> and L<that|perlre>.");

        assertThat(Formatters.withFonts(page))
                .contains(
                        "*Tea::Pot*(3pm), \"pour\" in *Tea::Pot*(3pm), *crontab*(5), *perlop*(1), this <*perlre*(1)> and that.");
    }

    @Test
    void notesGatherInASectionOfTheirOwn() throws IOException {
        assertThat(use(rakudoc("HotN<Not scalding.> teaN<Or B<cocoa>.>."))).isEqualTo("""
                Hot[1] tea[2].

                NOTES
                [1] Not scalding.

                [2] Or cocoa.
                """);
        assertThat(use(rakudoc("TeaN<Hot.>\n\n=head1 NOTES\n\nOwn."))).contains("NOTES\nOwn.\n\nFOOTNOTES\n[1] Hot.");
    }

    @Test
    void stylesThatATerminalLacksAreSpeltOut() throws IOException {
        assertThat(use(rakudoc("10H<3>, xH<n+1>, COJ<2>, O<old> new"))).isEqualTo("10^3, x^(n+1), CO_2, [-old-] new\n");
    }

    @Test
    void regionsForManPassThroughAndAskForTbl() throws IOException {
        String page = pod(
                "=for roff .ds Tx tea\n\nText.\n\n=begin man\n\n.TS\nl.\n\\*(Tx\n.TE\n\n=end man\n\n=for html <b>no</b>\n");

        assertThat(page).startsWith("'\\\" t\n");
        assertThat(use(page)).isEqualTo("Text.\n\ntea\n");
    }

    @Test
    void aTableTakesItsWidthsFromItsCells() throws IOException {
        assertThat(use(rakudoc("""
                =begin table
                =row :header
                =for cell :column-span(2)
                A header wider than both
                =row
                =cell a
                =cell 1
                =end table
                """))).isEqualTo("""
                ──────────────────────────
                A header wider than both
                ──────────────────────────
                a             1
                ──────────────────────────
                """);
    }

    @Test
    void aTableThatWrapsFollowsTheWidthOfTheTerminal() {
        String prose = "tea and cake ".repeat(12).strip();
        String page = clean(Pages.of(Pages.table(1, List.of(List.of("Key", "Meaning"), List.of("a", prose)))));

        assertThat(Formatters.body(page, 58).lines()).allMatch(line -> line.length() <= 59);
        assertThat(Formatters.body(page, 78).lines())
                .allMatch(line -> line.length() <= 79)
                .anyMatch(line -> line.length() > 70);
        assertThat(Formatters.body(page, 300)).contains(prose);
    }

    @Test
    void aLongTableHasNoGapsOnATerminal() {
        String page = clean(Pages.of(Pages.table(
                0,
                Collections.nCopies(200, List.of("a", "tea and cake ".repeat(8).strip())))));

        assertThat(Formatters.body(page)).doesNotContain("\n\n");
    }

    @Test
    void aTableTooWideForAGridBecomesAListOfItsRows() {
        List<String> headers =
                IntStream.range(0, 9).mapToObj(i -> "Heading" + i).toList();
        String page = clean(Pages.of(Pages.table(1, List.of(headers, Collections.nCopies(9, "x")))));

        assertThat(Formatters.body(page))
                .startsWith("X\n       •   Heading0: x\n           Heading1: x\n")
                .endsWith("Heading8: x\n");
    }
}
