package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** A command that keeps running, such as a watch, on a thread of its own. */
final class Background implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 60_000;

    private final ByteArrayOutputStream said = new ByteArrayOutputStream();
    private final Thread thread;
    private int read;

    Background(Terminal terminal, String line) {
        PrintStream err = new PrintStream(said, true, StandardCharsets.UTF_8);
        Console console = new Console(InputStream.nullInputStream(), said, err, Map.of(), false);
        thread = new Thread(() -> Main.run(terminal.words(line), console));
        thread.start();
    }

    /** Waits until the command prints these words, and returns all that it printed since the last call. */
    String await(String words) throws InterruptedException {
        for (long waited = 0; waited < PATIENCE_MILLIS; waited += 20) {
            boolean alive = thread.isAlive();
            String text = said.toString(StandardCharsets.UTF_8).substring(read);
            if (text.contains(words)) {
                read += text.length();
                return text;
            }
            assertThat(alive).as("still running after: %s", text).isTrue();
            Thread.sleep(20);
        }
        throw new AssertionError("never printed: " + words);
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join(PATIENCE_MILLIS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        assertThat(thread.isAlive()).isFalse();
    }
}
