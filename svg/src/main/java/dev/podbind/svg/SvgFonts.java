package dev.podbind.svg;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.fop.apps.io.InternalResourceResolver;
import org.apache.fop.apps.io.ResourceResolverFactory;
import org.apache.fop.fonts.EmbedFontInfo;
import org.apache.fop.fonts.EmbeddingMode;
import org.apache.fop.fonts.EncodingMode;
import org.apache.fop.fonts.Font;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.fonts.FontTriplet;
import org.apache.fop.fonts.FontUris;
import org.apache.fop.fonts.LazyFont;
import org.apache.xmlgraphics.io.Resource;
import org.apache.xmlgraphics.io.ResourceResolver;

/**
 * The bundled fonts in which the text of a picture is set. Source Sans stands in for all proportional fonts: it is about
 * as narrow as Times and Arial, so labels stay in their boxes. DejaVu Sans supplies the characters that it lacks.
 */
final class SvgFonts implements ResourceResolver {
    private static final String SOURCE_SANS = "/fonts/ttf/SourceSansPro/SourceSansPro";
    private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans";

    private final FontInfo fonts = new FontInfo();
    private final InternalResourceResolver files =
            ResourceResolverFactory.createInternalResourceResolver(URI.create("bundled:/"), this);

    private SvgFonts() {}

    /** Returns a fresh set, as a font remembers the glyphs that a document used. */
    static FontInfo load() {
        SvgFonts set = new SvgFonts();
        set.addFamily(SOURCE_SANS, "-Regular", "Italic", "any", "sans-serif", "serif");
        set.addFamily(DEJAVU, "", "Oblique", "DejaVu Sans", "Verdana", "Symbol");
        set.addFamily(
                DEJAVU + "Mono",
                "",
                "Oblique",
                "monospace",
                "Courier",
                "Courier New",
                "Consolas",
                "Menlo",
                "DejaVu Sans Mono");
        return set.fonts;
    }

    private void addFamily(String stem, String regular, String slanted, String... names) {
        add(stem + regular, Font.STYLE_NORMAL, Font.WEIGHT_NORMAL, names);
        add(stem + "-Bold", Font.STYLE_NORMAL, Font.WEIGHT_BOLD, names);
        add(stem + "-" + slanted, Font.STYLE_ITALIC, Font.WEIGHT_NORMAL, names);
        add(stem + "-Bold" + slanted, Font.STYLE_ITALIC, Font.WEIGHT_BOLD, names);
    }

    private void add(String file, String style, int weight, String... names) {
        List<FontTriplet> triplets = Stream.of(names)
                .map(name -> new FontTriplet(name, style, weight))
                .toList();
        FontUris uris = new FontUris(URI.create("bundled:" + file + ".ttf"), null);
        EmbedFontInfo info = new EmbedFontInfo(
                uris, true, false, triplets, null, EncodingMode.CID, EmbeddingMode.SUBSET, false, false, false, false);
        String key = "F" + (fonts.getFonts().size() + 1);
        fonts.addMetrics(key, new LazyFont(info, files, false));
        triplets.forEach(triplet -> fonts.addFontProperties(key, triplet));
    }

    @Override
    public Resource getResource(URI uri) {
        return new Resource(Objects.requireNonNull(SvgFonts.class.getResourceAsStream(uri.getPath()), uri.getPath()));
    }

    @Override
    public OutputStream getOutputStream(URI uri) throws IOException {
        throw new IOException("the bundled fonts are read-only");
    }
}
