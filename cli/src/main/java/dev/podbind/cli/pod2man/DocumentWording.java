package dev.podbind.cli.pod2man;

import dev.podbind.cli.pod2man.SpanWording.Place;
import dev.podbind.internal.document.Document;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Applies {@link SpanWording} to all filled text of a document. */
final class DocumentWording implements Element.Visitor {
    private final SpanWording wording;
    private final List<Element> worded = new ArrayList<>();
    private boolean inName;

    private DocumentWording(SpanWording wording) {
        this.wording = wording;
    }

    /** Returns the document in pod2man's words, with {@code appendix} after it. */
    static Document of(Document document, SpanWording wording, List<Element> appendix) {
        List<Element> body = of(document.body(), wording);
        body.addAll(appendix);
        return document.withText(
                wording.of(document.title(), Place.NAME), wording.of(document.subtitle(), Place.NAME), body);
    }

    private static List<Element> of(List<Element> elements, SpanWording wording) {
        DocumentWording visitor = new DocumentWording(wording);
        for (Element element : elements) {
            visitor.inName &= element instanceof Element.Paragraph;
            element.accept(visitor);
        }
        return visitor.worded;
    }

    private List<Span> prose(List<Span> spans) {
        return wording.of(spans, Place.PROSE);
    }

    @Override
    public void heading(Element.Heading heading) {
        String title = heading.level() == 1 ? Span.plain(heading.text()).strip() : "";
        inName = title.equals("NAME") || title.contains("(NAME)");
        worded.add(new Element.Heading(heading.level(), prose(heading.text()), heading.names(), heading.listing()));
    }

    @Override
    public void paragraph(Element.Paragraph paragraph) {
        worded.add(new Element.Paragraph(wording.of(paragraph.text(), inName ? Place.NAME : Place.PROSE)));
    }

    @Override
    public void verbatim(Element.Verbatim verbatim) {
        worded.add(verbatim);
    }

    @Override
    public void items(Element.Items list) {
        List<Element.Items.Item> items = new ArrayList<>();
        for (Element.Items.Item item : list.items()) {
            List<Span> label = item.label();
            items.add(new Element.Items.Item(label == null ? null : prose(label), of(item.body(), wording)));
        }
        worded.add(new Element.Items(list.kind(), items));
    }

    @Override
    public void callout(Element.Callout callout) {
        worded.add(new Element.Callout(callout.kind(), callout.title(), of(callout.body(), wording)));
    }

    @Override
    public void nested(Element.Nested nested) {
        worded.add(new Element.Nested(of(nested.body(), wording)));
    }

    @Override
    public void grid(Element.Grid grid) {
        List<Element.Grid.Cell> cells = new ArrayList<>();
        for (Element.Grid.Cell cell : grid.cells()) {
            cells.add(new Element.Grid.Cell(cell.row(), cell.column(), cell.format(), of(cell.body(), wording)));
        }
        worded.add(new Element.Grid(cells));
    }

    @Override
    public void captioned(Element.Captioned captioned) {
        worded.add(new Element.Captioned(
                prose(captioned.caption()), captioned.captionAbove(), of(captioned.body(), wording)));
    }

    @Override
    public void centred(Element.Centred centred) {
        worded.add(centred);
    }

    @Override
    public void region(Element.Region region) {
        // Perl's pod2man passes over all other regions in silence, whatever they hold.
        if (region.isFor(Set.of("man", "roff"))) {
            worded.add(new Element.Region("man", of(region.body(), wording), region.position()));
        }
    }

    @Override
    public void data(Element.Data data) {
        worded.add(data);
    }

    @Override
    public void placedContents(Element.PlacedContents contents) {
        worded.add(contents);
    }

    @Override
    public void placedIndex(Element.PlacedIndex index) {
        worded.add(index);
    }
}
