package dev.podbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.plan.project.Project;
import dev.podbind.internal.plan.project.ProjectReader;
import dev.podbind.testing.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text as the authors of real checkouts write it, and documentation that lies where a search does not first look. */
class CheckoutTextTest {
    private static final String META =
            "{\"name\": \"Tea\", \"provides\": {\"Tea\": \"./src/tea.rakumod\", \"Tea::CLI\": \"lib/Tea/CLI.rakumod\"}}";
    private static final String MODULE = "unit module Tea;\n\n#| Brews a pot.\nsub brew is export { }\n";

    private Folder folder;
    private List<String> said = List.of();

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    /** Returns the names of the manual pages of a checkout with these files. */
    private List<String> pages(String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            folder.write("tea/" + namesAndTexts[i], namesAndTexts[i + 1]);
        }
        said = folder.said(Podbind.of(folder.path("tea"))
                .option("text.pages", "true")
                .to(folder.path("out"))
                .publish());
        return folder.list("out");
    }

    private static String pod(String name) {
        return "=head1 NAME\n\n" + name + " - tea\n\n=cut\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.rakudoc", "docs/README.pod6", "src/README.rakudoc"})
    void aReadmeIsTheTextOfTheMainModule(String readme) throws IOException {
        assertThat(pages(
                        "META6.json",
                        META,
                        "src/tea.rakumod",
                        MODULE,
                        readme,
                        "=begin pod\n=head1 USE\n\nWarm the pot.\n=end pod\n"))
                .containsExactly("Tea.3raku");
        assertThat(folder.read("out/Tea.3raku")).containsSubsequence("Warm the pot.", "Brews a pot.");
    }

    @Test
    void aReadmeFindsTheOnlyModuleWithoutMetadataAndIsNotRepeated() throws IOException {
        String text = "=begin pod\nWarm the pot before the leaves go in.\n=end pod\n";

        assertThat(pages("lib/Tea.rakumod", text + MODULE, "README.rakudoc", text))
                .containsExactly("Tea.3raku");
        assertThat(folder.read("out/Tea.3raku")).containsOnlyOnce("Warm the pot");
    }

    @Test
    void aScriptTakesItsUsageFromTheModuleThatItUses() throws IOException {
        assertThat(pages(
                        "META6.json", META,
                        "bin/tea", "use v6.d;\nuse Other;\nuse Tea::CLI:ver<1>;\n",
                        "bin/plain", "use Other;\n",
                        "lib/Tea/CLI.rakumod", "multi MAIN('brew', Int :$minutes) is export { }\n"))
                .containsExactly("tea.1");
        assertThat(folder.read("out/tea.1")).contains("brew", "--minutes");
    }

    @Test
    void podUnderAnotherSuffixIsPublishedOrWarnedOf() throws IOException {
        assertThat(pages(
                        "lib/Tea.pm", pod("Tea"),
                        "lib/Tea.xs", pod("Tea"),
                        "lib/Tea/Fast.xs", pod("Tea::Fast"),
                        "lib/Tea/Types.pm.PL", pod("Tea::Types"),
                        "lib/Tea/Old.pm.orig", pod("Tea::Old"),
                        "lib/Tea/notes.c", "=head1 INTERNALS\n\nText.\n"))
                .containsExactly("Tea.3pm", "Tea::Fast.3pm", "Tea::Types.3pm");
        assertThat(said).singleElement().asString().contains("notes.c", "nor a NAME section");
    }

    @Test
    void theFunctionsOfPdlGetTheirHeadingsAndNoCode() throws IOException {
        assertThat(pages("lib/Tea/Ops.pd", """
                pp_addpm({At => 'Top'}, <<'END');
                =head1 NAME

                Tea::Ops - operators
                END
                pp_def('steep',
                  Pars => 'a(n); [o]b();',
                  Doc => << '+END-doc',
                =for ref

                Steeps leaves.
                +END-doc
                  Code => 'hidden();',
                  BadDoc => 'Bad leaves aren\\'t steeped.');
                pp_def("pour$_", Doc => "Pours $_.") for 1, 2;
                """)).containsExactly("Tea::Ops.3pm");
        assertThat(folder.read("out/Tea::Ops.3pm"))
                .containsSubsequence(
                        "operators", "FUNCTIONS", "steep", "(a(n); [o]b())", "Steeps leaves.", "aren't steeped")
                .doesNotContain("hidden", "END", "Pours");
        assertThat(said).singleElement().asString().contains("computes is left out, in 1 place");
    }

    @Test
    void makefilesGiveSectionsAndLeaveHelpersOut() throws IOException {
        assertThat(pages(
                        "Makefile.am", """
                        dist_man_MANS = doc/tearc.5 \\
                          sift.8
                        noinst_SCRIPTS = helper sift
                        tea-intro.7: $(srcdir)/doc/intro.pod style.pod
                        # brew.6 is gone
                        """,
                        "api/Makefile", "%.3: %.pod\n",
                        "api/fill.pod", pod("fill"),
                        "brew.pod", pod("brew"),
                        "doc/intro.pod", pod("intro"),
                        "doc/tearc.pod", pod("tearc"),
                        "helper.in", "#!/usr/bin/perl\n\n" + pod("helper"),
                        "sift.pl", pod("sift")))
                .containsExactly("brew.1", "fill.3", "sift.8", "tea-intro.7", "tearc.5");
    }

    @Test
    void distIniIsReadAsDistZillaReadsIt() throws IOException {
        assertThat(
                        pages(
                                "dist.ini", "name = Tea\n[ExecDir / Scripts]\ndir = ./tools\n",
                                "tools/brew",
                                        "#!perl\npackage brew;\n{\n  # ABSTRACT: makes a pot\n}\n\n=head1 USE\n\n  # PODNAME: example\n"))
                .containsExactly("brew.1");
        assertThat(folder.read("out/brew.1")).contains("makes a pot");
    }

    @ParameterizedTest
    @CsvSource({
        "gpl_1, GPL-1.0",
        "Mozilla_2_0, MPL-2.0",
        "apache_1_1, Apache-1.1",
        "CC0_1_0, CC0-1.0",
        "zlib, Zlib",
        "artistic2, Artistic-2.0",
        "GPL-3.0-or-later, GPL-3.0-or-later",
        "Perl_5, the same terms as Perl"
    })
    void aLicenceIsSpeltForReaders(String written, String shown) throws IOException {
        folder.write("dist.ini", "name = Tea\nauthors = The Tea Room\nlicense = " + written + "\n");
        Project project = ProjectReader.of(folder.root(), new FileAccess(), fault -> {});

        assertThat(project.rights()).isEqualTo("Licensed under " + shown + ".");
        assertThat(project.authors()).containsExactly("The Tea Room");
    }

    @Test
    void theModuleThatGivesTheVersionIsTheMainOneIfNoneHasTheProjectsName() throws IOException {
        folder.write("Makefile.PL", "WriteMakefile(NAME => 'libtea::perl', VERSION_FROM => 'lib/Pot.pm');");
        folder.write("lib/Pot.pm", pod("Pot"));
        assertThat(ProjectReader.of(folder.root(), new FileAccess(), fault -> {})
                        .mainModule())
                .isEqualTo("Pot");

        folder.write("lib/libtea/perl.pm", pod("libtea::perl"));
        assertThat(ProjectReader.of(folder.root(), new FileAccess(), fault -> {})
                        .mainModule())
                .isEqualTo("libtea::perl");
    }

    @Test
    void aHeadingThatNamesTheModuleIsItsTitleOnce() throws IOException {
        pages(
                "lib/Tea/Do.rakumod",
                "=head1 Tea::Do\n\n#| Does it.\nunit module Tea::Do;\n\n#| Brews.\nsub brew is export { }\n");

        assertThat(folder.read("out/Tea::Do.3raku").lines())
                .filteredOn(line -> line.matches("\\s*h\\d.*"))
                .singleElement()
                .asString()
                .contains("brew");
    }

    @Test
    void aTextRegionThatStandsAloneIsShown() throws IOException {
        pages("tea.pod", "=head1 USE\n\n=begin text\n\n  [pot] -> [cup]\n\n=end text\n");

        assertThat(folder.read("out/tea.1")).contains("[pot] -> [cup]");
        assertThat(said).isEmpty();
    }

    @Test
    void aPicturesNameMayHoldSpaces() throws IOException {
        pages(
                "blue pot.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>",
                "tea.rakudoc", "P<A pot|file:blue pot.svg>\n\n=place file:blue pot.svg :alt<A lid>\n");

        assertThat(folder.read("out/tea.1")).contains("A pot", "A lid").doesNotContain("xmlns", ":alt");
        assertThat(said).isEmpty();
    }

    @Test
    void aDocumentMaySilenceItsOwnWarningsButNoErrors() throws IOException {
        pages("a.rakudoc", "=document :!error\n\nY<a> L<#nowhere> E<nothing>\n", "b.rakudoc", "Y<b>\n");

        assertThat(said).hasSize(2);
        assertThat(said.get(0)).contains("a.rakudoc", "error");
        assertThat(said.get(1)).contains("b.rakudoc", "warning");
    }
}
