package dev.podbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.testing.Folder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The book is planned from what the readers found, so it agrees with what is printed. */
class PlanTest {
    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=begin comment\n=place file:two.rakudoc\n=end comment",
                "=comment P<file:two.rakudoc>",
                "=begin code :lang<raku>\n=place file:two.rakudoc\n=end code",
                "Write this:\n\n    P<file:two.rakudoc>",
                "=begin input\nV<P<file:two.rakudoc>>\n=end input",
                "Remember: P<file:two.rakudoc>",
                "=item Remember: P<the rule|two.rakudoc>",
                "=place file:./../docs/two.rakudoc"
            })
    void aDocumentIsPrintedOnceWhetherOrNotAnotherReallyPlacesIt(String markup) throws IOException {
        folder.write("docs/one.rakudoc", "=TITLE One\n\n" + markup + "\n");
        folder.write("docs/two.rakudoc", "Hold the lid.\n");

        assertThat(text(Podbind.of(folder.path("docs")))).containsOnlyOnce("Hold the lid.");
    }

    @Test
    void aSectionThatAnotherEntryOfTheManifestPlacesIsNoChapter() throws IOException {
        folder.write("book.toml", "chapters = ['one.rakudoc', 'sections']");
        folder.write("one.rakudoc", "=place file:sections/a.rakudoc\n");
        folder.write("sections/a.rakudoc", "=place file:b.pod\n");
        folder.write("sections/b.pod", "=pod\n\nHold the lid.\n");

        assertThat(text(Podbind.of(folder.root()))).containsOnlyOnce("Hold the lid.");
    }

    @Test
    void documentsThatPlaceEachOtherBothStay() throws IOException {
        folder.write("a.rakudoc", "=TITLE Alpha\n\n=place file:b.rakudoc\n");
        folder.write("b.rakudoc", "=TITLE Beta\n\n=place file:a.rakudoc\n");

        Result result = Podbind.of(folder.root()).each().to(folder.path(".out")).publish();

        assertThat(folder.list(".out")).containsExactly("a.txt", "b.txt");
        assertThat(result.diagnostics()).extracting(Diagnostic::code).containsOnly("cycle");
    }

    @Test
    void anExampleOfAChapterHeadingMakesNoBook() throws IOException {
        folder.write("a.pod", "=pod\n\nFirst.\n");
        folder.write("b.pod", "=pod\n\nSecond.\n\n=begin comment\n\n=head0 *Preface\n\n=end comment\n");

        assertThat(text(Podbind.of(folder.root()))).containsSubsequence("First.", "Second.");
    }

    @Test
    void whatAFileStatesOfItsPageCountsAnywhereInIt() throws IOException {
        String filler = "# " + "code ".repeat(20_000) + "\n";
        folder.write("tool.pl", filler + "# PODNAME: brew\n\n=head1 USE\n\n=for comment manual section: 8\n\nText.\n");

        Podbind.of(folder.path("tool.pl"))
                .option("text.pages", "true")
                .to(folder.path("out"))
                .publish();

        assertThat(folder.list("out")).containsExactly("brew.8");
    }

    @ParameterizedTest
    @CsvSource({
        "testimonial, true",
        "metaphor, true",
        "podcast, true",
        "authority, true",
        "test_synopsis, false",
        "tests, false",
        "stopwords, false",
        "meta, false",
        "apidoc_item, false",
        "Pod::Coverage, false"
    })
    void onlyARegionThatIsKnownToBeForToolsVanishesInSilence(String name, boolean warns) throws IOException {
        Path file = folder.write("a.pod", "=pod\n\nText.\n\n=begin " + name + "\n\nMore.\n\n=end " + name + "\n");

        assertThat(Podbind.of(file).check().diagnostics())
                .extracting(Diagnostic::code)
                .isEqualTo(warns ? List.of("unshown-region") : List.of());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.pod | =pod\\n\\nSee L</No\\nwhere> now. | 3:5-4:7",
                "a.pod | =pod\\n\\n=hed1 Tea | 3:1-3:10",
                "a.rakudoc | See L<#Nowhere> now. | 1:5-1:16",
                "a.rakudoc | Text.\\n\\n=place file:none.txt | 3:1-3:21"
            })
    void aDiagnosticHasTheRangeOfWhatItIsAbout(String name, String text, String range) throws IOException {
        Position at = Podbind.of(folder.write(name, text.replace("\\n", "\n")))
                .check()
                .diagnostics()
                .get(0)
                .position();

        assertThat(at.line() + ":" + at.column() + "-" + at.endLine() + ":" + at.endColumn())
                .isEqualTo(range);
        assertThat(at).isEqualTo(new Position(at.file(), at.line(), at.column()));
    }

    private static String text(Podbind podbind) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(podbind.format("text").to(out).publish().succeeded()).isTrue();
        return out.toString(StandardCharsets.UTF_8);
    }
}
