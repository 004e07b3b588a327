package dev.podbind.html;

import dev.podbind.backend.Option;
import dev.podbind.backend.Settings;
import dev.podbind.xhtml.WebAddress;
import dev.podbind.xhtml.XmlWriter;
import java.util.List;
import java.util.Optional;

/**
 * Where a site and its sources are published.
 *
 * @param url of the site's folder, with a slash at its end; empty if it is not known
 * @param sourceUrl likewise, of the folder that holds the sources
 */
record Hosting(String url, String sourceUrl) {
    static Hosting of(Settings settings) {
        return new Hosting(folder(settings, HtmlBackend.URL), folder(settings, HtmlBackend.SOURCE_URL));
    }

    private static String folder(Settings settings, Option option) {
        String given = settings.text(option).strip();
        if (given.isEmpty()) {
            return "";
        }
        String url = WebAddress.checked(given);
        if (url == null || !(url.startsWith("https://") || url.startsWith("http://"))) {
            throw settings.invalid(option, "it must be a whole address, such as https://example.org/docs/");
        } else if (url.contains("#") || url.contains("?")) {
            throw settings.invalid(option, "it must be the address of a folder, without ? or #");
        }
        String folder = url.endsWith("/" + Page.HOME) ? url.substring(0, url.length() - Page.HOME.length()) : url;
        return folder.endsWith("/") ? folder : folder + "/";
    }

    /** Returns the settings for a page that is not part of a site, and so has no known address. */
    Hosting withoutSite() {
        return new Hosting("", sourceUrl);
    }

    Optional<String> urlOf(Page page) {
        return url.isEmpty() ? Optional.empty() : Optional.of(page.file().equals(Page.HOME) ? url : url + page.href());
    }

    Optional<String> sourceUrlOf(String path) {
        return sourceUrl.isEmpty() ? Optional.empty() : Optional.of(sourceUrl + Page.encoded(path));
    }

    /** Returns the site's folder as a path from the host's root. */
    String path() {
        return url.substring(url.indexOf('/', url.indexOf("://") + "://".length()));
    }

    byte[] sitemap(List<Page> pages) {
        XmlWriter out = XmlWriter.document();
        out.start("urlset")
                .attribute("xmlns", "http://www.sitemaps.org/schemas/sitemap/0.9")
                .line();
        for (Page page : pages) {
            out.start("url")
                    .start("loc")
                    .text(urlOf(page).orElseThrow())
                    .end()
                    .end()
                    .line();
        }
        return out.end().line().toBytes();
    }
}
