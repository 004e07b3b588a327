package dev.podbind.internal.document;

import java.util.ArrayList;
import java.util.List;

/** Copies a document tree in reading order. A subclass overrides the nodes that it changes or looks for. */
public abstract class TreeRewriter implements Element.Visitor {
    private List<Element> out = new ArrayList<>();

    protected TreeRewriter() {}

    /** Returns what takes the place of a span. It is called before the spans inside that one are met. */
    protected Span span(Span span) {
        return span;
    }

    /** Returns what takes the place of elements that stand side by side. It is called before any of them is met. */
    protected List<Element> siblings(List<Element> elements) {
        return elements;
    }

    protected final void emit(Element element) {
        out.add(element);
    }

    public final List<Element> elements(List<Element> elements) {
        List<Element> outer = out;
        List<Element> inner = new ArrayList<>(elements.size());
        out = inner;
        for (Element element : siblings(elements)) {
            element.accept(this);
        }
        out = outer;
        return inner;
    }

    /** Returns the same list if nothing in it changes, so that the copy shares most of its text with the tree. */
    @SuppressWarnings("ReferenceEquality")
    public final List<Span> spans(List<Span> spans) {
        List<Span> copy = null;
        for (int i = 0; i < spans.size(); i++) {
            Span span = span(spans.get(i));
            List<Span> content = spans(span.content());
            span = content == span.content() ? span : span.withContent(content);
            if (span != spans.get(i)) {
                copy = copy == null ? new ArrayList<>(spans) : copy;
                copy.set(i, span);
            }
        }
        return copy == null ? spans : copy;
    }

    protected Element.Items.Item item(Element.Items list, Element.Items.Item item) {
        return new Element.Items.Item(
                item.label() == null ? null : spans(item.label()), elements(item.body()), item.id());
    }

    @Override
    public void heading(Element.Heading heading) {
        emit(heading.withText(spans(heading.text())));
    }

    @Override
    public void paragraph(Element.Paragraph paragraph) {
        emit(new Element.Paragraph(spans(paragraph.text()), paragraph.role()));
    }

    @Override
    public void verbatim(Element.Verbatim verbatim) {
        emit(new Element.Verbatim(verbatim.kind(), verbatim.language(), spans(verbatim.text()), verbatim.marks()));
    }

    @Override
    public void items(Element.Items list) {
        List<Element.Items.Item> items = new ArrayList<>(list.items().size());
        for (Element.Items.Item item : list.items()) {
            items.add(item(list, item));
        }
        emit(new Element.Items(list.kind(), items));
    }

    @Override
    public void nested(Element.Nested nested) {
        emit(new Element.Nested(elements(nested.body()), nested.epigraph()));
    }

    @Override
    public void callout(Element.Callout callout) {
        emit(new Element.Callout(callout.kind(), spans(callout.title()), elements(callout.body())));
    }

    @Override
    public void grid(Element.Grid grid) {
        List<Element.Grid.Cell> cells = new ArrayList<>(grid.cells().size());
        for (Element.Grid.Cell cell : grid.cells()) {
            cells.add(new Element.Grid.Cell(cell.row(), cell.column(), cell.format(), elements(cell.body())));
        }
        emit(new Element.Grid(cells));
    }

    @Override
    public void captioned(Element.Captioned captioned) {
        emit(new Element.Captioned(
                spans(captioned.caption()), captioned.captionAbove(), elements(captioned.body()), captioned.subject()));
    }

    @Override
    public void centred(Element.Centred centred) {
        emit(new Element.Centred(spans(List.of(centred.content())).get(0)));
    }

    @Override
    public void region(Element.Region region) {
        emit(new Element.Region(region.format(), elements(region.body()), region.position()));
    }

    @Override
    public void conditional(Element.Conditional conditional) {
        emit(new Element.Conditional(
                conditional.anyOf(),
                elements(conditional.body()),
                elements(conditional.otherwise()),
                conditional.wholeItem()));
    }

    @Override
    public void numberAlias(Element.NumberAlias alias) {
        emit(alias);
    }

    @Override
    public void data(Element.Data data) {
        emit(data);
    }

    @Override
    public void placedContents(Element.PlacedContents contents) {
        emit(contents);
    }

    @Override
    public void placedReferences(Element.PlacedReferences references) {
        emit(references);
    }

    @Override
    public void bibliography(Element.Bibliography bibliography) {
        emit(bibliography);
    }

    @Override
    public void placedIndex(Element.PlacedIndex index) {
        emit(index);
    }
}
