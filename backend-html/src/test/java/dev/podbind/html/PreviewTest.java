package dev.podbind.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.internal.preview.Preview;
import dev.podbind.internal.preview.PreviewServer;
import dev.podbind.internal.run.Environment;
import dev.podbind.internal.run.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A writer saves a file while its page is open. */
class PreviewTest {
    private static final String NOTICES = "document.querySelector('podbind-preview').shadowRoot.querySelector('ol')";

    @TempDir
    Path folder;

    @Test
    void thePageFollowsEachSaveAtTheSamePlaceAndShowsWhatIsWrong() throws Exception {
        save("Clay.");
        Preview preview = new Preview(
                new Request(List.of(folder), List.of(), null, false, null, null, Map.of()),
                new Environment(
                        InputStream.nullInputStream(),
                        OutputStream.nullOutputStream(),
                        Map.of(),
                        Clock.systemUTC(),
                        (work, done, total) -> {}),
                List.of(new HtmlBackend()),
                (report, publisher) -> {});
        try (Browser browser =
                        new Browser(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "chromium"));
                PreviewServer server = new PreviewServer(preview, 0)) {
            browser.resize(1200, 700);
            browser.open(server.address() + "pots.html#pots");
            browser.value("scrollTo({top: 900, behavior: 'instant'})");

            save("Porcelain, as L</Nowhere> says.");
            preview.refresh();
            browser.await("document.body.textContent.includes('Porcelain') && " + NOTICES + ".checkVisibility()");
            browser.await("scrollY === 900");
            assertThat(browser.value(NOTICES + ".textContent"))
                    .contains("pots.pod:3:15", "Porcelain, as L</Nowhere> says.");
            browser.screenshot(Path.of("target/screenshots/preview.png"));

            save("Glass.");
            preview.refresh();
            browser.await("document.body.textContent.includes('Glass') && !" + NOTICES + ".checkVisibility()");
            assertThat(browser.faults()).isEmpty();
        }
    }

    private void save(String text) throws IOException {
        Files.writeString(
                folder.resolve("pots.pod"), "=head1 Pots\n\n" + text + "\n\n" + "More on tea.\n\n".repeat(100));
        Files.writeString(folder.resolve("cups.pod"), "=head1 Cups\n\nSmall.\n");
    }
}
