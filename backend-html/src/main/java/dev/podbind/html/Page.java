package dev.podbind.html;

import dev.podbind.layout.Chapter;
import dev.podbind.xhtml.Fragment;
import dev.podbind.xhtml.IdLocations;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One HTML file.
 *
 * @param file its path in the site, with slashes
 * @param root the way from it to the site's folder, such as {@code ../../}
 * @param chapter the one that it shows, if it has a single source
 * @param sections the divisions that it shows, of which the first gives the page its address
 */
record Page(
        String file, String root, String title, @Nullable Chapter chapter, List<Section> sections) {
    static final String SUFFIX = ".html";
    static final String HOME = "index" + SUFFIX;

    record Section(String id, Fragment fragment) {}

    Page(String file, String title, @Nullable Chapter chapter, List<Section> sections) {
        this(file, IdLocations.rootFrom(file), title, chapter, sections);
    }

    String id() {
        return sections.get(0).id();
    }

    /** Returns its URL from the site's folder. */
    String href() {
        return encoded(file);
    }

    /** Returns the link from this page to a URL that starts at the site's folder. */
    String linkTo(String href) {
        return href.startsWith(href() + "#") ? href.substring(href.indexOf('#')) : root + href;
    }

    /** Returns a path with slashes as a relative URL. */
    static String encoded(String path) {
        return URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
    }
}
