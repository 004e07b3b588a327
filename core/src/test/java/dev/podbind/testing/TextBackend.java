package dev.podbind.testing;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Option;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A fifth backend, which writes {@link LayoutText}. Core has never heard of it. */
public final class TextBackend implements Backend {
    private static final Option CRASH = Option.onOff("crash", false, "Fail halfway through writing.");
    private static final Option STYLE =
            Option.choice("style", List.of("plain", "fancy"), "Is checked, and changes nothing.");
    private static final Option PAGES = Option.onOff("pages", false, "Be a medium of manual pages.");

    @Override
    public String format() {
        return "text";
    }

    @Override
    public boolean recognises(String fileName) {
        return fileName.endsWith(".txt");
    }

    @Override
    public List<Option> options() {
        return List.of(CRASH, STYLE, PAGES);
    }

    @Override
    public Renderer open(Settings settings) {
        return new Renderer() {
            @Override
            public Medium medium() {
                return settings.isOn(PAGES) ? Media.MANUAL : Media.SCREEN;
            }

            @Override
            public String fileName(String stem, ManualPage page) {
                return settings.isOn(PAGES) ? page.name() + "." + page.section() : stem + ".txt";
            }

            @Override
            public void write(Publication publication, Job job) throws IOException {
                job.stream().write(LayoutText.of(publication).getBytes(StandardCharsets.UTF_8));
                if (settings.isOn(CRASH)) {
                    job.stream().flush();
                    job.attach("pictures/half.png", new byte[1]);
                    throw new IOException("No space left on device");
                }
            }
        };
    }
}
