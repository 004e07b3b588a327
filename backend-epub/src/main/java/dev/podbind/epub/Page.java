package dev.podbind.epub;

import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import nl.siegmann.epublib.domain.Resource;
import org.jspecify.annotations.Nullable;

/**
 * One XHTML file: a stretch of a flow, and the notes that it refers to.
 *
 * @param name of the file, without its suffix
 * @param division cover, frontmatter, bodymatter or backmatter
 */
record Page(String name, String title, String division, Flow flow, Flow.Cut from, Flow.Cut to) {
    private static final String XHTML_11 = "<!DOCTYPE html PUBLIC \"-//W3C//DTD XHTML 1.1//EN\""
            + " \"http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd\">\n";

    /** Cuts a flow into as many pages as it needs. The first one is the target of {@code id}. */
    static List<Page> of(String id, String name, String title, String division, Flow flow) {
        List<Flow.Cut> cuts = Splitter.split(flow);
        List<Page> pages = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            pages.add(new Page(i == 1 ? name : name + "-" + i, title, division, flow, cuts.get(i - 1), cuts.get(i)));
        }
        flow.edition().links().placeAtTop(id, pages.get(0).file());
        return pages;
    }

    String file() {
        return name + ".xhtml";
    }

    void declareAnchors() {
        Links links = flow.edition().links();
        String file = file();
        for (String id : flow.anchors(from.offset(), to.offset())) {
            links.place(id, file);
        }
        for (Flow note : notes()) {
            for (String id : note.anchors(0, note.xml().position())) {
                links.place(id, file);
            }
        }
    }

    boolean hasFormula() {
        boolean found = flow.hasFormula(from.offset(), to.offset());
        for (XmlWriter.Open open = from.open(); open != null; open = open.parent()) {
            found |= flow.hasFormula(open.from(), open.to());
        }
        for (Flow note : notes()) {
            found |= note.hasFormula(0, note.xml().position());
        }
        return found;
    }

    Resource resource(List<String> stylesheets) {
        XmlWriter out = XmlWriter.document();
        startHtml(out);
        writeHead(out, stylesheets);
        out.start("body").attribute("class", division);
        if (flow.edition().epub3()) {
            out.attribute("epub:type", division);
        }
        out.line();
        reopen(from.open(), out);
        flow.copy(from.offset(), to.offset(), out, file());
        for (XmlWriter.Open open = to.open(); open != null; open = open.parent()) {
            out.endTag(open);
        }
        writeNotes(out);
        out.end().line().end().line();
        return Container.resource(file(), "application/xhtml+xml", out.toBytes());
    }

    private void startHtml(XmlWriter out) {
        Edition edition = flow.edition();
        String language = edition.publication().metadata().language();
        out.markup(edition.epub3() ? "<!DOCTYPE html>\n" : XHTML_11);
        out.start("html").attribute("xmlns", "http://www.w3.org/1999/xhtml");
        if (edition.epub3()) {
            out.attribute("xmlns:epub", "http://www.idpf.org/2007/ops").attribute("lang", language);
        }
        out.attribute("xml:lang", language);
        if (edition.rightToLeft()) {
            out.attribute("dir", "rtl");
        }
        out.line();
    }

    private void writeHead(XmlWriter out, List<String> stylesheets) {
        out.start("head").line();
        out.start("title").text(Navigation.visible(title)).end().line();
        for (String href : stylesheets) {
            out.start("link").attribute("rel", "stylesheet").attribute("type", "text/css");
            out.attribute("href", href).endVoid().line();
        }
        out.end().line();
    }

    private void reopen(XmlWriter.@Nullable Open open, XmlWriter out) {
        if (open != null) {
            reopen(open.parent(), out);
            flow.copy(open.from(), open.to(), out, file());
        }
    }

    private Collection<Flow> notes() {
        return flow.notes(from.offset(), to.offset());
    }

    /** The notes have no heading: a reader that shows them as pop-ups hides them here, and would leave it stranded. */
    private void writeNotes(XmlWriter out) {
        Collection<Flow> notes = notes();
        if (notes.isEmpty()) {
            return;
        }
        Edition edition = flow.edition();
        out.start(edition.epub3() ? "section" : "div").attribute("class", "notes");
        if (edition.epub3()) {
            out.attribute("epub:type", "footnotes");
            out.attribute(
                    "aria-label", Inline.plain(edition.publication().labels().notes()));
        }
        out.line();
        for (Flow note : notes) {
            note.copy(0, note.xml().position(), out, file());
        }
        out.end().line();
    }
}
