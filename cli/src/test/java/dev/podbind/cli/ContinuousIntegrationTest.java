package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a project's CI asks of podbind. */
class ContinuousIntegrationTest {
    private static final String TEA =
            "package Tea;\nsub fill { }\nsub pour { }\nsub _rinse { }\n1;\n\n=head1 NAME\n\nTea - brews\n\n=head2 fill\n\n";

    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void writeDistribution() throws IOException {
        terminal = new Terminal(folder);
        terminal.write("dist.ini", "name = Tea\n");
        terminal.write("lib/Tea.pm", TEA + "Adds water.\n");
        terminal.write("lib/Tea/Pot.pm", "package Tea::Pot;\n1;\n\n=head1 NAME\n\nTea::Pot - holds tea\n");
    }

    @Test
    void githubGetsACommandForEachDiagnosticWithItsSignsEscaped() throws IOException {
        terminal.write("a,b.pod", "=pod\n\nSee L</100%>.\n");
        assertThat(terminal.run("check @a,b.pod --report github").out())
                .matches(
                        "::warning file=.*/a%2Cb\\.pod,line=3,endLine=3,col=5,endColumn=12,title=broken-link::.*100%25.*\n");
    }

    @Test
    void sarifNamesTheRuleThePlaceAndTheFileAsAnAddress() throws IOException {
        terminal.write("a#b.pod", "=pod\n\nSee L</\"Q\">.\n");
        assertThat(terminal.run("check @a#b.pod --report sarif").out())
                .contains(
                        "\"rules\": [{\"id\": \"broken-link\"}]",
                        "\"level\": \"warning\"",
                        "/a%23b.pod\"",
                        "\\\"Q\\\"",
                        "\"startLine\": 3, \"startColumn\": 5");
    }

    @Test
    void coverageNamesOnlyPublicRoutinesThatNothingDescribes() throws IOException {
        terminal.write("lib/Tea/Urn.rakumod", """
                #| An urn.
                unit class Tea::Urn;
                #| Heats it.
                method boil() { }
                method drain() { }
                method !descale() { }
                sub helper() { }
                sub serve() is export { }
                """);
        assertThat(terminal.run("check @lib --coverage").err().lines())
                .containsExactly(
                        "lib/Tea.pm:3:5: warning: pour in Tea is not documented [undocumented]",
                        "lib/Tea/Urn.rakumod:5:1: warning: drain in Tea::Urn is not documented [undocumented]",
                        "lib/Tea/Urn.rakumod:8:1: warning: serve in Tea::Urn is not documented [undocumented]");
    }

    @Test
    void anOldLinkWarnsOnlyUnderStrictOnceAndNotIfAllowed() throws IOException {
        terminal.write("lib/Tea.pm", TEA + "See L<\"fill\"> and L<\"NAME\">.\n");
        assertThat(terminal.run("check @ --fail-on warning")).isEqualTo(new Terminal.Outcome(0, "", ""));
        assertThat(terminal.run("check @ --strict").err()).hasLineCount(1).contains("(2 times)", "[deprecated-link]");
        assertThat(terminal.run("check @ --strict --allow deprecated-link")).isEqualTo(new Terminal.Outcome(0, "", ""));
        assertThat(terminal.run("check @ --allow deprecated-lnk").err()).contains("did you mean deprecated-link?");
    }

    @Test
    void strictFindsALinkToAMissingModuleOfTheProject() throws IOException {
        terminal.write("lib/Tea.pm", TEA + "See L<Tea::Pot>, L<Tea::Pott> and L<File::Spec>.\n");
        assertThat(terminal.run("check @").err()).isEmpty();
        assertThat(terminal.run("check @ --strict").err()).hasLineCount(1).contains("Tea::Pott");
    }

    @Test
    void verifyFailsUntilTheReadmeIsWrittenAgainAndWritesNothing() throws IOException {
        assertThat(terminal.run("build @ -o @README.md --verify").status()).isEqualTo(1);
        assertThat(terminal.path("README.md")).doesNotExist();
        terminal.run("build @ -o @README.md");
        String readme = terminal.read("README.md");
        assertThat(readme).contains("Adds water.").doesNotContain("holds tea");
        assertThat(terminal.run("build @ -o @README.md --verify")).isEqualTo(new Terminal.Outcome(0, "", ""));
        terminal.write("lib/Tea.pm", TEA + "Adds hot water.\n");
        assertThat(terminal.run("build @ -o @README.md --verify").err()).contains("README.md", "[out-of-date]");
        assertThat(terminal.read("README.md")).isEqualTo(readme);
    }

    @Test
    void verifyNoticesAPageThatASiteShouldNoLongerHave() throws IOException {
        terminal.run("build @lib -t html -o @site");
        assertThat(terminal.run("build @lib -t html -o @site --verify").status())
                .isZero();
        terminal.write("lib/Tea/Cup.pm", "=head1 NAME\n\nTea::Cup - small\n");
        terminal.run("build @lib -t html -o @site");
        Files.delete(terminal.path("lib/Tea/Cup.pm"));
        assertThat(terminal.run("build @lib -t html -o @site --verify").err()).contains("site/Tea/Cup.html");
    }
}
