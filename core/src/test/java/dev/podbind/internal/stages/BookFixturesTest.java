package dev.podbind.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.podbind.Diagnostic;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.options.BookSettings;
import dev.podbind.internal.options.Neighbours;
import dev.podbind.internal.options.OutputSettings;
import dev.podbind.internal.read.Readers;
import dev.podbind.internal.read.rakudoc.Folder;
import dev.podbind.internal.read.source.ReadOptions;
import dev.podbind.internal.stages.resolve.ChapterSource;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import dev.podbind.testing.Cases;
import dev.podbind.testing.LayoutText;
import dev.podbind.testing.Media;
import dev.podbind.testing.ModelRules;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lays out the RakuDoc files of each of the {@link Cases} as chapters, and compares the layout and the diagnostics. */
class BookFixturesTest {
    @TestFactory
    List<DynamicTest> cases() throws IOException {
        return Cases.of(BookFixturesTest.class, List.of("citations", "symbols"), BookFixturesTest::layOut);
    }

    @ParameterizedTest
    @MethodSource("documentedStyles")
    void everyDocumentedStyleAndLocaleFormatsAWork(String option) {
        String text = "=document " + option
                + "\n\nQ<a, p. 2>\n\n=citation @book{a, title = {Water}, author = {Al Ames}, year = 2020}\n";
        assertThat(layOut(Map.of("a.rakudoc", text)))
                .containsIgnoringCase("Ames")
                .contains("Water", "(#reference-1)")
                .doesNotContain("warning");
    }

    static Stream<String> documentedStyles() throws IOException {
        String page = Files.readString(Path.of("../docs/citations.md"));
        String tables = page.substring(page.indexOf("| Style |"), page.indexOf("## Books"));
        return Pattern.compile("`([a-z][\\w-]+)`")
                .matcher(tables)
                .results()
                .map(name -> (name.group(1).matches("..-[A-Z]{2}") ? ":citation-locale<" : ":citation-style<")
                        + name.group(1) + ">");
    }

    @Test
    void dataThatIsCutShortAnywhereNeverFailsTheRun() throws IOException {
        String cases = Files.readString(Path.of("src/test/resources/dev/podbind/internal/stages/citations.cases"));
        List<String> blocks = Pattern.compile("(?s)=begin citation\n(.*?)=end citation")
                .matcher(cases)
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).hasSizeGreaterThan(8);
        for (String block : blocks) {
            for (int end = 1; end < block.length(); end += 7) {
                String text = "Kept.\n=begin citation\n" + block.substring(0, end) + "\n=end citation\n";
                assertThat(layOut(Map.of("a.rakudoc", text))).startsWith("Kept.");
            }
        }
    }

    @Test
    void aDocumentWithoutCitationsNeedsNoEngine() throws Exception {
        List<URL> paths = new ArrayList<>();
        for (String path : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!path.contains("citeproc")) {
                paths.add(Path.of(path).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(paths.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Method layOut = loader.loadClass(getClass().getName()).getDeclaredMethod("layOut", Map.class);
            layOut.setAccessible(true);

            assertThat(layOut.invoke(null, Map.of("a.rakudoc", "Plain."))).isEqualTo("Plain.\n");
            assertThatThrownBy(() -> layOut.invoke(null, Map.of("a.rakudoc", "Q<a>")))
                    .hasCauseInstanceOf(NoClassDefFoundError.class);
        }
    }

    static String layOut(Map<String, String> files) {
        StringBuilder found = new StringBuilder();
        Consumer<Diagnostic> diagnostics = one -> found.append("! ")
                .append(one.toString().lines().findFirst().orElseThrow())
                .append('\n');
        Folder folder = new Folder(files);
        List<ChapterSource> sources = new ArrayList<>();
        files.forEach((name, text) -> {
            if (name.contains(".raku")) {
                Document document = Readers.read(
                        name, text.getBytes(StandardCharsets.UTF_8), ReadOptions.USUAL, folder, diagnostics);
                sources.add(new ChapterSource(document, name, new ManualPage(Readers.stem(name), "3raku"), folder, ""));
            }
        });
        OutputSettings output = new OutputSettings(
                "test",
                BookSettings.USUAL,
                sources.size() > 1 ? "book" : null,
                true,
                Instant.EPOCH,
                null,
                Neighbours.NONE);
        Publication publication = Pipeline.layOut(sources, output, Media.SCREEN, diagnostics);
        ModelRules.check(publication, Media.SCREEN);
        String layout = LayoutText.of(publication);
        return layout.substring(output.book() ? layout.indexOf("chapter #") : 0) + found;
    }
}
