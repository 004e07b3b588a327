package dev.podbind.epub;

import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import dev.podbind.layout.Image;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nl.siegmann.epublib.domain.Resource;
import org.jspecify.annotations.Nullable;

/** Assembles a publication's files and packs them. */
final class EpubRenderer implements Renderer {
    /** The reader sizes a table's columns. A realistic width would make the passes break short words in its cells. */
    private static final int COLUMNS = 1_000;

    private final boolean epub3;
    private final SymbolFonts symbolFonts = new SymbolFonts();
    private final List<Resource> userStyles;

    EpubRenderer(Settings settings) {
        epub3 = settings.text(EpubBackend.VERSION).equals("3");
        Optional<Path> stylesheet = settings.file(EpubBackend.STYLESHEET);
        userStyles = stylesheet.isPresent() ? UserStylesheet.read(stylesheet.get(), settings, epub3) : List.of();
    }

    @Override
    public Medium medium() {
        Medium medium = new Medium(COLUMNS, 0, Set.of(), Set.of(), symbolFonts)
                .with(Medium.Trait.BREAKS_WORDS, Medium.Trait.HIGHLIGHTS_CODE, Medium.Trait.SHOWS_PICTURES)
                .withRegions("html", "xhtml", "epub");
        return epub3 ? medium.with(Medium.Trait.TYPESETS_FORMULAS) : medium;
    }

    @Override
    public String fileName(String stem, ManualPage page) {
        return stem + ".epub";
    }

    @Override
    public void write(Publication publication, Job job) throws IOException {
        Edition edition = new Edition(publication, epub3, job, symbolFonts);
        Image cover = cover(edition);
        List<Page> pages = new ReadingOrder(edition).pages(cover);
        for (Page page : pages) {
            page.declareAnchors();
        }
        Navigation navigation = new Navigation(edition, cover != null);
        Page navigationPage = epub3 ? navigation.page() : null;

        // Only now is it known which glyphs the book uses.
        List<Resource> styles = new ArrayList<>(Stylesheets.builtIn(edition));
        styles.addAll(userStyles);
        List<String> sheets = Stylesheets.hrefs(styles);

        PackageDocument document = new PackageDocument(edition);
        if (navigationPage != null) {
            document.add(navigationPage.resource(sheets), "nav");
        }
        document.add(navigation.ncx(), "");
        for (Page page : pages) {
            document.addToSpine(page.resource(sheets), page.hasFormula());
        }
        for (Resource style : styles) {
            document.add(style, "");
        }
        document.addPictures(cover);

        Container.write(
                document.files(navigation.landmarks()), publication.metadata().modified(), job.stream());
    }

    /** A document too short for a title page gets no cover either, unless the user gives one. */
    private static @Nullable Image cover(Edition edition) throws IOException {
        Publication publication = edition.publication();
        Image given = publication.metadata().cover();
        return given == null && ReadingOrder.hasFrontMatter(publication) ? Cover.generate(edition) : given;
    }
}
