package dev.podbind.pdf;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Option;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import java.util.List;

/** The XSL-FO from which the PDF is made, for another formatter or for further processing. */
public final class FoBackend implements Backend {
    @Override
    public String format() {
        return "fo";
    }

    @Override
    public boolean recognises(String fileName) {
        return fileName.endsWith(".fo");
    }

    @Override
    public boolean madeByDefault() {
        return false;
    }

    @Override
    public String optionTable() {
        return PdfOptions.TABLE;
    }

    @Override
    public List<Option> options() {
        return PdfOptions.ALL;
    }

    @Override
    public Renderer open(Settings settings) {
        return PagedRenderer.fo(settings);
    }
}
