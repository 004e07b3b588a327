package dev.podbind.internal.preview;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.podbind.internal.read.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Serves a preview over HTTP, to this machine alone. It reads no file: all that it serves is what the preview built. */
public final class PreviewServer implements AutoCloseable {
    /** No page of a site starts with a dot. */
    private static final String OWN = "/.podbind/";

    private static final int THREADS = 4;
    private static final String HTML = "text/html; charset=utf-8";
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("html", HTML),
            Map.entry("css", "text/css; charset=utf-8"),
            Map.entry("js", "text/javascript; charset=utf-8"),
            Map.entry("txt", TEXT),
            Map.entry("xml", "application/xml"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("png", "image/png"),
            Map.entry("jpg", "image/jpeg"),
            Map.entry("jpeg", "image/jpeg"),
            Map.entry("gif", "image/gif"),
            Map.entry("webp", "image/webp"),
            Map.entry("ttf", "font/ttf"),
            Map.entry("otf", "font/otf"));
    private static final String NO_PAGE = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><title>No such page</title><link rel="icon" href="data:,"></head>
            <body style="font-family: sans-serif; margin: 3em">
            <p>The site has no page at this address. If it gets one, it will appear here.</p>
            <p><a href="/">To the front page</a></p>
            </body></html>
            """;

    private final Preview preview;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    /**
     * Starts to listen.
     *
     * @param port 0 for any free one
     */
    public PreviewServer(Preview preview, int port) throws IOException {
        this.preview = preview;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
            if (!isLocal(exchange.getRequestHeaders().getFirst("Host"))) {
                send(exchange, 403, TEXT, bytes("This preview answers only at " + address() + "\n"));
            } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, 405, TEXT, bytes("This preview only shows pages.\n"));
            } else if (path.equals(OWN + "preview.js")) {
                try (InputStream script =
                        Objects.requireNonNull(PreviewServer.class.getResourceAsStream("preview.js"))) {
                    send(exchange, 200, typeOf(path), script.readAllBytes());
                }
            } else if (path.equals(OWN + "status")) {
                send(exchange, 200, "application/json", bytes(preview.status()));
            } else if (path.equals(OWN + "book.pdf")) {
                sendPdf(exchange);
            } else {
                sendFile(exchange, path.endsWith("/") ? path + "index.html" : path);
            }
        }
    }

    /** A foreign site can point its own name at this machine, and its scripts could then read the preview. Any port may be forwarded here. */
    private static boolean isLocal(@Nullable String host) {
        return host != null && host.toLowerCase(Locale.ROOT).matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?");
    }

    private void sendPdf(HttpExchange exchange) throws IOException {
        Preview.Pdf pdf = preview.pdf();
        if (pdf.bytes() != null) {
            send(exchange, 200, "application/pdf", pdf.bytes());
        } else {
            send(
                    exchange,
                    500,
                    TEXT,
                    bytes(pdf.failures().stream()
                            .map(failure -> failure + "\n")
                            .collect(Collectors.joining("", "The PDF cannot be made.\n\n", ""))));
        }
    }

    private void sendFile(HttpExchange exchange, String path) throws IOException {
        boolean isPage = typeOf(path).equals(HTML) || Source.suffixOf(path).isEmpty();
        if (isPage) {
            // Whoever saves and reloads at once must not get the old page.
            preview.refresh();
        }
        Preview.Page file = preview.read(path.replaceFirst("^/", ""));
        if (!isPage) {
            send(
                    exchange,
                    file.bytes() == null ? 404 : 200,
                    typeOf(path),
                    Objects.requireNonNullElse(file.bytes(), new byte[0]));
            return;
        }
        String page = file.bytes() == null ? NO_PAGE : new String(file.bytes(), StandardCharsets.UTF_8);
        int end = page.lastIndexOf("</body>");
        String script = "<script src=\"" + OWN + "preview.js\" data-version=\"" + file.version() + "\"></script>";
        send(
                exchange,
                file.bytes() == null ? 404 : 200,
                HTML,
                bytes(page.substring(0, end) + script + page.substring(end)));
    }

    private static String typeOf(String path) {
        return TYPES.getOrDefault(Source.suffixOf(path), "application/octet-stream");
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Cache-Control", "no-cache");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        // Else a foreign page could run the search index as a script, and so read the text.
        exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, empty ? -1 : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
