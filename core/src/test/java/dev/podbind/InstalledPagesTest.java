package dev.podbind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.podbind.testing.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A checkout's manual pages are named as its own build names them. */
class InstalledPagesTest {
    private Folder folder;

    @BeforeEach
    void makeFolder(@TempDir Path root) {
        folder = new Folder(root);
    }

    @Test
    void asMakeMakerFindsThem() throws IOException, InterruptedException {
        folder.write("tea/Makefile.PL", """
                use ExtUtils::MakeMaker;
                WriteMakefile(NAME => 'Digest::Tea', VERSION => 1, EXE_FILES => ['bin/brew', 'tools/pour.pl']);
                """);
        compare(
                "perl Makefile.PL && make",
                "Tea.pm",
                "Intro.pod",
                "Tea/Pot.pm",
                "lib/Cake.pm",
                "bin/brew",
                "tools/pour.pl");
    }

    @Test
    void asMakeMakerIsTold() throws IOException, InterruptedException {
        folder.write("tea/Makefile.PL", """
                use ExtUtils::MakeMaker;
                WriteMakefile(NAME => 'Digest::Tea', VERSION => 1,
                    MAN1PODS => {'text/usage.pod' => '$(INST_MAN1DIR)/brew.$(MAN1EXT)'},
                    MAN3PODS => {'Tea.pm' => '$(INST_MAN3DIR)/Digest::Tea.$(MAN3EXT)',
                                 "./text/guide.pod" => "blib/man3/Digest::Tea::Guide.3"});
                """);
        compare("perl Makefile.PL && make", "Tea.pm", "text/usage.pod", "text/guide.pod");
    }

    @Test
    void asMakeMakerInstallsModulesFromElsewhere() throws IOException, InterruptedException {
        folder.write("tea/Makefile.PL", """
                use ExtUtils::MakeMaker;
                WriteMakefile(NAME => 'Digest::Tea', VERSION => 1,
                    PM => {'Tea.pm' => '$(INST_LIBDIR)/Tea.pm', 'Pot.pm' => '$(INST_LIBDIR)/Pot.pm'});
                """);
        compare("perl Makefile.PL && make", "Tea.pm", "Pot.pm");
    }

    @Test
    void asModuleBuildDoes() throws IOException, InterruptedException {
        folder.write("tea/Build.PL", """
                use Module::Build;
                Module::Build->new(module_name => 'Digest::Tea', dist_version => 1, dist_abstract => 'tea',
                    script_files => ['bin/brew', 'bin/pour.pl'],
                    pod_files => {'text/guide.pod' => 'lib/Digest/Tea/Guide.pod'})->create_build_script;
                """);
        compare(
                "perl Build.PL && ./Build && ./Build manpages",
                "lib/Digest/Tea.pm",
                "text/guide.pod",
                "bin/brew",
                "bin/pour.pl");
    }

    private void compare(String build, String... files) throws IOException, InterruptedException {
        for (String file : files) {
            folder.write("tea/" + file, "#!/usr/bin/perl\n\n=head1 NAME\n\nsome - tea\n\n=cut\n");
        }
        Podbind.of(folder.path("tea"))
                .option("text.pages", "true")
                .to(folder.path("out"))
                .publish();
        assumeTrue(
                "true".equals(System.getenv("CI")) || run("make -v && perl -MModule::Build -e1"),
                "no make or Module::Build");

        assertThat(run(build)).as(folder.read("log")).isTrue();

        List<String> built = folder.list("tea/blib").stream()
                .filter(file -> file.matches("(man\\d|bindoc|libdoc)/\\w.*"))
                .toList();
        assertThat(built).hasSameSizeAs(files);
        assertThat(names(folder.list("out"))).containsExactlyInAnyOrderElementsOf(names(built));
    }

    /** The letters after a section's digit are the choice of whoever packaged Perl. */
    private static List<String> names(List<String> pages) {
        return pages.stream()
                .map(page -> page.replaceAll(".*/|(?<=\\.\\d)[a-z]+$", ""))
                .toList();
    }

    private boolean run(String command) throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", command)
                        .directory(folder.path("tea").toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(folder.path("log").toFile())
                        .start()
                        .waitFor()
                == 0;
    }
}
