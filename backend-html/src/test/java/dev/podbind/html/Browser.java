package dev.podbind.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Headless Chromium, driven over its DevTools protocol. Without it, a test is skipped, unless it runs in CI. */
final class Browser implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 60_000;

    private final Process process;
    private final WebSocket socket;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
    private final List<String> events = new CopyOnWriteArrayList<>();
    private String session = "";
    private int calls;

    Browser(Path profile) throws IOException, InterruptedException {
        process = launch(profile);
        Path portFile = profile.resolve("DevToolsActivePort");
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!Files.exists(portFile) || Files.readAllLines(portFile).size() < 2) {
            if (!process.isAlive() || System.currentTimeMillis() > deadline) {
                process.destroy();
                throw new AssertionError("Chromium did not start");
            }
            Thread.sleep(50);
        }
        List<String> address = Files.readAllLines(portFile);
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + address.get(0) + address.get(1)), new Listener())
                .join();
        String target = field(call("Target.createTarget", "'url':'about:blank'"), "targetId");
        session = field(call("Target.attachToTarget", "'flatten':true,'targetId':'" + target + "'"), "sessionId");
        for (String domain : List.of("Page", "Network", "Runtime")) {
            call(domain + ".enable", "");
        }
        call("Emulation.setFocusEmulationEnabled", "'enabled':true");
    }

    private static Process launch(Path profile) throws IOException {
        try {
            // No name resolves, so nothing that a page or the browser asks for leaves the machine.
            return new ProcessBuilder(
                            "chromium",
                            "--headless",
                            "--no-sandbox",
                            "--disable-gpu",
                            "--disable-dev-shm-usage",
                            "--disable-background-networking",
                            "--no-proxy-server",
                            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                            "--remote-debugging-port=0",
                            "--user-data-dir=" + profile)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            if ("true".equals(System.getenv("CI"))) {
                throw missing;
            }
            return abort("chromium is not installed");
        }
    }

    /** Calls a method. The parameters are JSON with single quotes. */
    String call(String method, String parameters) throws InterruptedException {
        String id = "\"id\":" + ++calls + ",";
        String to = session.isEmpty() ? "" : "'sessionId':'" + session + "',";
        socket.sendText(
                        ("{" + id + to + "'method':'" + method + "','params':{" + parameters + "}}").replace('\'', '"'),
                        true)
                .join();
        String answer = answers.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        assertThat(answer).as(method).isNotNull().startsWith("{" + id);
        return answer;
    }

    private static String quoted(String text) {
        return new JsonWriter().value(text).toString().replace("'", "\\u0027");
    }

    private static String field(String json, String name) {
        int start = json.indexOf("\"" + name + "\":\"");
        return start < 0 ? "" : json.substring(start + name.length() + 4, json.indexOf('"', start + name.length() + 4));
    }

    /** Returns the value of an expression as text; an empty one if it fails, as it does while a page is loading. */
    String value(String expression) throws InterruptedException {
        String answer = call("Runtime.evaluate", "'expression':" + quoted("encodeURIComponent(" + expression + ")"));
        return answer.contains("exceptionDetails")
                ? ""
                : URLDecoder.decode(field(answer, "value"), StandardCharsets.UTF_8);
    }

    void await(String condition) throws InterruptedException {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!value("document.readyState === 'complete' && !!(" + condition + ")")
                .equals("true")) {
            assertThat(System.currentTimeMillis()).as(condition).isLessThan(deadline);
            Thread.sleep(20);
        }
    }

    void open(Path page) throws InterruptedException {
        open(page.toUri().toString());
    }

    void open(String address) throws InterruptedException {
        value("window.left = true");
        events.clear();
        call("Page.navigate", "'url':" + quoted(address));
        await("!window.left");
    }

    void resize(int width, int height) throws InterruptedException {
        call(
                "Emulation.setDeviceMetricsOverride",
                "'width':" + width + ",'height':" + height + ",'deviceScaleFactor':1,'mobile':false");
    }

    void emulate(String medium, String colorScheme) throws InterruptedException {
        call(
                "Emulation.setEmulatedMedia",
                "'media':'" + medium + "','features':[{'name':'prefers-color-scheme','value':'" + colorScheme + "'}]");
    }

    /** Clicks with the mouse, so an element that is hidden or covered is missed. */
    void click(String selector) throws InterruptedException {
        String element = "document.querySelector(" + quoted(selector) + ")";
        value(element + ".scrollIntoView({block: 'center'})");
        String point = value(
                "(r => `'x':${r.x + r.width / 2},'y':${r.y + r.height / 2}`)(" + element + ".getClientRects()[0])");
        assertThat(point).as(selector).isNotEmpty();
        for (String type : List.of("mousePressed", "mouseReleased")) {
            call("Input.dispatchMouseEvent", "'type':'" + type + "','button':'left','clickCount':1," + point);
        }
    }

    void press(String key) throws InterruptedException {
        call(
                "Input.dispatchKeyEvent",
                "'type':'keyDown','key':" + quoted(key) + (key.length() == 1 ? ",'text':" + quoted(key) : ""));
    }

    void type(String text) throws InterruptedException {
        call("Input.insertText", "'text':" + quoted(text));
    }

    /** Types into the search field, and waits until the index has loaded or has failed to. */
    void search(String query) throws InterruptedException {
        press("Escape");
        press("/");
        type(query);
        await("document.querySelector('.site-results p').textContent !== '…'");
    }

    /** Clicks a button that copies, and returns what is then on the clipboard. */
    String copy(String button) throws InterruptedException {
        call("Browser.grantPermissions", "'permissions':['clipboardReadWrite','clipboardSanitizedWrite']");
        click(button);
        await("document.querySelector(" + quoted(button) + ").textContent === 'Copied'");
        value("(window.pasted = '', navigator.clipboard.readText().then(text => window.pasted = text))");
        await("window.pasted");
        return value("window.pasted");
    }

    boolean shows(String selector) throws InterruptedException {
        return value("document.querySelector(" + quoted(selector) + ").checkVisibility()")
                .equals("true");
    }

    String texts(String selector) throws InterruptedException {
        return value("[...document.querySelectorAll(" + quoted(selector) + ")].map(e => e.textContent).join('|')");
    }

    /** Returns the addresses that were asked for since the page was opened. */
    List<String> requests() {
        return events.stream()
                .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                .map(event -> field(event, "url"))
                .toList();
    }

    /** Returns the scripts' errors and the failed requests since the page was opened. */
    List<String> faults() {
        return events.stream()
                .filter(event -> event.contains("Runtime.exceptionThrown")
                        || (event.contains("Network.loadingFailed") && !event.contains("\"canceled\":true")))
                .toList();
    }

    void screenshot(Path file) throws IOException, InterruptedException {
        await("document.fonts.status === 'loaded'");
        Files.createDirectories(file.getParent());
        Files.write(file, Base64.getDecoder().decode(field(call("Page.captureScreenshot", ""), "data")));
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                (message.lastIndexOf("{\"id\"", 0) == 0 ? answers : events).add(message.toString());
                message.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}
