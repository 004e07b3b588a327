package dev.podbind.epub;

import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Image;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import dev.podbind.layout.TitlePage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the pages of a book, from its cover to its index. */
final class ReadingOrder {
    static final String COVER = "podbind-cover";
    static final String TITLE_PAGE = "podbind-title";
    static final String CONTENTS = "podbind-contents";
    static final String INDEX = "podbind-index";

    private final Edition edition;
    private final Publication publication;
    private final List<Page> pages = new ArrayList<>();

    ReadingOrder(Edition edition) {
        this.edition = edition;
        this.publication = edition.publication();
    }

    /** Without front matter, a document opens with its own title, and its contents follow on the same page. */
    static boolean hasFrontMatter(Publication publication) {
        return publication.book() || publication.titlePage() != null;
    }

    List<Page> pages(@Nullable Image cover) {
        if (cover != null) {
            cover(cover);
        }
        if (publication.titlePage() != null) {
            titlePage(publication.titlePage());
        }
        if (publication.contents() != null && hasFrontMatter(publication)) {
            contents(publication.contents());
        }
        int parts = 0;
        int done = 0;
        for (Chapter chapter : publication.chapters()) {
            if (chapter.part() != null) {
                part(chapter.part(), ++parts);
            }
            chapter(chapter);
            edition.job().progress(++done, publication.chapters().size());
        }
        if (publication.index() != null) {
            index(publication.index());
        }
        return pages;
    }

    private void cover(Image image) {
        String title = publication.metadata().title();
        Flow flow = new Flow(edition);
        XmlWriter xml = flow.xml();
        xml.start("div").start("img").attribute("src", Edition.href(image)).attribute("alt", title);
        if (edition.epub3()) {
            xml.attribute("role", "doc-cover");
        }
        xml.endVoid().end().line();
        pages.addAll(Page.of(COVER, "cover", title, "cover", flow));
    }

    private void titlePage(TitlePage page) {
        Flow flow = section("titlepage", "");
        InlineWriter inlines = new InlineWriter(flow);
        line(inlines, "h1", "title", page.title());
        line(inlines, "p", "subtitle", page.subtitle());
        for (List<Inline> author : page.authors()) {
            line(inlines, "p", "author", author);
        }
        line(inlines, "p", "date", page.date());
        line(inlines, "p", "rights", page.rights());
        finish(TITLE_PAGE, "title", page.title(), "frontmatter", flow);
    }

    private void contents(Contents contents) {
        Flow flow = section("toc", "");
        InlineWriter inlines = new InlineWriter(flow);
        line(inlines, "h1", "title", publication.labels().contents());
        new ContentsWriter(inlines).write(contents.entries());
        finish(CONTENTS, "contents", publication.labels().contents(), "frontmatter", flow);
    }

    private void part(Chapter.Part part, int count) {
        Flow flow = section("part", "doc-part");
        InlineWriter inlines = new InlineWriter(flow);
        XmlWriter xml = flow.xml();
        xml.start("h1").attribute("class", "title").start("span").attribute("class", "number");
        inlines.label(publication.labels().part());
        xml.text(" " + part.number()).end().text(" ");
        inlines.write(part.title());
        xml.end().line();
        finish(part.id(), "part" + count, part.title(), "bodymatter", flow);
    }

    private void chapter(Chapter chapter) {
        Flow flow = section("chapter", publication.book() ? "doc-chapter" : "");
        InlineWriter inlines = new InlineWriter(flow);
        XmlWriter xml = flow.xml();
        String number = Integer.toString(chapter.number());
        flow.startDivision("header", "opening").line();
        xml.start("h1").attribute("class", "title");
        if (publication.book()) {
            xml.start("span").attribute("class", "number").text(number).end().text(" ");
        }
        inlines.write(chapter.title());
        xml.end().line();
        if (!chapter.subtitle().isEmpty()) {
            xml.start("p").attribute("class", "subtitle");
            inlines.write(chapter.subtitle());
            xml.end().line();
        }
        xml.end().line();
        if (publication.contents() != null && !hasFrontMatter(publication)) {
            flow.startDivision("section", "toc");
            flow.id(CONTENTS);
            line(inlines, "h2", "heading", publication.labels().contents());
            new ContentsWriter(inlines).write(publication.contents().entries());
            xml.end().line();
        }
        new BlockWriter(inlines, chapter.id()).chapter(chapter.blocks());
        String name = "ch" + "0".repeat(Math.max(0, 3 - number.length())) + number;
        finish(chapter.id(), name, chapter.title(), "bodymatter", flow);
    }

    private void index(Index index) {
        Flow flow = section("index", "doc-index");
        InlineWriter inlines = new InlineWriter(flow);
        line(inlines, "h1", "title", publication.labels().index());
        new IndexWriter(inlines, "h2").write(index);
        finish(INDEX, "index", publication.labels().index(), "backmatter", flow);
    }

    private Flow section(String type, String role) {
        Flow flow = new Flow(edition);
        flow.startDivision("section", type);
        flow.semantics(type, role);
        flow.xml().line();
        return flow;
    }

    private static void line(InlineWriter inlines, String element, String className, List<Inline> text) {
        if (!text.isEmpty()) {
            XmlWriter xml = inlines.flow().xml();
            xml.start(element).attribute("class", className);
            inlines.label(text);
            xml.end().line();
        }
    }

    private void finish(String id, String name, List<Inline> title, String division, Flow flow) {
        flow.xml().end().line();
        pages.addAll(Page.of(id, name, Inline.plain(title), division, flow));
    }
}
