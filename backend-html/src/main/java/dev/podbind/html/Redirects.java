package dev.podbind.html;

import dev.podbind.xhtml.IdLocations;
import dev.podbind.xhtml.XhtmlContext;
import dev.podbind.xhtml.XmlWriter;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Leads from the address that release 0.2 gave a page, which was its file's name alone, to the page. */
final class Redirects {
    /** A refresh would lose the fragment, so it serves only where scripts are off. */
    private static final String SCRIPT = "location.replace(document.links[0].href + location.search + location.hash);";

    private Redirects() {}

    static void attach(XhtmlContext context, List<Page> pages, Hosting hosting) throws IOException {
        Map<String, String> formerFiles = PageFiles.of(context.publication(), context.job()::stem);
        Set<String> taken = new HashSet<>();
        for (Page page : pages) {
            taken.add(page.file().toLowerCase(Locale.ROOT));
        }
        for (Page page : pages.subList(1, pages.size())) {
            String former = formerFiles.get(page.id());
            if (former != null
                    && former.chars().allMatch(c -> c >= ' ')
                    && taken.add(former.toLowerCase(Locale.ROOT))) {
                context.job().alias(former, redirect(context, former, page, hosting));
            }
        }
    }

    private static byte[] redirect(XhtmlContext context, String from, Page page, Hosting hosting) {
        String href = IdLocations.rootFrom(from) + page.href();
        XmlWriter out = new XmlWriter().markup("<!DOCTYPE html>\n");
        out.start("html")
                .attribute("lang", context.publication().metadata().language())
                .line();
        out.start("head").start("meta").attribute("charset", "utf-8").endVoid();
        out.start("title").text(page.title()).end().line();
        HeadWriter.meta("name", "generator", context.publication().metadata().generator(), out);
        HeadWriter.link("canonical", hosting.urlOf(page).orElse(href), out);
        HeadWriter.link("icon", "data:,", out);
        out.start("noscript");
        HeadWriter.meta("http-equiv", "refresh", "0; url=" + href, out);
        out.end().end().line();
        out.start("body")
                .start("a")
                .attribute("href", href)
                .text(page.title())
                .end()
                .line();
        return out.start("script").rawText(SCRIPT).end().end().end().line().toBytes();
    }
}
