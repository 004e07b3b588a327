package dev.podbind.epub;

import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.Publication;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import nl.siegmann.epublib.domain.Identifier;
import nl.siegmann.epublib.domain.Resource;
import nl.siegmann.epublib.domain.TOCReference;
import nl.siegmann.epublib.domain.TableOfContents;
import nl.siegmann.epublib.epub.NCXDocument;
import org.kxml2.io.KXmlSerializer;

/** The reader's own table of contents: EPUB 3's navigation document, and the NCX that older readers use. */
final class Navigation {
    /** A place that readers offer to go to, with its type in EPUB 3's landmarks and in EPUB 2's guide. */
    record Landmark(String id, String title, String type, String guideType) {}

    static final String NCX_FILE = "toc.ncx";

    private final Edition edition;
    private final Publication publication;
    private final List<Contents.Entry> entries = new ArrayList<>();
    private final List<Landmark> landmarks = new ArrayList<>();

    Navigation(Edition edition, boolean hasCover) {
        this.edition = edition;
        this.publication = edition.publication();
        Labels labels = publication.labels();
        if (hasCover) {
            landmarks.add(new Landmark(ReadingOrder.COVER, "Cover", "cover", "cover"));
        }
        if (publication.titlePage() != null) {
            String title = publication.metadata().title();
            landmarks.add(new Landmark(ReadingOrder.TITLE_PAGE, title, "titlepage", "title-page"));
        }
        if (publication.contents() != null) {
            addMatter(ReadingOrder.CONTENTS, labels.contents(), "toc", ReadingOrder.hasFrontMatter(publication));
        }
        entries.addAll(publication.outline().entries());
        Contents.Entry first = publication.outline().entries().get(0);
        landmarks.add(new Landmark(first.id(), Inline.plain(first.text()), "bodymatter", "text"));
        if (publication.index() != null) {
            addMatter(ReadingOrder.INDEX, labels.index(), "index", true);
        }
    }

    /** Returns a title that is not blank, as EPUB demands. */
    static String visible(String title) {
        return title.isBlank() ? "…" : title;
    }

    private void addMatter(String id, List<Inline> label, String type, boolean ownPage) {
        if (ownPage) {
            entries.add(new Contents.Entry(Contents.Kind.CHAPTER, id, "", label, List.of()));
        }
        landmarks.add(new Landmark(id, Inline.plain(label), type, type));
    }

    List<Landmark> landmarks() {
        return landmarks;
    }

    /** Returns the navigation document, which must be one file however long it is. */
    Page page() {
        Flow flow = new Flow(edition);
        XmlWriter xml = flow.xml();
        InlineWriter inlines = new InlineWriter(flow);
        xml.start("nav").attribute("id", "toc");
        flow.semantics("toc", "doc-toc");
        xml.line().start("h1");
        inlines.label(publication.labels().contents());
        xml.end().line();
        new ContentsWriter(inlines).write(entries);
        xml.end().line();

        xml.start("nav").attribute("hidden", "hidden");
        flow.semantics("landmarks", "");
        xml.line().start("ol").line();
        for (Landmark landmark : landmarks) {
            xml.start("li").start("a");
            flow.semantics(landmark.type(), "");
            flow.href(landmark.id());
            xml.text(visible(landmark.title())).end().end().line();
        }
        xml.end().end().line();
        return new Page("nav", publication.metadata().title(), "frontmatter", flow, flow.start(), flow.end());
    }

    Resource ncx() throws IOException {
        Metadata metadata = publication.metadata();
        StringWriter out = new StringWriter();
        // epublib's own way to get a serializer also starts an XML parser, which nothing here needs.
        KXmlSerializer serializer = new KXmlSerializer();
        serializer.setOutput(out);
        NCXDocument.write(
                serializer,
                List.of(new Identifier("uid", XmlWriter.legal(metadata.identifier()))),
                XmlWriter.legal(visible(metadata.title())),
                List.of(),
                new TableOfContents(references(entries)));
        return Container.resource(
                NCX_FILE, "application/x-dtbncx+xml", out.toString().getBytes(StandardCharsets.UTF_8));
    }

    private List<TOCReference> references(List<Contents.Entry> level) {
        List<TOCReference> references = new ArrayList<>();
        for (Contents.Entry entry : level) {
            String title = ContentsWriter.numbering(entry) + visible(Inline.plain(entry.text()));
            String href = edition.links().href(entry.id(), NCX_FILE);
            Resource target = href == null ? null : new Resource(href);
            references.add(new TOCReference(XmlWriter.legal(title), target, null, references(entry.children())));
        }
        return references;
    }
}
