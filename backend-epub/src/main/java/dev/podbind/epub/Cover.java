package dev.podbind.epub;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.cover.CoverDesign;
import dev.podbind.cover.CoverText;
import dev.podbind.cover.Palette;
import dev.podbind.cover.Panel;
import dev.podbind.fonts.FontLibrary;
import dev.podbind.layout.Image;
import dev.podbind.layout.Metadata;
import dev.podbind.theme.Theme;
import dev.podbind.xhtml.XhtmlContext;
import java.io.IOException;

/** The cover of a book that has no picture for one: the front of its paperback, in pixels. */
final class Cover {
    /** The size that the large stores recommend. */
    static final int WIDTH = 1600;

    static final int HEIGHT = 2560;

    private Cover() {}

    /** Draws a cover as a PNG, which all shops take. Warnings name {@code book}. */
    static Image generate(XhtmlContext context, Theme theme, Position book) throws IOException {
        Metadata metadata = context.publication().metadata();
        Palette palette = Palette.of(theme, metadata.title());
        // Text that is too long is cut short: the title page and the shop's listing have all of it.
        CoverDesign design = new CoverDesign(
                CoverText.of(metadata, ""),
                metadata.language(),
                theme,
                CoverDesign.Fonts.of(theme, FontLibrary.system()),
                palette,
                (key, place) -> {});
        CoverPng png = new CoverPng(palette.ground());
        design.front(png, new Panel(WIDTH, HEIGHT, 0, 0, 0));
        if (!design.missing().isEmpty()) {
            context.job()
                    .report(
                            DiagnosticCode.EPUB_PICTURE
                                    .warning(
                                            book,
                                            "no font can draw \"" + design.missing()
                                                    + "\" on the cover, so it is left out")
                                    .withHint(
                                            "install a font that has these characters, such as one of Noto's, or give the book a cover"));
        }
        return new Image("podbind-cover.png", Image.Type.PNG, png.encoded(), WIDTH, HEIGHT);
    }
}
