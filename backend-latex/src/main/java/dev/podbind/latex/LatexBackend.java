package dev.podbind.latex;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Option;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import java.util.List;

/** The {@code latex} format. */
public final class LatexBackend implements Backend {
    /** For {@link java.util.ServiceLoader}. */
    public LatexBackend() {}

    @Override
    public String format() {
        return "latex";
    }

    @Override
    public boolean recognises(String fileName) {
        return fileName.endsWith(".tex");
    }

    @Override
    public List<Option> options() {
        return LatexOptions.ALL;
    }

    @Override
    public Renderer open(Settings settings) {
        return new LatexRenderer(LatexOptions.from(settings));
    }
}
