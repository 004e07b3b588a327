package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Runs the end-to-end cases of {@code src/test/resources/transcripts}. CONTRIBUTING.md explains their keys. */
class TranscriptsTest {
    private static final Pattern ONLY = Pattern.compile(System.getProperty("transcripts", ""));

    @TestFactory
    List<DynamicContainer> transcripts(@TempDir Path work) throws IOException {
        List<DynamicContainer> topics = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/transcripts"))) {
            for (Path file : files.sorted().toList()) {
                topics.add(dynamicContainer(file.getFileName().toString(), testsOf(file, work)));
            }
        }
        return topics;
    }

    private static Stream<DynamicTest> testsOf(Path file, Path work) throws IOException {
        TomlParseResult topic = Toml.parse(file);
        assertThat(topic.errors()).as(file.toString()).isEmpty();
        return topic.getArray("transcript").toList().stream()
                .map(table -> new Transcript((TomlTable) table))
                .filter(transcript -> ONLY.matcher(transcript.name()).find())
                .map(transcript -> dynamicTest(
                        transcript.name(),
                        () -> transcript.check(Files.createDirectories(
                                work.resolve(transcript.name()).resolve("in")))));
    }
}
