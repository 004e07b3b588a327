package dev.podbind.epub;

import dev.podbind.backend.Backend;
import dev.podbind.backend.Option;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import java.util.List;

/** E-books in EPUB 3 or EPUB 2. */
public final class EpubBackend implements Backend {
    static final Option VERSION = Option.choice("version", List.of("3", "2"), "The version of EPUB.");
    static final Option STYLESHEET = Option.file("stylesheet", "CSS to apply after the built-in styles.");

    /** For {@link java.util.ServiceLoader}. */
    public EpubBackend() {}

    @Override
    public String format() {
        return "epub";
    }

    @Override
    public boolean recognises(String fileName) {
        return fileName.endsWith(".epub");
    }

    @Override
    public List<Option> options() {
        return List.of(VERSION, STYLESHEET);
    }

    @Override
    public Renderer open(Settings settings) {
        return new EpubRenderer(settings);
    }
}
