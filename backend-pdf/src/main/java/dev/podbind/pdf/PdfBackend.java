package dev.podbind.pdf;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Option;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import java.util.List;

/** PDF, laid out by Apache FOP. */
public final class PdfBackend implements Backend {
    @Override
    public String format() {
        return "pdf";
    }

    @Override
    public boolean recognises(String fileName) {
        return fileName.endsWith(".pdf");
    }

    @Override
    public List<Option> options() {
        return PdfOptions.ALL;
    }

    @Override
    public Renderer open(Settings settings) {
        return PagedRenderer.pdf(settings);
    }
}
