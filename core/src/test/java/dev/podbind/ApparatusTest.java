package dev.podbind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.layout.Block;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import dev.podbind.layout.Target;
import dev.podbind.testing.Cases;
import dev.podbind.testing.Folder;
import dev.podbind.testing.Media;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Publishes each of the {@link Cases} with a backend that knows nothing of numbered figures, marked code or glossaries. */
class ApparatusTest {
    @TestFactory
    List<DynamicTest> cases(@TempDir Path scratch) throws IOException {
        return Cases.of(ApparatusTest.class, List.of("apparatus"), files -> {
            try {
                return publish(files, new Folder(Files.createTempDirectory(scratch, "book")));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }

    private static String publish(Map<String, String> files, Folder folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            folder.write(file.getKey(), file.getValue());
        }
        Files.createDirectory(folder.path("out"));
        Result result = Podbind.of(folder.path(files.keySet().iterator().next()))
                .format("text")
                .option("title-page", "false")
                .option("contents", "false")
                .to(folder.path("out"))
                .publish();
        StringBuilder shown = new StringBuilder();
        for (String output : folder.list("out")) {
            shown.append(folder.read("out/" + output));
        }
        folder.said(result).stream()
                .sorted()
                .forEach(said -> shown.append("! " + said.lines().findFirst().orElseThrow() + "\n"));
        return shown.toString();
    }

    @Test
    void paperGivesPagesInWordsWhereBracketsWouldNestOrALabelStands() {
        String text = "=head1 Tea\n\nL<#Tea> and L<it|#Tea> now (see L<this|#Tea> too), or L<that|#Tea>.\n";
        Publication publication =
                Media.layOut("a.rakudoc", text.getBytes(StandardCharsets.UTF_8), Media.NARROW_PAGE, ignored -> {});

        assertThat(((Block.Paragraph) publication.chapters().get(0).blocks().get(1)).text())
                .filteredOn(Inline.Link.class::isInstance)
                .map(link -> ((Target.Internal) ((Inline.Link) link).target())
                        .onPaper()
                        .name())
                .containsExactly("IN_WORDS", "IN_BRACKETS", "IN_WORDS", "IN_WORDS");
    }
}
