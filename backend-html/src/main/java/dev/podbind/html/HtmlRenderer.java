package dev.podbind.html;

import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.PublicPageLinks;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Repertoire;
import dev.podbind.backend.Settings;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import dev.podbind.theme.Theme;
import dev.podbind.xhtml.Fragment;
import dev.podbind.xhtml.KeptFragments;
import dev.podbind.xhtml.Syntax;
import dev.podbind.xhtml.XhtmlContext;
import dev.podbind.xhtml.XmlWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes a site where it has a folder, else one page. */
final class HtmlRenderer implements Renderer {
    /** The browser sizes a table's columns. A realistic width would make core break short words in its cells. */
    private static final int COLUMNS = 1_000;

    private static final String NOT_FOUND = "404" + Page.SUFFIX;

    private final Settings settings;
    private final Theme theme;
    private final Hosting hosting;

    /** A run has one site, so only one thread at a time uses these. */
    private final KeptFragments fragments = new KeptFragments();

    private final TermOutline terms = new TermOutline();

    HtmlRenderer(Settings settings, Hosting hosting) {
        this.hosting = hosting;
        this.settings = settings;
        this.theme = settings.theme();
    }

    @Override
    public Medium medium() {
        return new Medium(COLUMNS, 0, Set.of(), Set.of(), Repertoire.ANY)
                .with(
                        Medium.Trait.THEMED,
                        Medium.Trait.HIGHLIGHTS_CODE,
                        Medium.Trait.MARKS_CODE,
                        Medium.Trait.KEEPS_TABS,
                        Medium.Trait.SHOWS_PICTURES,
                        Medium.Trait.TYPESETS_FORMULAS,
                        Medium.Trait.FITS_WIDE_TABLES,
                        Medium.Trait.ANCHORS_EVERY_TERM)
                .withRegions("html", "xhtml")
                .withLinks(PublicPageLinks.POLICY);
    }

    @Override
    public String fileName(String stem, ManualPage page) {
        return stem + Page.SUFFIX;
    }

    @Override
    public Optional<String> indexFile() {
        return Optional.of(Page.HOME);
    }

    @Override
    public void write(Publication publication, Job job) throws IOException {
        XhtmlContext context = new XhtmlContext(publication, Syntax.WEB, job, Repertoire.ANY);
        if (!job.hasFolder()) {
            context.embedPictures();
        }
        KeptFragments kept = job.hasFolder() ? fragments : new KeptFragments();
        kept.startBuild();
        List<Page> pages = Pagination.of(context, !job.hasFolder() || !publication.book(), kept);
        Sidebar sidebar = new Sidebar(context, pages, (job.hasFolder() ? terms : new TermOutline()).of(publication));
        if (!job.hasFolder()) {
            Site alone = new Site(
                    context, theme, hosting.withoutSite(), pages, sidebar, new EmbeddedAssets(context, settings));
            new PageWriter(alone, 0).write().writeTo(job.stream());
            return;
        }
        Site site = new Site(context, theme, hosting, pages, sidebar, new LinkedAssets());
        new PageWriter(site, 0).write().writeTo(job.stream());
        for (int i = 1; i < pages.size(); i++) {
            int index = i;
            job.attachLater(pages.get(i).file(), () -> page(site, index));
        }
        Redirects.attach(context, pages, hosting);
        if (!hosting.url().isEmpty()) {
            job.alias("sitemap.xml", hosting.sitemap(pages));
            job.alias(NOT_FOUND, new PageWriter(site, notFound(context)).write().toBytes());
        }
        LinkedAssets.attach(context, settings, sidebar);
    }

    private static byte[] page(Site site, int index) {
        try {
            return new PageWriter(site, index).write().toBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A host shows this page at any depth, so its links start at the host's root. */
    private Page notFound(XhtmlContext context) {
        String title = context.publication().labels().controls().pageNotFound();
        Fragment fragment = new Fragment(context);
        XmlWriter xml = fragment.xml().start("header").attribute("class", "opening");
        xml.start("h1").text(title).end().end().line();
        xml.start("p").start("a").attribute("href", hosting.path() + Page.HOME);
        xml.breakableText(context.publication().metadata().title()).end().end().line();
        return new Page(
                NOT_FOUND, hosting.path(), title, null, List.of(new Page.Section("podbind-not-found", fragment)));
    }
}
