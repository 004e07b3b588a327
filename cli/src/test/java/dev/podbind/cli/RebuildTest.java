package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.run.Environment;
import dev.podbind.internal.run.Publisher;
import dev.podbind.internal.run.Report;
import dev.podbind.internal.run.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that redoes only what has changed must end where a first run does. */
class RebuildTest {
    private static final int FILES = 4;
    private static final int EDITS = 25;

    /** Each may change what another chapter shows. A {@code #} stands for a small number. */
    private static final List<String> PIECES = List.of(
            "=head1 Part #\n",
            "=head2 Detail #\n",
            "=TITLE Tea #\n",
            "See L<one|rakudoc:c#> and L<two|c##Part #>.\n",
            "See L<#Part #> and L<#fig#>.\n",
            "An X<entry #|tea, #> and a noteN<Note #.>.\n",
            "=defn Term #\nIts meaning.\n",
            "=for code :lang<raku> :caption<Listing #> :id<fig#>\nsay #;\n",
            "=place file:shared.txt\n",
            "=place toc:*\n",
            "A<version> B<unclosed #\n",
            "Words # that are only words.\n");

    @TempDir
    Path folder;

    private long clock;

    @ParameterizedTest
    @CsvSource({"1, html", "2, html", "3, epub", "4, man", "5, markdown", "6, latex"})
    void anySeriesOfEditsGivesWhatAFreshBuildDoes(int seed, String format) throws IOException {
        Random random = new Random(seed);
        for (int i = 0; i < FILES; i++) {
            write("c" + i + ".rakudoc", text(random));
        }
        write("shared.txt", "Shared.\n");
        write("book.toml", manifest(random));
        Publisher kept = publisher(format, "kept").forRepeatedRuns();
        kept.publish();
        for (int edit = 0; edit < EDITS; edit++) {
            switch (random.nextInt(8)) {
                case 0 -> write("book.toml", manifest(random));
                case 1 -> write("shared.txt", "Shared " + edit + ".\n");
                default -> write("c" + random.nextInt(FILES) + ".rakudoc", text(random));
            }
            Report again = kept.publish();
            Report fresh = publisher(format, "fresh" + edit).publish();
            assertThat(again.diagnostics()).as("after edit " + edit).isEqualTo(fresh.diagnostics());
            List<String> files = new Terminal(folder).list("fresh" + edit);
            assertThat(files).isNotEmpty();
            for (String file : files) {
                // A site's own lists also name what an earlier build left, such as the pages that lead on.
                if (!file.startsWith("podbind-files.")) {
                    assertThat(folder.resolve("kept/" + file))
                            .as(file + " after edit " + edit)
                            .hasSameBinaryContentAs(folder.resolve("fresh" + edit + "/" + file));
                }
            }
        }
    }

    @Test
    void aPageWhoseSourceIsUnchangedIsNotWrittenAgainUnlessItIsGone() throws IOException {
        write("a.pod", "=head1 NAME\n\na - one\n");
        write("b.pod", "=head1 NAME\n\nb - two\n");
        Publisher kept = publisher("man", "kept").forRepeatedRuns();
        assertThat(kept.publish().written()).isEqualTo(2);
        write("b.pod", "=head1 NAME\n\nb - three\n");
        assertThat(kept.publish().written()).isEqualTo(1);
        Files.delete(folder.resolve("kept/a.1"));
        assertThat(kept.publish().written()).isEqualTo(1);
        assertThat(folder.resolve("kept/a.1")).exists();
    }

    private static String text(Random random) {
        StringBuilder text = new StringBuilder("=begin rakudoc\nTea.\n\n");
        for (int i = random.nextInt(7); i >= 0; i--) {
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            text.append(piece.replaceAll("#(?![PfD])", String.valueOf(random.nextInt(FILES))))
                    .append('\n');
        }
        return text.append("=end rakudoc\n").toString();
    }

    private static String manifest(Random random) {
        List<String> chapters = new ArrayList<>(IntStream.range(0, FILES)
                .mapToObj(i -> "\"c" + i + ".rakudoc\"")
                .toList());
        Collections.shuffle(chapters, random);
        return "title = \"Tea\"\nversion = \"" + random.nextInt(2) + "\"\nindex = true\nchapters = "
                + chapters.subList(random.nextInt(2), FILES) + "\n";
    }

    private void write(String name, String text) throws IOException {
        Files.setLastModifiedTime(
                new Terminal(folder).write("book/" + name, text), FileTime.from(Instant.EPOCH.plusSeconds(++clock)));
    }

    private Publisher publisher(String format, String output) {
        return new Publisher(
                new Request(
                        List.of(folder.resolve("book")),
                        List.of(format),
                        folder.resolve(output) + "/",
                        false,
                        null,
                        null,
                        Map.of()),
                new Environment(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        Map.of(),
                        Clock.systemUTC(),
                        (work, done, total) -> {}),
                Main.bundledBackends());
    }
}
