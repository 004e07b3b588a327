package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.document.ApiName;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Puts every class and routine that has a heading into the index. */
final class ApiIndex {
    private record Owner(int level, String name) {}

    private ApiIndex() {}

    /** Returns the body with index entries in its headings. A member is followed by its class, which the title may name. */
    static List<Element> marked(List<Element> body, List<Span> title, Position position) {
        List<Element> marked = new ArrayList<>(body.size());
        Deque<Owner> owners = new ArrayDeque<>();
        for (ApiName name : ApiName.inHeading(Span.oneLine(Span.plain(title)))) {
            owners.push(new Owner(0, name.name()));
            marked.add(new Element.Paragraph(List.of(new Span.IndexEntry(List.of(name.name()), position))));
        }
        for (Element element : body) {
            if (!(element instanceof Element.Heading heading)) {
                marked.add(element);
                continue;
            }
            while (!owners.isEmpty() && owners.element().level() >= heading.level()) {
                owners.pop();
            }
            List<Span> text = new ArrayList<>(heading.text());
            for (ApiName name : ApiName.inHeading(Sections.title(heading))) {
                boolean member = !owners.isEmpty() && !name.isType();
                String term = member ? name.name() + " (" + owners.element().name() + ")" : name.name();
                text.add(new Span.IndexEntry(List.of(term), position));
                if (name.isPackage()) {
                    owners.push(new Owner(heading.level(), name.name()));
                }
            }
            marked.add(text.size() == heading.text().size() ? heading : heading.withText(text));
        }
        return marked;
    }
}
