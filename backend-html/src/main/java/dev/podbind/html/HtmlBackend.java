package dev.podbind.html;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Option;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import java.util.List;

/** A static web site, or one page that needs no other file. */
public final class HtmlBackend implements Backend {
    static final Option URL =
            Option.text("url", "", "where the site is published; adds a sitemap, a 404 page and canonical links");
    static final Option SOURCE_URL =
            Option.text("source-url", "", "the address of the repository's files; each page links to its source");

    /** For {@link java.util.ServiceLoader}. */
    public HtmlBackend() {}

    @Override
    public String format() {
        return "html";
    }

    @Override
    public boolean recognises(String fileName) {
        return fileName.endsWith(".html") || fileName.endsWith(".htm");
    }

    @Override
    public boolean madeByDefault() {
        return false;
    }

    @Override
    public List<Option> options() {
        return List.of(URL, SOURCE_URL);
    }

    @Override
    public Renderer open(Settings settings) {
        return new HtmlRenderer(settings, Hosting.of(settings));
    }
}
