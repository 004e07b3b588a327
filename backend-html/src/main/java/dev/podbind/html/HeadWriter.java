package dev.podbind.html;

import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Metadata;
import dev.podbind.xhtml.XmlWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes the head of a page: what browsers, search engines and previews of links read. */
final class HeadWriter {
    private final Site site;
    private final Page page;
    private final Metadata metadata;
    private final XmlWriter out;

    HeadWriter(Site site, Page page, XmlWriter out) {
        this.site = site;
        this.page = page;
        this.metadata = site.context().publication().metadata();
        this.out = out;
    }

    /** A page that is not {@code listed} is kept from search engines. */
    void write(boolean listed) throws IOException {
        out.start("head")
                .line()
                .start("meta")
                .attribute("charset", "utf-8")
                .endVoid()
                .line();
        meta("name", "viewport", "width=device-width, initial-scale=1", out);
        out.start("title")
                .text(isHome() ? page.title() : page.title() + " – " + metadata.title())
                .end()
                .line();
        meta("name", "description", description(), out);
        meta("name", "author", String.join(", ", metadata.authors()), out);
        meta("name", "generator", metadata.generator(), out);
        if (listed) {
            site.hosting().urlOf(page).ifPresent(this::preview);
        } else {
            meta("name", "robots", "noindex", out);
        }
        // Without an icon, a browser asks the host's root for one.
        Image logo = site.theme().logo();
        link(
                "icon",
                logo == null || !site.context().job().hasFolder()
                        ? "data:,"
                        : site.context().usePicture(logo, ""),
                out);
        site.assets().writeInHead(page, out);
        out.end().line();
    }

    private boolean isHome() {
        return page.file().equals(Page.HOME);
    }

    private String description() {
        if (isHome()) {
            String description = metadata.details().description();
            return description.isEmpty() ? metadata.subtitle() : description;
        }
        return page.chapter() == null ? "" : Inline.plain(page.chapter().subtitle());
    }

    private void preview(String url) {
        link("canonical", url, out);
        meta("property", "og:type", isHome() ? "website" : "article", out);
        meta("property", "og:site_name", metadata.title(), out);
        meta("property", "og:title", page.title(), out);
        meta("property", "og:description", description(), out);
        meta("property", "og:url", url, out);
        Image picture =
                isBitmap(metadata.cover()) ? metadata.cover() : site.theme().logo();
        if (picture != null && isBitmap(picture)) {
            String path =
                    site.context().usePicture(picture, "").substring(page.root().length());
            meta("property", "og:image", site.hosting().url() + path, out);
        }
        meta("name", "twitter:card", "summary", out);
    }

    /** Previews show no SVG. */
    private static boolean isBitmap(@Nullable Image picture) {
        return picture != null && picture.type() != Image.Type.SVG;
    }

    static void meta(String key, String name, String content, XmlWriter out) {
        if (!content.isEmpty()) {
            out.start("meta")
                    .attribute(key, name)
                    .attribute("content", content)
                    .endVoid()
                    .line();
        }
    }

    static void link(String relation, String href, XmlWriter out) {
        out.start("link")
                .attribute("rel", relation)
                .attribute("href", href)
                .endVoid()
                .line();
    }
}
