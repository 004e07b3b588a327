package dev.podbind.epub;

import dev.podbind.Position;
import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Settings;
import dev.podbind.layout.Image;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import dev.podbind.theme.Theme;
import dev.podbind.xhtml.DivisionWriter;
import dev.podbind.xhtml.Syntax;
import dev.podbind.xhtml.XhtmlContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nl.siegmann.epublib.domain.Book;
import nl.siegmann.epublib.domain.Resource;
import org.jspecify.annotations.Nullable;

/** Collects a publication's files in a {@link Book}, and packs that. */
final class EpubRenderer implements Renderer {
    /** The reader sizes a table's columns. A realistic width would make core break short words in its cells. */
    private static final int COLUMNS = 1_000;

    private final boolean epub3;
    private final Theme theme;
    private final SymbolFonts symbolFonts = new SymbolFonts();
    private final List<Resource> userStyles;

    EpubRenderer(Settings settings) {
        epub3 = settings.text(EpubBackend.VERSION).equals("3");
        theme = settings.theme();
        Optional<Path> stylesheet = settings.file(EpubBackend.STYLESHEET);
        userStyles = stylesheet.isPresent() ? UserStylesheet.read(stylesheet.get(), settings, epub3) : List.of();
    }

    @Override
    public Medium medium() {
        Medium medium = new Medium(COLUMNS, 0, Set.of(), Set.of(), symbolFonts)
                .with(
                        Medium.Trait.BREAKS_WORDS,
                        Medium.Trait.HIGHLIGHTS_CODE,
                        Medium.Trait.MARKS_CODE,
                        Medium.Trait.KEEPS_TABS,
                        Medium.Trait.SHOWS_PICTURES,
                        Medium.Trait.THEMED)
                .withRegions("html", "xhtml", "epub");
        return epub3 ? medium.with(Medium.Trait.TYPESETS_FORMULAS) : medium;
    }

    @Override
    public String fileName(String stem, ManualPage page) {
        return stem + ".epub";
    }

    @Override
    public void write(Publication publication, Job job) throws IOException {
        XhtmlContext context = new XhtmlContext(publication, epub3 ? Syntax.EPUB_3 : Syntax.XHTML_11, job, symbolFonts);
        OcfContainer.write(book(context), publication.metadata().modified(), job.stream());
    }

    private Book book(XhtmlContext context) throws IOException {
        Position source = Position.of(context.publication().chapters().get(0).source());
        ShopPictures pictures = new ShopPictures(context.job()::report, source);
        context.convertPictures(pictures::inText);
        Image cover = cover(context, pictures, source);
        Navigation navigation = new Navigation(context);
        List<ContentDocument> documents = new ReadingOrder(context, navigation).documents(cover);
        ContentDocument navigationDocument = epub3 ? navigation.document() : null;

        // Only now is it known which glyphs the book uses.
        List<Resource> styles = new ArrayList<>(Stylesheets.builtIn(context, theme));
        styles.addAll(userStyles);
        List<String> sheets = Stylesheets.hrefs(styles);

        Book book = new Book();
        Manifest manifest = new Manifest();
        book.setResources(manifest);
        book.setMetadata(BookMetadata.of(context.publication()));
        if (navigationDocument != null) {
            manifest.add(navigationDocument.resource(sheets), "nav");
        }
        Resource ncx = manifest.add(OcfContainer.resource(Ncx.FILE, Ncx.MEDIA_TYPE, new byte[0]));
        book.getSpine().setTocResource(ncx);
        for (ContentDocument document : documents) {
            String properties = document.hasFormula() ? Manifest.MATHML : "";
            book.getSpine().addResource(manifest.add(document.resource(sheets), properties));
        }
        for (Resource style : styles) {
            manifest.add(style);
        }
        if (cover != null) {
            book.setCoverImage(manifest.add(resource(cover), "cover-image"));
        }
        for (Image picture : context.pictures()) {
            // The text may show the cover's picture too.
            if (!manifest.containsByHref(XhtmlContext.href(picture))) {
                manifest.add(resource(picture));
            }
        }
        navigation.addTo(book);
        ncx.setData(Ncx.of(book));
        book.setOpfResource(new PackageDocument(book, manifest, context).resource());
        return book;
    }

    private static Resource resource(Image image) {
        return OcfContainer.resource(XhtmlContext.href(image), image.type().mediaType(), image.bytes());
    }

    /** A document too short for a title page gets no cover either, unless the user gives one. */
    private @Nullable Image cover(XhtmlContext context, ShopPictures pictures, Position source) throws IOException {
        Publication publication = context.publication();
        Image given = publication.metadata().cover();
        if (given != null) {
            return pictures.cover(given);
        }
        return DivisionWriter.hasFrontMatter(publication) ? Cover.generate(context, theme, source) : null;
    }
}
