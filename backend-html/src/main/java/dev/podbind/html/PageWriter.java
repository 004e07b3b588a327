package dev.podbind.html;

import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.Publication;
import dev.podbind.xhtml.Fragment;
import dev.podbind.xhtml.XhtmlContext;
import dev.podbind.xhtml.XmlWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes one page: its bar, its sidebar, its own outline, its text and the links to its neighbours. */
final class PageWriter {
    private static final String SIDEBAR = "podbind-sidebar";
    private static final String BAR = "podbind-bar";
    private static final String MAIN = "podbind-main";
    private static final String MENU_ICON = "M3 6h18M3 12h18M3 18h18";
    private static final String CLOSE_ICON = "M5 5l14 14M19 5 5 19";
    private static final String MOON_ICON = "M20 14.5A8.5 8.5 0 0 1 9.5 4a8.5 8.5 0 1 0 10.5 10.5z";
    private static final int OUTLINE_LEVELS = 3;
    private static final int OUTSIDE = -1;

    private final XhtmlContext context;
    private final Publication publication;
    private final Labels.Controls words;
    private final Site site;
    private final List<Page> pages;
    private final int index;
    private final Page page;
    private final XmlWriter out = new XmlWriter();

    PageWriter(Site site, int index) {
        this(site, site.pages().get(index), index);
    }

    /** For a page that has no place in the reading order. */
    PageWriter(Site site, Page page) {
        this(site, page, OUTSIDE);
    }

    private PageWriter(Site site, Page page, int index) {
        this.site = site;
        this.context = site.context();
        this.publication = context.publication();
        this.words = publication.labels().controls();
        this.pages = site.pages();
        this.index = index;
        this.page = page;
    }

    XmlWriter write() throws IOException {
        Sidebar sidebar = site.sidebar();
        context.setRoot(page.root());
        out.markup("<!DOCTYPE html>\n")
                .start("html")
                .attribute("lang", publication.metadata().language());
        if (context.rightToLeft()) {
            out.attribute("dir", "rtl");
        }
        if (!page.root().isEmpty()) {
            out.attribute("data-root", page.root());
        }
        new HeadWriter(site, page, out.line()).write(index != OUTSIDE);
        out.start("body")
                .attribute("data-copy", words.copy())
                .attribute("data-copied", words.copied())
                .line();
        out.start("a")
                .attribute("class", "site-skip")
                .attribute("href", "#" + MAIN)
                .text(page.title())
                .end()
                .line();
        bar();
        out.start("nav")
                .attribute("id", SIDEBAR)
                .attribute("class", "site-sidebar")
                .attribute("aria-label", contentsLabel());
        sidebar.write(page, Math.max(index, 0), out);
        out.end().line().start("div").attribute("class", "site-page").line();
        if (!sidebar.sections(page).isEmpty()) {
            out.start("nav").attribute("class", "site-outline").attribute("aria-label", words.onThisPage());
            out.start("details").start("summary").text(words.onThisPage()).end();
            sidebar.list(sidebar.sections(page), OUTLINE_LEVELS, page, out);
            out.end().end().line();
        }
        text();
        return out.end().line().end().line().end().line();
    }

    private String contentsLabel() {
        return Inline.plain(publication.labels().contents());
    }

    /** With scripts off, one link shows the sidebar on a phone and another hides it. Both targets are fixed, so nothing scrolls. */
    private void bar() {
        out.start("header").attribute("id", BAR).attribute("class", "site-bar").line();
        out.start("a").attribute("class", "site-menu").attribute("href", "#" + SIDEBAR);
        icon(contentsLabel(), MENU_ICON);
        out.start("a").attribute("class", "site-close").attribute("href", "#" + BAR);
        icon(words.closeMenu(), CLOSE_ICON);
        out.start("a")
                .attribute("class", "site-title")
                .attribute("href", pages.size() > 1 || index == OUTSIDE ? page.linkTo(Page.HOME) : "#");
        Image logo = site.theme().logo();
        if (logo != null) {
            out.start("img")
                    .attribute("src", context.usePicture(logo, ""))
                    .attribute("alt", "")
                    .endVoid();
        }
        out.start("span").text(publication.metadata().title()).end().end().line();

        out.start("div")
                .attribute("class", "site-search")
                .attribute("role", "search")
                .attribute("data-none", words.noResults())
                .attribute("data-failed", words.searchFailed());
        out.start("input")
                .attribute("type", "search")
                .attribute("placeholder", words.search())
                .attribute("aria-label", words.search());
        out.attribute("autocomplete", "off").attribute("autocapitalize", "off").attribute("spellcheck", "false");
        out.attribute("aria-keyshortcuts", "/ s").endVoid().end().line();

        out.start("button").attribute("class", "site-theme").attribute("type", "button");
        icon(words.darkMode(), MOON_ICON);
        out.end().line();
    }

    /** Fills and ends the control that was just started. */
    private void icon(String label, String path) {
        out.attribute("aria-label", label).attribute("title", label);
        out.start("svg").attribute("viewBox", "0 0 24 24").attribute("aria-hidden", "true");
        out.start("path").attribute("d", path).end().end().end().line();
    }

    private void text() {
        out.start("main").attribute("id", MAIN).line();
        for (Page.Section section : page.sections()) {
            Fragment fragment = section.fragment();
            out.start("div")
                    .attribute("id", section.id())
                    .attribute("class", "division")
                    .line();
            fragment.copy(0, fragment.end().offset(), out, page.href());
            fragment.copyNotes(0, fragment.end().offset(), out, page.href());
            out.end().line();
        }
        source();
        if (pages.size() > 1 && index != OUTSIDE) {
            out.start("nav")
                    .attribute("class", "site-turn")
                    .attribute("aria-label", words.previous() + ", " + words.next())
                    .line();
            neighbour(index - 1, "prev", words.previous());
            neighbour(index + 1, "next", words.next());
            out.end().line();
        }
        out.end().line();
    }

    private void source() {
        Optional.ofNullable(page.chapter())
                .flatMap(context.job()::sourcePath)
                .flatMap(site.hosting()::sourceUrlOf)
                .ifPresent(url -> {
                    out.start("p").attribute("class", "site-source");
                    out.start("a")
                            .attribute("href", url)
                            .text(words.viewSource())
                            .end()
                            .end()
                            .line();
                });
    }

    private void neighbour(int other, String relation, String label) {
        if (other >= 0 && other < pages.size()) {
            out.start("a")
                    .attribute("rel", relation)
                    .attribute("href", page.linkTo(pages.get(other).href()));
            out.start("small")
                    .text(label)
                    .end()
                    .breakableText(" " + pages.get(other).title())
                    .end()
                    .line();
        }
    }
}
