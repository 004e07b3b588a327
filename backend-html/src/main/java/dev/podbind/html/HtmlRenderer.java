package dev.podbind.html;

import dev.podbind.backend.Job;
import dev.podbind.backend.Medium;
import dev.podbind.backend.PublicPageLinks;
import dev.podbind.backend.Renderer;
import dev.podbind.backend.Repertoire;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Publication;
import dev.podbind.theme.Theme;
import dev.podbind.xhtml.Syntax;
import dev.podbind.xhtml.XhtmlContext;
import dev.podbind.xhtml.XmlWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes a site where it has a folder, else one page. */
final class HtmlRenderer implements Renderer {
    /** The browser sizes a table's columns. A realistic width would make core break short words in its cells. */
    private static final int COLUMNS = 1_000;

    private final Theme theme;

    HtmlRenderer(Theme theme) {
        this.theme = theme;
    }

    @Override
    public Medium medium() {
        return new Medium(COLUMNS, 0, Set.of(), Set.of(), Repertoire.ANY)
                .with(
                        Medium.Trait.THEMED,
                        Medium.Trait.HIGHLIGHTS_CODE,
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
        List<Page> pages = Pagination.of(context, !job.hasFolder() || !publication.book());
        Sidebar sidebar = new Sidebar(context, pages);
        Assets assets = job.hasFolder() ? new LinkedAssets() : new EmbeddedAssets(context, theme, pages.get(0));
        for (int i = 0; i < pages.size(); i++) {
            XmlWriter page = new PageWriter(context, theme, pages, i).write(sidebar, assets);
            if (i == 0) {
                page.writeTo(job.stream());
            } else {
                job.attach(pages.get(i).file(), page.toBytes());
            }
        }
        if (job.hasFolder()) {
            LinkedAssets.attach(context, theme, sidebar);
        }
    }
}
