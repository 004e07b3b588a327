package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.Result;
import dev.podbind.backend.DiagnosticCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each release offered is still there. The lists under {@code released-*} never change. */
class ReleasedTest {
    private static Path released(String version, String file) {
        return Path.of("src/test/resources/released-" + version, file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.2"})
    void theApiHasLostNothingAndAsksNothingMoreOfAnImplementation(String version)
            throws IOException, ClassNotFoundException {
        List<String> released = Files.readAllLines(released(version, "api.txt"));
        List<String> present = new ArrayList<>();
        for (String line : released) {
            if (!line.contains(" ")) {
                present.addAll(Signatures.of(Class.forName(line)));
            }
        }

        assertThat(present)
                .containsAll(released.stream()
                        .filter(line -> !line.contains(Signatures.REQUIRED))
                        .toList());
        assertThat(released)
                .containsAll(present.stream()
                        .filter(line -> line.contains(Signatures.REQUIRED))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.2"})
    void everyFlagIsStillTaken(String version) throws IOException {
        List<String> present = new ArrayList<>();
        for (Command command :
                List.of(Command.build(Main.bundledBackends()), Command.check(Main.bundledBackends()), Command.init())) {
            for (Flag flag : command.flags()) {
                flag.names().forEach(name -> present.add(command.name() + " " + name));
                if (flag.negatable()) {
                    present.add(command.name() + " " + flag.negatedName());
                }
            }
        }

        assertThat(present).containsAll(Files.readAllLines(released(version, "flags.txt")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.2"})
    void everyDiagnosticCodeIsStillListed(String version) throws IOException {
        assertThat(Stream.of(DiagnosticCode.values()).map(DiagnosticCode::text))
                .containsAll(Files.readAllLines(released(version, "codes.txt")));
    }

    @Test
    void aManifestOfFormatOneWithEveryKeyStillPublishes(@TempDir Path out) throws IOException {
        Result result = Podbind.of(released("0.1", "book/book.toml")).to(out).publish();

        assertThat(result.diagnostics()).isEmpty();
        assertThat(result.outputs())
                .map(file -> out.relativize(file).toString().replace('\\', '/'))
                .contains(
                        "all-the-keys.pdf",
                        "all-the-keys.epub",
                        "all-the-keys.tex",
                        "man5/kettle.5.gz",
                        "man5/pot.5.gz");
        assertThat(Files.readString(out.resolve("all-the-keys.tex")))
                .contains("\\documentclass[11pt]{scrreprt}", "% the author's own", "Vessels");
    }
}
