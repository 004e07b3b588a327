package dev.podbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.run.Environment;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Request;
import dev.podbind.testing.Folder;
import dev.podbind.testing.TextBackend;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain mistakes and failures: each is named, and nothing is lost. */
class MishapsTest {
    private Folder folder;
    private Path good;

    @BeforeEach
    void makeFolder(@TempDir Path root) throws IOException {
        folder = new Folder(root);
        good = folder.write("good.pod", "=pod\n\nNew.\n");
    }

    @ParameterizedTest
    @CsvSource({
        "missing.pod, 'missing.pod: error: cannot read it: no such file or folder [unreadable-input]'",
        "binary.pod, 'binary.pod: error: this is a binary file, not a document [not-text]'",
        "code.pm, 'code.pm: error: this file holds no Pod or RakuDoc [no-documentation]'",
        "empty, 'empty: error: this folder holds no Pod, RakuDoc or Markdown documents [no-documentation]'"
    })
    void aBadInputIsNamedWithItsCause(String input, String message) throws IOException {
        folder.write("binary.pod", "\0\0\1\2\0\0\0\3\0");
        folder.write("code.pm", "1;\n");
        Files.createDirectory(folder.path("empty"));

        Result result = Podbind.of(folder.path(input)).to(folder.path("out")).publish();

        assertThat(result.succeeded()).isFalse();
        assertThat(folder.said(result)).containsExactly(message);
        assertThat(folder.path("out")).doesNotExist();
    }

    @Test
    void oneBadFileStopsABookButNotTheOtherPages() {
        Podbind both = Podbind.of(folder.path("missing.pod"), good).to(folder.path("out"));

        assertThat(both.publish().outputs()).isEmpty();
        Result apart = both.each().publish();
        assertThat(apart.succeeded()).isFalse();
        assertThat(apart.outputs()).containsExactly(folder.path("out/good.txt"));
    }

    @Test
    void aSymlinkLoopIsSkipped() throws IOException {
        Files.createSymbolicLink(folder.path("again"), folder.root());

        Result result = Podbind.of(folder.root()).to(folder.path("out")).publish();

        assertThat(result.outputs()).containsExactly(folder.path("out/good.txt"));
        assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("symlink-loop");
    }

    @Test
    void aFailedWriteLeavesThePreviousOutputAndNothingElse() throws IOException {
        folder.write("out/good.txt", "Old.\n");

        Result result = Podbind.of(good)
                .option("text.crash", "true")
                .to(folder.path("out"))
                .publish();

        assertThat(folder.said(result))
                .containsExactly("out/good.txt: error: cannot write it: no space left on device [unwritable-output]");
        assertThat(folder.list("out")).containsExactly("good.txt");
        assertThat(folder.read("out/good.txt")).isEqualTo("Old.\n");
    }

    @Test
    void whatAKilledRunLeftIsRemovedButNotWhatALiveOneIsWriting() throws IOException {
        folder.write("out/.podbind-dead-1.tmp", "Half");
        Path live = folder.write("out/.podbind-live-1.tmp", "Half");

        try (FileChannel channel = FileChannel.open(live, StandardOpenOption.WRITE)) {
            channel.lock();
            Podbind.of(good).to(folder.path("out")).publish();
        }

        assertThat(folder.list("out")).containsExactly(".podbind-live-1.tmp", "good.txt");
    }

    @Test
    void anOutputThatIsAnInputIsLeftAlone() throws IOException {
        Path link = Files.createSymbolicLink(folder.path("link.txt"), good);

        assertThat(Podbind.of(good).to(link).publish().diagnostics())
                .singleElement()
                .asString()
                .contains("also an input");
        assertThat(good).content().startsWith("=pod");
    }

    @Test
    void aFileInThePlaceOfTheOutputFolderIsNamed() {
        assertThat(folder.said(Podbind.of(good).to(good).publish()))
                .containsExactly(
                        "good.pod/good.txt: error: cannot write it: good.pod is a file, not a folder [unwritable-output]");
    }

    @Test
    void aPlacementCannotLeaveItsRootThroughASymlink() throws IOException {
        Files.createSymbolicLink(
                folder.write("docs/a.rakudoc", "Public.\n\n=place file:link.txt\n")
                        .resolveSibling("link.txt"),
                folder.write("secret.txt", "Secret."));
        Podbind podbind = Podbind.of(folder.path("docs/a.rakudoc")).to(folder.path("a.txt"));

        assertThat(folder.said(podbind.publish())).singleElement().asString().contains("a.rakudoc:3:", "outside");
        assertThat(folder.read("a.txt")).doesNotContain("Secret");
        assertThat(podbind.root(folder.root()).publish().diagnostics()).isEmpty();
        assertThat(folder.read("a.txt")).contains("Secret");
    }

    @Test
    void rawRegionsCanBeDropped() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        Podbind.of(folder.write("a.pod", "=for html <b>\n\n=for :html Pod\n"))
                .format("text")
                .option("raw", "false")
                .to(out)
                .publish();

        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("Pod\n");
    }

    @Test
    void aWatcherParsesAgainOnlyWhatChanged() throws IOException {
        Path placed = folder.write("terms.txt", "First.");
        folder.write("placing.rakudoc", "=place file:terms.txt\n");
        Publisher publisher = new Publisher(
                new Request(
                        List.of(folder.root()), List.of(), folder.path(".out").toString(), true, null, null, Map.of()),
                new Environment(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        Map.of(),
                        Clock.systemUTC(),
                        (work, done, total) -> {}),
                List.of(new TextBackend()));
        publisher.publish();
        assertThat(publisher.outdated()).isFalse();

        // An edit that keeps the size and the time cannot be seen, which shows that the file is not read again.
        java.nio.file.attribute.FileTime time = Files.getLastModifiedTime(good);
        Files.setLastModifiedTime(folder.write("good.pod", "=pod\n\nOdd.\n"), time);
        Files.writeString(placed, "The second.");

        assertThat(publisher.outdated()).isTrue();
        publisher.publish();
        assertThat(folder.read(".out/placing.txt")).contains("The second.");
        assertThat(folder.read(".out/good.txt")).isEqualTo("New.\n");
        folder.write("added.pod", "=pod\n\nAdded.\n");
        assertThat(publisher.outdated()).isTrue();
    }
}
