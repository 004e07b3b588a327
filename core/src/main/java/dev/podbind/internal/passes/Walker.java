package dev.podbind.internal.passes;

import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import java.util.List;

/** Visits everything in a document that the medium shows, in reading order. A pass overrides what it looks for. */
abstract class Walker implements Element.Visitor {
    private final Medium medium;

    Walker(Medium medium) {
        this.medium = medium;
    }

    /** Whether a region is for this medium. Perl's parser also reads lists ("man,html") and negations ("!man"). */
    static boolean isFor(Medium medium, Element.Region region) {
        boolean negated = region.format().startsWith("!");
        for (String name : region.format().substring(negated ? 1 : 0).split(",", -1)) {
            if (medium.regions().contains(name.startsWith(":") ? name.substring(1) : name)) {
                return !negated;
            }
        }
        return negated && region.format().startsWith("!:");
    }

    /** Meets a span, before those inside it. */
    abstract void span(Span span);

    final void walk(Titled titled) {
        spans(titled.title());
        spans(titled.subtitle());
        elements(titled.body());
    }

    final void elements(List<Element> elements) {
        for (Element element : elements) {
            element.accept(this);
        }
    }

    final void spans(List<Span> spans) {
        for (Span span : spans) {
            span(span);
            spans(span.content());
        }
    }

    void item(Element.Items list, Element.Items.Item item) {
        if (item.label() != null) {
            spans(item.label());
        }
        elements(item.body());
    }

    @Override
    public void heading(Element.Heading heading) {
        spans(heading.text());
    }

    @Override
    public void paragraph(Element.Paragraph paragraph) {
        spans(paragraph.text());
    }

    @Override
    public void verbatim(Element.Verbatim verbatim) {
        spans(verbatim.text());
    }

    @Override
    public void items(Element.Items items) {
        for (Element.Items.Item item : items.items()) {
            item(items, item);
        }
    }

    @Override
    public void nested(Element.Nested nested) {
        elements(nested.body());
    }

    @Override
    public void grid(Element.Grid grid) {
        for (Element.Grid.Cell cell : grid.cells()) {
            elements(cell.body());
        }
    }

    @Override
    public void captioned(Element.Captioned captioned) {
        spans(captioned.caption());
        elements(captioned.body());
    }

    @Override
    public void centred(Element.Centred centred) {
        spans(List.of(centred.content()));
    }

    @Override
    public void region(Element.Region region) {
        if (isFor(medium, region)) {
            elements(region.body());
        }
    }

    @Override
    public void data(Element.Data data) {}

    @Override
    public void placedContents(Element.PlacedContents contents) {}

    @Override
    public void placedIndex(Element.PlacedIndex index) {}
}
