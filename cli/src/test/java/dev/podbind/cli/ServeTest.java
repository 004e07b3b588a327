package dev.podbind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.preview.Preview;
import dev.podbind.internal.preview.PreviewServer;
import dev.podbind.internal.run.Environment;
import dev.podbind.internal.run.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServeTest {
    @TempDir
    Path folder;

    private Terminal terminal;
    private PreviewServer server;

    @BeforeEach
    void serve() throws IOException {
        terminal = new Terminal(folder);
        terminal.write("book.toml", "title = \"Tea\"\nchapters = [\"a.pod\"]\n");
        terminal.write("a.pod", "=head1 Pots\n\nClay.\n");
        terminal.write("secret.txt", "Not published.");
        Environment environment = new Environment(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                Map.of(),
                Clock.systemUTC(),
                (work, done, total) -> {});
        Request request = new Request(List.of(folder), List.of(), null, false, null, null, Map.of());
        server = new PreviewServer(
                new Preview(request, environment, Main.bundledBackends(), (report, publisher) -> {}), 0);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void servesEachEditAndWritesNothing() throws IOException {
        assertThat(get("/a.html")).startsWith("HTTP/1.1 200").contains("Clay.");
        terminal.write("a.pod", "=head1 Pots\n\nPorcelain.\n");
        assertThat(get("/a.html")).contains("Porcelain.");
        assertThat(terminal.list("")).containsExactly("a.pod", "book.toml", "secret.txt");
    }

    @Test
    void aBrokenManifestKeepsTheLastGoodSiteAndSaysWhy() throws IOException {
        get("/");
        terminal.write("book.toml", "title = \n");
        assertThat(get("/a.html")).contains("Clay.");
        assertThat(get("/.podbind/status")).contains("\"error\": true", "book.toml:1");
        assertThat(get("/.podbind/book.pdf")).startsWith("HTTP/1.1 500").contains("book.toml:1");
        terminal.write("book.toml", "title = \"Mended\"\n");
        assertThat(get("/")).contains("Mended");
        assertThat(get("/.podbind/status")).endsWith("\"diagnostics\": []}");
        assertThat(get("/.podbind/book.pdf")).contains("application/pdf", "%PDF-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/secret.txt", "/a.pod", "/../secret.txt", "/%2e%2e/secret.txt", "/nowhere/"})
    void servesOnlyWhatItBuilt(String path) throws IOException {
        get("/");
        assertThat(get(path)).startsWith("HTTP/1.1 404").doesNotContain("Not published", "Clay");
    }

    @ParameterizedTest
    @CsvSource({"localhost:9, 200", "example.org, 403", "127.0.0.1.example.org, 403"})
    void refusesAForeignHost(String host, String status) throws IOException {
        assertThat(get("/", host)).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void aBusyPortGetsAClearMessage() {
        Terminal.Outcome outcome = terminal.run("serve @ --port " + port());
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("cannot listen on port " + port(), "--port 0");
    }

    private int port() {
        return URI.create(server.address()).getPort();
    }

    private String get(String path) throws IOException {
        return get(path, "127.0.0.1");
    }

    /** Java's own client would mend the path and choose the Host. */
    private String get(String path, String host) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }
}
