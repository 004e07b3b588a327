package dev.podbind.html;

import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import dev.podbind.xhtml.ContentsWriter;
import dev.podbind.xhtml.DivisionWriter;
import dev.podbind.xhtml.XhtmlContext;
import dev.podbind.xhtml.XmlWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The outline beside each page. A site's page lists only the chapters near it, so that its size does not grow with the
 * book; a script that all pages share puts the whole outline in its place.
 */
final class Sidebar {
    private static final int NEIGHBOURS = 8;
    private static final int ALL_LEVELS = Integer.MAX_VALUE;

    private final XhtmlContext context;
    private final List<Page> pages;
    private final List<Contents.Entry> entries = new ArrayList<>();
    private final Map<String, Contents.Entry> byId = new HashMap<>();

    Sidebar(XhtmlContext context, List<Page> pages, List<Contents.Entry> outline) {
        this.context = context;
        this.pages = pages;
        Publication publication = context.publication();
        if (pages.size() > 1 && pages.get(0).chapter() == null) {
            entries.add(entry(pages.get(0).id(), publication.labels().contents()));
        }
        entries.addAll(outline);
        if (publication.index() != null) {
            entries.add(entry(DivisionWriter.INDEX, publication.labels().index()));
        }
        remember(entries);
    }

    private void remember(List<Contents.Entry> level) {
        for (Contents.Entry entry : level) {
            if (!isSection(entry)) {
                byId.put(entry.id(), entry);
                remember(entry.children());
            }
        }
    }

    private static boolean isSection(Contents.Entry entry) {
        return entry.kind() == Contents.Kind.SECTION;
    }

    private static Contents.Entry entry(String id, List<Inline> title) {
        return new Contents.Entry(Contents.Kind.CHAPTER, id, "", title, List.of());
    }

    static List<Contents.Entry> withoutSections(List<Contents.Entry> entries) {
        List<Contents.Entry> kept = new ArrayList<>();
        for (Contents.Entry entry : entries) {
            if (!isSection(entry)) {
                kept.add(entry.withChildren(withoutSections(entry.children())));
            }
        }
        return kept;
    }

    /** Returns the headings of a page that holds one chapter of a site; else none. */
    List<Contents.Entry> sections(Page page) {
        Contents.Entry entry = byId.get(page.id());
        return pages.size() == 1 || entry == null
                ? List.of()
                : entry.children().stream().filter(Sidebar::isSection).toList();
    }

    /** Writes the sidebar of a page, which in a site lists the pages around the one at this index. */
    void write(Page page, int pageIndex, XmlWriter out) {
        if (pages.size() == 1) {
            list(entries, ALL_LEVELS, page, out);
            return;
        }
        Set<String> shown = new HashSet<>(List.of(pages.get(0).id(), DivisionWriter.INDEX));
        for (Page near : pages.subList(
                Math.max(0, pageIndex - NEIGHBOURS), Math.min(pages.size(), pageIndex + NEIGHBOURS + 1))) {
            shown.add(near.id());
        }
        list(only(shown, entries), ALL_LEVELS, page, out);
    }

    private static List<Contents.Entry> only(Set<String> ids, List<Contents.Entry> level) {
        List<Contents.Entry> kept = new ArrayList<>();
        for (Contents.Entry entry : level) {
            List<Contents.Entry> children = isSection(entry) ? List.of() : only(ids, entry.children());
            if (ids.contains(entry.id()) || !children.isEmpty()) {
                kept.add(entry.withChildren(children));
            }
        }
        return kept;
    }

    /** Writes so many levels of entries as nested lists of links. */
    void list(List<Contents.Entry> level, int levels, Page page, XmlWriter out) {
        if (level.isEmpty() || levels == 0) {
            return;
        }
        out.start("ol").line();
        for (Contents.Entry entry : level) {
            out.start("li");
            if (entry.kind() == Contents.Kind.PART) {
                out.attribute("class", "group");
            }
            out.start("a").attribute("href", page.linkTo(href(entry)));
            if (pages.size() > 1 && entry.id().equals(page.id())) {
                out.attribute("aria-current", "page");
            }
            out.breakableText(label(entry)).end();
            list(entry.children(), levels - 1, page, out);
            out.end().line();
        }
        out.end();
    }

    /** Returns a site's parts, chapters and main sections as JSON, each as [label, address, is a part, children]. */
    String json() {
        return pages.size() == 1 ? "null" : json(entries, new JsonWriter()).toString();
    }

    private JsonWriter json(List<Contents.Entry> level, JsonWriter json) {
        json.start();
        for (Contents.Entry entry : level) {
            json.start().value(label(entry)).value(href(entry)).value(entry.kind() == Contents.Kind.PART ? 1 : 0);
            json(below(entry), json).end();
        }
        return json.end();
    }

    /** A chapter that has chapters below it lists only those, which its sections would push out of sight. */
    private static List<Contents.Entry> below(Contents.Entry entry) {
        List<Contents.Entry> chapters =
                entry.children().stream().filter(child -> !isSection(child)).toList();
        return isSection(entry) || !chapters.isEmpty() ? chapters : entry.children();
    }

    private String href(Contents.Entry entry) {
        return Objects.requireNonNullElse(context.ids().href(entry.id(), ""), Page.HOME);
    }

    private static String label(Contents.Entry entry) {
        return ContentsWriter.numbering(entry) + XhtmlContext.nonBlank(Inline.plain(entry.text()));
    }
}
