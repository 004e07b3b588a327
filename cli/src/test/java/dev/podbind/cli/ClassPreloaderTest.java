package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Diagnostic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The preloader hides its failures, so only this shows that it gets to its end. */
class ClassPreloaderTest {
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "pod2man a.pod, .TH",
        "build a.pod -o a.1, .TH",
        "build a.pod -t latex, \\documentclass",
        "build a.pod -o a.epub, application/epub+zip",
        "build a.pod -o a.md, **Bold**",
        "build a.pod -t html, <html"
    })
    void goesThroughTheFormatThatTheWordsName(String command, String sign) throws IOException {
        assertThat(rehearse(command)).contains(sign);
    }

    @ParameterizedTest
    @ValueSource(strings = {"build a.pod", "build a.pod -o a.pdf", "build a.pod -t fo"})
    void leavesFopAlone(String command) throws IOException {
        assertThat(rehearse(command)).isEmpty();
    }

    private String rehearse(String command) throws IOException {
        new ClassPreloader(List.of(command.split(" "))).perform(new ClassPreloader.Nowhere() {
            @Override
            public OutputStream stream() {
                return written;
            }

            @Override
            public void report(Diagnostic diagnostic) {
                diagnostics.add(diagnostic);
            }
        });
        assertThat(diagnostics).isEmpty();
        return written.toString(StandardCharsets.ISO_8859_1);
    }
}
