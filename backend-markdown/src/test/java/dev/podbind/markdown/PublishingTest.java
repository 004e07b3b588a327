package dev.podbind.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.Result;
import dev.podbind.backend.PublicPageLinks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From Pod and RakuDoc to Markdown. */
class PublishingTest {
    private static final String DOT =
            "<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'><circle r='2'/></svg>";

    @TempDir
    Path folder;

    /** Each case is a file's name, its text, a line of equals signs and the Markdown. */
    static List<String> cases() throws IOException {
        return List.of(Files.readString(Path.of("src/test/resources/cases.txt"))
                .substring("%% ".length())
                .split("(?m)^%% ", -1));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("cases")
    void writesWhatTheCaseShows(String text) throws IOException {
        String[] parts = text.substring(text.indexOf('\n') + 1).split("(?m)^=====\n", -1);
        file("img/a dot.svg", DOT);
        Path source = file(text.substring(0, text.indexOf('\n')), parts[0]);

        Result result = Podbind.of(source).to(folder.resolve("README.md")).publish();

        assertThat(result.diagnostics()).isEmpty();
        assertThat(result.outputs()).containsExactly(folder.resolve("README.md"));
        assertThat(Files.readString(folder.resolve("README.md"))).isEqualTo(parts[1]);
    }

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inputsLinkToEachOthersHeadingsAndItems(boolean each) throws IOException {
        file(
                "lib/Tea/Pot.pm",
                "=head1 NAME\n\nTea::Pot - brews\n\n=head1 SEE ALSO\n\nL<Tea::Cup>, L<Tea::Cup/SEE ALSO>, L<Tea::Cup/sip>\n");
        file("lib/Tea/Cup.pm", "=head1 SEE ALSO\n\n=over\n\n=item sip\n\nSlowly.\n\n=back\n");
        Podbind podbind = Podbind.of(folder.resolve("lib")).format("markdown").to(folder.resolve("docs"));

        Result result = (each ? podbind.each() : podbind).publish();

        assertThat(result.outputs())
                .containsExactlyInAnyOrder(folder.resolve("docs/Cup.md"), folder.resolve("docs/Pot.md"));
        assertThat(folder.resolve("docs/Pot.md"))
                .content()
                .startsWith("# Tea::Pot\n")
                .contains("(Cup.md)", "(Cup.md#see-also)", "(Cup.md#sip)");
        assertThat(folder.resolve("docs/Cup.md")).content().startsWith("# SEE ALSO\n\n- <a id=\"sip\"></a>**sip**\n");
    }

    @Test
    void aBadInputStopsNoOtherFile() throws IOException {
        Path bad = Files.write(folder.resolve("a.pod"), new byte[] {0, 1, 2, 0, 0, 3, 0});

        Result result = Podbind.of(bad, file("b.pod", "=head1 B\n"))
                .format("markdown")
                .to(folder.resolve("out"))
                .publish();

        assertThat(result.succeeded()).isFalse();
        assertThat(result.outputs()).containsExactly(folder.resolve("out/b.md"));
    }

    @Test
    void severalInputsDoNotFitOneFile() throws IOException {
        Result result = Podbind.of(file("a.pod", "=head1 A\n"), file("b.pod", "=head1 B\n"))
                .to(folder.resolve("README.md"))
                .publish();

        assertThat(result.diagnostics()).singleElement().asString().contains("2 outputs");
        assertThat(folder.resolve("README.md")).doesNotExist();
    }

    @Test
    void aPictureOutsideTheOutputsFolderIsCopiedAndBaseUrlComesFirst() throws IOException {
        file("dot.svg", DOT);
        Path source = file("a.rakudoc", "=place file:dot.svg :alt<Dot>\n\n=para L<Str|/type/Str>\n");

        Result result = Podbind.of(source)
                .option("base-url", "https://a.test/")
                .to(folder.resolve("out/a.md"))
                .publish();

        assertThat(result.outputs()).hasSize(2);
        Path copy = result.outputs().stream()
                .filter(path -> path.toString().endsWith(".svg"))
                .findFirst()
                .orElseThrow();
        assertThat(folder.resolve("out/a.md"))
                .hasContent("![Dot](images/" + copy.getFileName() + ")\n\n[Str](https://a.test/type/Str)\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SEE ALSO            | see-also
        $pot->pour(@cups)   | pot-pourcups
        a - b & c_d         | a---b--c_d
        Größe, 茶 ∪ 🍵      | größe-茶--
        """)
    void aHeadingHasGitHubsAnchor(String heading, String anchor) {
        assertThat(PublicPageLinks.githubAnchor(heading)).isEqualTo(anchor);
    }
}
