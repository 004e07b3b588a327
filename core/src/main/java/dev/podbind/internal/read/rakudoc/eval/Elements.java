package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.Subject;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Small changes to finished elements. */
final class Elements {
    private Elements() {}

    static List<Element> paragraph(List<Span> text) {
        return text.isEmpty() ? List.of() : List.of(new Element.Paragraph(text));
    }

    static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Returns about how many characters the spans hold, seen or not. */
    static long size(List<Span> spans) {
        long size = spans.size();
        for (Span span : spans) {
            size += span instanceof Span.Text text ? text.text().length() : size(span.content());
        }
        return size;
    }

    /** Puts text at the start of the first paragraph or, if they open with something else, before that. */
    static List<Element> prefixed(List<Span> text, List<Element> elements) {
        if (!elements.isEmpty() && elements.get(0) instanceof Element.Paragraph first) {
            return joined(paragraph(joined(text, first.text())), elements.subList(1, elements.size()));
        }
        return joined(paragraph(text), elements);
    }

    /** Returns the text of elements, for a place where blocks cannot stand. */
    static List<Span> inline(List<Element> elements, Position position) {
        List<Span> text = new ArrayList<>();
        for (Element element : elements) {
            if (!text.isEmpty()) {
                text.add(new Span.Text(" ", position));
            }
            text.addAll(inline(element, position));
        }
        return text;
    }

    private static List<Span> inline(Element element, Position position) {
        List<Element> parts = new ArrayList<>();
        if (element instanceof Element.Paragraph paragraph) {
            return paragraph.text();
        } else if (element instanceof Element.Heading heading) {
            return List.of(new Span.Styled(Style.BOLD, heading.text()));
        } else if (element instanceof Element.Verbatim verbatim) {
            return List.of(new Span.Styled(Style.CODE, verbatim.text()));
        } else if (element instanceof Element.Centred centred) {
            return List.of(centred.content());
        } else if (element instanceof Element.Nested nested) {
            parts.addAll(nested.body());
        } else if (element instanceof Element.Captioned captioned) {
            Subject subject = captioned.subject();
            List<Span> start = new ArrayList<>(subject == null ? List.of() : List.of(subject.anchor()));
            if (subject != null && subject.number() != null) {
                start.addAll(subject.number().before(captioned.caption()));
            }
            parts.addAll(joined(paragraph(joined(start, captioned.caption())), captioned.body()));
        } else if (element instanceof Element.Conditional conditional) {
            parts.addAll(conditional.otherwise().isEmpty() ? conditional.body() : conditional.otherwise());
        } else if (element instanceof Element.Grid grid) {
            grid.cells().forEach(cell -> parts.addAll(cell.body()));
        } else if (element instanceof Element.Items list) {
            for (Element.Items.Item item : list.items()) {
                parts.addAll(joined(paragraph(Objects.requireNonNullElse(item.label(), List.of())), item.body()));
            }
        }
        return inline(parts, position);
    }
}
