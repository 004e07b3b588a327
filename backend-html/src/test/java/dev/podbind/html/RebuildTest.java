package dev.podbind.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.podbind.Podbind;
import dev.podbind.Result;
import dev.podbind.internal.run.output.OutputFile;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a second build of a site may remove, and what it must leave. */
class RebuildTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path[] pods(String... names) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            files.add(write(name + ".pod", "=head1 USE\n\nText.\n"));
        }
        return files.toArray(Path[]::new);
    }

    private Result build(Path... inputs) {
        return Podbind.of(inputs).format("html").to(folder.resolve("site")).publish();
    }

    private List<String> files() throws IOException {
        Path site = folder.resolve("site");
        try (Stream<Path> all = Files.walk(site)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> site.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
        }
    }

    private void append(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text, StandardOpenOption.APPEND);
    }

    @Test
    void aFileIsNotPodbindsBecauseTheListNamesIt() throws IOException {
        build(pods("a", "b", "c"));
        List<String> mine = List.of("b.rakudoc", ".git/HEAD", "CNAME", "about.html", "images/me-0123456789abcdef.png");
        for (String name : mine) {
            write("site/" + name, "");
            append("site/podbind-files.txt", name + "\n");
        }
        String ofNothing = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";
        append("site/podbind-files.sha256", ofNothing + "  .git/HEAD\n");

        assertThat(build(pods("a", "b")).diagnostics()).isEmpty();

        assertThat(files()).containsAll(mine).doesNotContain("c.html");
        assertThat(Files.readAllLines(folder.resolve("site/podbind-files.txt"))).doesNotContainAnyElementsOf(mine);
    }

    @Test
    void aStalePageThatTheUserChangedStays() throws IOException {
        build(pods("a", "b", "c", "d"));
        append("site/c.html", "<p>Mine.</p>");

        build(pods("a", "b"));

        assertThat(files()).contains("c.html").doesNotContain("d.html");
    }

    @Test
    void aSiteWithoutChecksumsLosesItsStaleFilesAndNoOthers() throws IOException {
        build(TeaBook.write(folder.resolve("book")));
        assertThat(files()).anyMatch(name -> name.startsWith("images/"));
        Files.delete(folder.resolve("site/podbind-files.sha256"));
        write("site/CNAME", "tea.example.org");
        append("site/podbind-files.txt", "CNAME\n");

        assertThat(build(pods("a", "b")).diagnostics()).isEmpty();

        assertThat(files()).contains("CNAME").doesNotContain("one.html");
        assertThat(folder.resolve("site/images")).doesNotExist();
    }

    @Test
    void buildsAtOnceTakeTurns() throws IOException {
        List<CompletableFuture<Result>> builds = new ArrayList<>();
        for (Path[] inputs : List.of(pods("a", "b"), pods("c", "d"), pods("e", "f"))) {
            builds.add(CompletableFuture.supplyAsync(() -> build(inputs), work -> new Thread(work).start()));
        }
        assertThat(builds)
                .allSatisfy(build -> assertThat(build.join().diagnostics()).isEmpty());
        assertThat(files()).filteredOn(name -> name.matches("[a-f]\\.html")).hasSize(2);

        assertThat(build(pods("a", "b", "c", "d", "e", "f")).diagnostics()).isEmpty();
        assertThat(files()).noneMatch(name -> name.startsWith("."));
    }

    @Test
    void filesThatWaitForTheirCommitAreNotOpen() throws IOException {
        File descriptors = new File("/proc/self/fd");
        assumeTrue(descriptors.isDirectory());
        int before = descriptors.list().length;
        List<OutputFile> waiting = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            waiting.add(OutputFile.staged(folder, folder, folder.resolve("site/" + i + "/a.html"), new byte[] {'a'}));
        }
        assertThat(descriptors.list().length - before).isLessThan(50);

        for (OutputFile file : waiting) {
            file.commit();
            file.close();
        }
        assertThat(files()).hasSize(300);
        assertThat(folder.toFile().list()).containsExactly("site");
    }

    @Test
    void theWaitingFilesOfALiveRunStayAndThoseOfAKilledOneGo() throws IOException {
        for (String name : List.of("live-0", "live-7", "dead-0", "dead-7")) {
            write("site/.podbind-" + name + ".tmp", "");
        }
        try (FileChannel guard =
                FileChannel.open(folder.resolve("site/.podbind-live-0.tmp"), StandardOpenOption.WRITE)) {
            guard.lock();
            build(pods("a", "b"));
        }
        assertThat(files())
                .filteredOn(name -> name.endsWith(".tmp"))
                .containsExactlyInAnyOrder(".podbind-live-0.tmp", ".podbind-live-7.tmp");
    }
}
