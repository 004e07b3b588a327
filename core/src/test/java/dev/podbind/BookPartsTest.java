package dev.podbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.testing.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookPartsTest {
    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    private String publish(String manifest) throws IOException {
        Result result = Podbind.of(folder.write("book.toml", "title = 'Tea'\n" + manifest))
                .to(folder.path("out"))
                .publish();
        assertThat(folder.said(result)).isEmpty();
        return folder.read("out/tea.txt");
    }

    @Test
    void thePartsComeInTheirOrderWithTheirOwnKindsOfNumber() throws IOException {
        folder.write("thanks.rakudoc", "For the night shift.\n");
        folder.write("why.rakudoc", "=TITLE Preface\n\n=head1 Why\n");
        folder.write("one.rakudoc", "=TITLE Brewing\n\n=head1 Warming\n\n=head3 Rinsing\n\n=head1 Pouring\n");
        folder.write("codes.rakudoc", "=TITLE Errors\n\n=head1 Codes\n\nL<See|one.*#Warming>\n");
        folder.write("end.rakudoc", "=TITLE Colophon\n");

        assertThat(publish("""
                publisher = "Leaf Press"
                version = "2.1"
                identifier = "urn:isbn:9780000000002"
                number-depth = 3
                back = ["end.rakudoc"]
                appendices = ["codes.rakudoc"]
                front = ["why.rakudoc"]
                dedication = "thanks.rakudoc"
                [[part]]
                title = "All"
                chapters = ["*.rakudoc"]
                """)).isEqualTo("""
                title page: Tea []
                contents
                  Preface
                    Why
                  I All
                    1 Brewing
                      1.1 Warming
                      1.2 Pouring
                  A Errors
                    A.1 Codes
                  Colophon
                chapter #imprint: Imprint
                {italic|Tea}
                Leaf Press
                Version 2.1
                ISBN 9780000000002
                chapter #dedication: Dedication
                For the night shift.
                chapter #preface: Preface
                h1 #preface-why: Why
                part I: All
                chapter #brewing: Brewing
                h1 #brewing-warming: 1.1 Warming
                h3 at depth 2 #brewing-rinsing: 1.1.1 Rinsing
                h1 #brewing-pouring: 1.2 Pouring
                chapter #errors: Errors
                h1 #errors-codes: A.1 Codes
                [See](#brewing-warming)
                chapter #colophon: Colophon
                """);
    }

    @Test
    void aNumberCarriesItsChaptersUnlessItsFormOrPrefixIsTheAuthors() throws IOException {
        folder.write("a.rakudoc", "=TITLE A\n");
        folder.write("b.rakudoc", """
                =TITLE B
                =numhead Cups

                See A<CUPS>.

                =for numtable :caption<Cups> :numalias<CUPS>
                small | 90

                =for numformula :form<Equation %N>
                x

                =counter code :prefix<head>
                =numcode say 1
                =numitem An item
                """);

        assertThat(publish(""))
                .contains(
                        ": 2.1. Cups",
                        "[Table~2.1]",
                        "figure: Table 2.1. Cups",
                        "figure: Equation 1\n",
                        "figure: Code 1.1\n",
                        "  1.:\n");
        assertThat(publish("number-depth = 0")).contains(": 1. Cups", "[Table~1]", "contents\n  A\n");
    }

    @Test
    void aCallOutHoldsAnyMarkupAndIsTitledInTheBooksLanguage() throws IOException {
        folder.write(
                "a.rakudoc",
                "=begin Warning\nB<Heiß>\n\n=item Tuch\n=end Warning\n\n=for Tip :caption<Schnell>\nKalt.\n");

        assertThat(publish("language = 'de'")).contains("""
                callout WARNING Warnung
                  {bold|Heiß}
                  bullets 3
                    •:
                      Tuch
                """, "callout TIP Schnell\n  Kalt.\n");
    }

    @Test
    void aCallOutIsARegionOfAnyPodButNotABareFor() throws IOException {
        folder.write(
                "a.pod", "=begin warning Hot\n\nB<Mind>\n\n=end warning\n\n=for :tip Cool.\n\n=for note Ask Bo.\n");
        Podbind.of(folder.path("a.pod")).to(folder.path("out")).publish();

        assertThat(folder.read("out/a.txt"))
                .contains("callout WARNING Hot\n  {bold|Mind}\n", "callout TIP Tip\n  Cool.\n")
                .doesNotContain("Ask");
    }

    @Test
    void anImprintAndADedicationMakeNoManualPage() throws IOException {
        for (String name : List.of("imprint", "thanks", "tool")) {
            folder.write(name + ".pod", "=pod\n\nText.\n");
        }
        Path manifest =
                folder.write("book.toml", "imprint = 'imprint.pod'\ndedication = 'thanks.pod'\ntext.pages = true\n");

        Podbind.of(manifest).to(folder.path("out")).publish();

        assertThat(folder.list("out")).containsExactly("tool.1");
    }
}
