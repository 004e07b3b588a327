package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    /** The bar draws on a thread of its own, where a missing library would fail unseen. */
    @Test
    void aSlowBuildOnATerminalGetsABar() throws InterruptedException {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(shown, true, StandardCharsets.UTF_8);
        Console terminal =
                new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, Map.of(), true);

        try (ProgressDisplay display = new ProgressDisplay(terminal)) {
            for (int i = 0; i < 200 && !shown.toString(StandardCharsets.UTF_8).contains("tea.pdf"); i++) {
                display.advanced("tea.pdf", i, 1000);
                Thread.sleep(100);
            }
        }

        assertThat(shown.toString(StandardCharsets.UTF_8)).contains("/1000", "tea.pdf");
    }
}
