package dev.podbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.run.StarterBook;
import dev.podbind.testing.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checkouts with no configuration: what they say about themselves, and which of their files are published in which order. */
class ProjectsTest {
    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    private void write(String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            folder.write("tea/" + namesAndTexts[i], namesAndTexts[i + 1]);
        }
    }

    private void pages(String... files) throws IOException {
        for (String file : files) {
            write(file, "#!/usr/bin/perl\n\n=pod\n\nText of " + file + ".\n");
        }
    }

    private Podbind checkout() {
        return Podbind.of(folder.path("tea")).to(folder.path("out"));
    }

    /** Returns the lines of the contents. */
    private List<String> contents(Podbind podbind) throws IOException {
        Result result = podbind.option("contents-depth", "1").publish();
        assertThat(folder.said(result)).isEmpty();
        return Files.readAllLines(result.outputs().get(0)).stream()
                .dropWhile(line -> !line.equals("contents"))
                .skip(1)
                .takeWhile(line -> line.startsWith("  "))
                .map(line -> line.substring(2))
                .toList();
    }

    private List<String> manPages() throws IOException {
        checkout().option("text.pages", "true").publish();
        return folder.list("out");
    }

    @Test
    void aDistributionOpensWithItsMainModuleAndLeavesOutWhatItDoesNotInstall() throws IOException {
        write(
                "dist.ini",
                "name = Tea-Pot ; a comment\nauthor = The Tea Room <tea@example.org>\n[ExecDir]\ndir = run\n",
                "lib/Tea/Pot/Manual.pod",
                "=over\n\n=item L<Tea::Pot::Manual::Water>\n\n=back\n");
        pages(
                "lib/Cake.pm",
                "lib/Tea/Pot.pm",
                "lib/Tea/Pot/_Seal.pm",
                "lib/Tea/Pot/Lid.pm",
                "lib/Tea/Pot/Lid/Knob.pm",
                "lib/Tea/Pot/Manual/FAQ.pod",
                "lib/Tea/Pot/Manual/Leaves.pod",
                "lib/Tea/Pot/Manual/Tutorial.pod",
                "lib/Tea/Pot/Manual/Water.pod",
                "run/brew",
                "README.pod",
                "tools/release.pl",
                "t/lib/Helper.pm",
                "benchmarks/fast.pl",
                "share/skel/App.pm");

        assertThat(contents(checkout()))
                .containsExactly(
                        "1 Tea::Pot",
                        "I Guides",
                        "  2 Tea::Pot::Manual",
                        "    3 Tea::Pot::Manual::Water",
                        "    4 Tea::Pot::Manual::Tutorial",
                        "    5 Tea::Pot::Manual::Leaves",
                        "    6 Tea::Pot::Manual::FAQ",
                        "II Commands",
                        "  7 brew",
                        "III Reference",
                        "  8 Tea::Pot::Lid",
                        "    9 Tea::Pot::Lid::Knob",
                        "  10 Tea::Pot::_Seal",
                        "  11 Cake");
        assertThat(folder.read("out/tea.txt")).startsWith("title page: Tea::Pot [The Tea Room]");
    }

    @Test
    void initWritesAManifestThatGivesTheSameBook() throws IOException {
        write(
                "META.json",
                "{\"name\": \"Tea\", \"version\": 1.10, \"abstract\": \"a \\\"hot\\\" drink\", \"author\": [\"The Café\"]}");
        pages("lib/Tea.pm", "lib/Tea/Guide.pod", "lib/Tea/A.pm", "lib/Tea/B.pm", "lib/Tea/C.pm", "bin/brew");
        checkout().publish();
        String guessed = folder.read("out/tea.txt");

        StarterBook.write(folder.path("tea"), fault -> {});
        Files.delete(folder.path("tea/META.json"));
        Files.delete(folder.path("out/tea.txt"));
        checkout().publish();

        assertThat(folder.read("tea/book.toml")).contains("The Café", "version = \"1.10\"", "title = \"Commands\"");
        // Only the metadata gave the main module a summary.
        assertThat(folder.read("out/tea.txt"))
                .isEqualTo(guessed.replaceFirst("(chapter .*Tea) / a \"hot\" drink", "$1"));
    }

    @Test
    void theManifestAndFlagsOverrideEachGuess() throws IOException {
        write(
                "META.yml",
                "name: Tea\nabstract: a drink\nauthor:\n  - The Tea Room\n",
                "book.toml",
                "subtitle = \"\"\nchapters = [\".\"]\n");
        pages("lib/Tea.pm", "lib/Cake.pm", "tools/release.pl");

        assertThat(contents(checkout().option("authors", "The Pottery")))
                .containsExactly("1 Cake", "2 Tea", "3 release");
        assertThat(folder.read("out/tea.txt")).startsWith("title page: Tea [The Pottery]");
    }

    @Test
    void brokenMetadataWarnsAndTheNextFileIsRead() throws IOException {
        write(
                "META6.json",
                "[".repeat(200),
                "dist.ini",
                "name = Wrong\nnonsense\n",
                "META.json",
                "{\n\"name\": \"Wrong\"\n\"version\": 2}",
                "META.yml",
                " ".repeat((1 << 20) + 1),
                "Makefile.PL",
                "WriteMakefile(NAME => 'Tea');");
        pages("lib/Tea.pm", "lib/Cake.pm");

        Result result = checkout().publish();

        assertThat(folder.said(result))
                .allMatch(line -> line.contains("warning: this file is passed over") && line.endsWith("[bad-metadata]"))
                .map(line -> line.substring(0, line.indexOf(": ")))
                .containsExactly("tea/META.json:3:1", "tea/META.yml", "tea/META6.json", "tea/dist.ini:2:1");
        assertThat(folder.read("out/tea.txt")).startsWith("title page: Tea ");
    }

    @Test
    void aBookIncludesEachSectionOnceAndItsReferencesCrossChapters() throws IOException {
        write(
                "book.conf",
                "[book]\ntitle=On Tea\n",
                "outline.pod",
                "=head1 Plan\n",
                "sections/chapter_00.pod",
                "=head0 *Preface\n\nSee L<boiling>.\n",
                "sections/chapter_01.pod",
                "=head0 Water\n\nL<boiling>\n\nL<thanks>\n\nL<thanks>\n",
                "sections/appendix_a.pod",
                "=head0 Times\n",
                "sections/a_kettle.pod",
                "=head1 The kettle\n\nZ<boiling>\n\nBoil it.\n",
                "sections/thanks.pod",
                "Thank you.\n");

        assertThat(contents(checkout())).map(String::strip).containsExactly("Preface", "1 Water", "A Times");
        assertThat(folder.read("out/tea.txt"))
                .containsOnlyOnce("Boil it.")
                .containsOnlyOnce("Thank you.")
                .contains("See [The kettle](#water-boiling).");
        assertThat(manPages()).contains("chapter_00.1").doesNotContain("a_kettle.1");
        assertThat(folder.read("out/chapter_00.1")).contains("See \"The kettle\".");
    }

    @Test
    void chaptersWithoutNumbersComeAsTheMakefileListsThem() throws IOException {
        write(
                "Makefile",
                "CHAPTERS = \\\n\tsrc/water.pod \\\n\tsrc/cups.pod\n",
                "src/cups.pod",
                "=head0 Cups\n",
                "src/water.pod",
                "=head0 Water\n");

        assertThat(contents(checkout())).containsExactly("1 Water", "2 Cups");
    }

    @Test
    void aPlacedDocumentIsNoChapterAndALoneHeadingIsATitle() throws IOException {
        write(
                "a.rakudoc",
                "=TITLE A\n\n=place file:parts/b.rakudoc\n\n=begin code\n=place file:c.rakudoc\n=end code\n",
                "parts/b.rakudoc",
                "Placed.\n",
                "c.rakudoc",
                "=head1 Getting started\n\nText.\n");

        assertThat(contents(checkout())).containsExactly("1 A", "2 Getting started");
        assertThat(folder.read("out/tea.txt")).containsOnlyOnce("Placed.");
    }

    @Test
    void foldersBecomePartsAndOneNameMayBeInTwoSections() throws IOException {
        pages(
                "man1/fill.pod",
                "man1/pour.pod",
                "man5/cups.pod",
                "02_more-help/b.pod",
                "02_more-help/intro.pod",
                "top.pod");
        write(
                "man5/fill.pod",
                "=head1 NAME\n\nfill, tea_rc - settings\n\n=head1 KEYS\n\n=head2 heat(), cool()\n\nL<fill(5)/cool> L<tea_rc(5)/KEYS> L<fill(1)>\n");

        assertThat(contents(checkout()))
                .containsExactly(
                        "1 top",
                        "I Commands",
                        "  2 fill",
                        "  3 pour",
                        "II File formats",
                        "  4 cups",
                        "  5 fill, tea_rc",
                        "III More help",
                        "  6 intro",
                        "  7 b");
        assertThat(folder.read("out/tea.txt"))
                .contains("(#fill-tea-rc-heat-cool)", "(#fill-tea-rc-keys)", "[fill(1)](#fill)");
    }

    @Test
    void aLongListOfNamesOpensTheTextUnderAShortTitle() throws IOException {
        write(
                "fill.pod",
                "=head1 NAME\n\ntea_new, tea_free,\n\n=for comment x\n\ntea_fill, tea_empty, tea_heat\n\n- work the pot\n",
                "pour.pod",
                "=pod\n\nL<tea_heat>\n");

        assertThat(contents(checkout())).startsWith("1 fill", "2 pour");
        assertThat(folder.read("out/tea.txt"))
                .contains(
                        "fill / work the pot", "tea_new, tea_free, tea_fill, tea_empty, tea_heat", "[tea_heat](#fill)");
    }

    @Test
    void pagesAreNamedByWhatTheyAndTheirBuildSay() throws IOException {
        pages(
                "doc/brewd.pod",
                "doc/brewrc.5.pod",
                "doc/brew-1.2.pod",
                "steep.sh",
                "strain",
                "wrap.in",
                "tests/run.sh",
                "tools/release",
                "strain.orig");
        write(
                "configure.ac",
                "AC_INIT([brew], [1.2])\n",
                "doc/Makefile.am",
                "man_MANS = brewd.8\n",
                "steep.sh",
                ": <<=cut\n=head1 USE\n=cut\n",
                "strain",
                "#!/bin/sh\n# =head1 NAME\n",
                "wrap.in",
                "#!@PERL@\n\n=head1 USE\n",
                "plain",
                "#!/bin/sh\nx=1\n",
                "doc/a.pod",
                "=head1 NAME\n\na(7) - about\n",
                "doc/b.pod",
                "=for comment manual section: 6\n\nB.\n",
                "doc/c.pod",
                "=head1 SYNOPSIS\n\n #include <c.h>\n",
                "doc/d.pod",
                "# PODNAME: Tea::D\n\n=pod\n\nD.\n",
                "doc/e.pod",
                "# PODNAME: ../../e\n\n=pod\n\nE.\n");

        assertThat(manPages())
                .containsExactlyInAnyOrder(
                        "brewd.8",
                        "brewrc.5",
                        "brew-1.2.1",
                        "steep.sh.1",
                        "strain.1",
                        "wrap.1",
                        "a.7",
                        "b.6",
                        "c.3",
                        "Tea::D.3pm",
                        "e.1");
    }

    @Test
    void aTemplateWithPartsToFillInIsSkippedWithAWarning() throws IOException {
        write(
                "a.podin",
                "=head1 USE\n\n#include options\n",
                "b.pod.in",
                "=head1 USE\n\nText.\n",
                "c.pod",
                "=pod\n\nText.\n");

        assertThat(folder.said(checkout().option("text.pages", "true").publish()))
                .singleElement()
                .asString()
                .startsWith("tea/a.podin: warning: this is a template");
        assertThat(folder.list("out")).containsExactly("b.1", "c.1");
    }

    @Test
    void aRakuModuleAndItsPageInDocAreOnePageWithTheSummaryOfItsDeclaration() throws IOException {
        write(
                "META6.json",
                "{\n\t\"name\": \"Tea\",\n\t\"description\": \"A drink\",\n\t\"provides\": {\"Tea::Mug\": \"src/mug.rakumod\"}\n}",
                "doc/Tea-Pot.rakudoc",
                "=head1 USE\n\nPour.\n",
                "lib/Tea/Pot.rakumod",
                "#| Holds C<tea>, e.g. sencha. It is round.\nunit class Tea::Pot;\n",
                "lib/Tea/Cup.rakumod",
                "#| Thrown\nclass X::Tea::Cup {}\n#| Holds a sip\nclass Tea::Cup {}\n",
                "src/mug.rakumod",
                "=begin pod\nBig.\n=end pod\n",
                "lib/Tea.rakumod",
                "=begin pod\nHot.\n=end pod\n",
                "Build.pm6",
                "#| Builds\nunit class Build;\n");

        assertThat(manPages()).containsExactly("Tea.3raku", "Tea::Cup.3raku", "Tea::Mug.3raku", "Tea::Pot.3raku");
        checkout().publish();
        assertThat(folder.read("out/tea.txt"))
                .contains(
                        "Tea / A drink\n",
                        "Tea::Pot / Holds tea, e.g. sencha\n",
                        "Tea::Cup / Holds a sip\n",
                        "Pour.",
                        "It is round.");
    }

    @Test
    void weaverIniAddsCommands() throws IOException {
        write(
                "dist.ini",
                "name = Tea\n",
                "weaver.ini",
                "[Collect / LEAVES]\ncommand = leaf\n",
                "lib/Tea.pm",
                "=leaf sencha\n\nGreen.\n");

        assertThat(folder.said(checkout().publish())).isEmpty();
        assertThat(folder.read("out/Tea.txt")).contains("h1 #leaves: LEAVES\nh2 #sencha: sencha\n");
    }
}
