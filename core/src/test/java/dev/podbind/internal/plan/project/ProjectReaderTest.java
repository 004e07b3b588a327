package dev.podbind.internal.plan.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Diagnostic;
import dev.podbind.internal.files.FileAccess;
import dev.podbind.internal.options.OptionValues;
import dev.podbind.internal.plan.Plan;
import dev.podbind.internal.plan.Planner;
import dev.podbind.internal.plan.find.Finder;
import dev.podbind.internal.read.Documents;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.testing.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProjectReaderTest {
    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of(
                        "META.json",
                        """
                        {"prereqs": {"name": {"version": "9"}}, "name": "Tea-Pot", "version": 1.10, "abstract": "unknown",
                         "author": ["Caf\\u00e9 Tea <a@example.org>", "The Pottery (b@example.org)"], "license": ["perl_5"]}""",
                        "Tea::Pot|1.10|holds tea|[Café Tea, The Pottery]|Licensed under the same terms as Perl.|[]"),
                Arguments.of(
                        "META.yml",
                        "--- #YAML:1.0\nname: Tea-Pot\nx: &a [1]\ny: *a\nabstract: 'it''s hot'\nversion: ~\nlicense: mit\n",
                        "Tea::Pot|0.3|it's hot|[]|Licensed under MIT.|[]"),
                Arguments.of(
                        "dist.ini",
                        "name = pots\nmain_module = lib/Tea/Pot.pm\ncopyright_holder = The Tea Room\ncopyright_year = 2026\n[Other]\nversion = 7\n",
                        "pots|0.3|holds tea|[]|© 2026 The Tea Room.|[]"),
                Arguments.of("Makefile.PL", """
                        # NAME => 'Wrong',
                        WriteMakefile('NAME' => "Tea::Pot", VERSION => "$v", ABSTRACT => 'half' . $rest,
                          AUTHOR => q{The Tea Room <a@example.org>}, EXE_FILES => [qw(tools/a b), "c$suffix"]);""", "Tea::Pot|0.3|holds tea|[The Tea Room]||[tools/a, b, c]"),
                Arguments.of(
                        "Build.PL",
                        "Module::Build->new(module_name => 'Tea::Pot', dist_version => '2', dist_author => ['A Room', 'B Room'], script_files => 'run');",
                        "Tea::Pot|2|holds tea|[A Room, B Room]||[run]"),
                Arguments.of("configure.ac", "AC_INIT([tea pot], [1.2.3], [a@example.org])\n", "tea pot|1.2.3||[]||[]"),
                Arguments.of(
                        "meson.build",
                        "project('tea', 'c',\n  meson_version: '>=1', version: '0.9')\n",
                        "tea|0.9||[]||[]"),
                Arguments.of(
                        "CMakeLists.txt",
                        "cmake_minimum_required(VERSION 3.21)\nproject(Tea VERSION 4.1 LANGUAGES C)\n",
                        "Tea|4.1||[]||[]"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void eachKindOfFileIsReadAsDataAndTheMainModuleFillsTheGaps(
            String name, String text, String expected, @TempDir Path root) throws IOException {
        Folder folder = new Folder(root);
        folder.write(name, text);
        folder.write(
                "lib/Tea/Pot.pm",
                "package Tea::Pot;\nour $VERSION = '0.3';\n\n=head1 NAME\n\nTea::Pot - holds I<tea>\n\n=cut\n");
        List<Diagnostic> faults = new ArrayList<>();

        FileAccess files = new FileAccess();
        Finder found = new Finder(
                List.of(folder.path("lib")), null, files, new OptionValues(List.of(), files, faults::add), faults::add);
        Project project = found.project();
        Plan plan = new Planner(
                        found, new Documents(ReadOptions.USUAL, InputStream.nullInputStream()), files, faults::add)
                .plan();

        assertThat(faults).isEmpty();
        assertThat(String.join(
                        "|",
                        project.title(),
                        project.version(),
                        plan.summary(),
                        project.authors().toString(),
                        project.rights(),
                        project.scripts().toString()))
                .isEqualTo(expected);
    }

    @Test
    void metadataThatLinksOutOfTheProjectIsNotRead(@TempDir Path root) throws IOException {
        Folder folder = new Folder(root);
        Files.createDirectory(folder.path("tea"));
        Files.createSymbolicLink(folder.path("tea/META.yml"), folder.write("other.yml", "name: Other\n"));
        List<Diagnostic> faults = new ArrayList<>();

        assertThat(ProjectReader.of(folder.path("tea"), new FileAccess(), faults::add)
                        .name())
                .isEmpty();
        assertThat(faults).singleElement().asString().contains("outside", "bad-metadata");
    }
}
