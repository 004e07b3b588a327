package dev.podbind.pdf.fop;

import dev.podbind.pdf.text.Paragraph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.xml.sax.Attributes;

/** Fills in the running heads and feet of each page, from the markers on it and on the pages before. */
final class RunningHeads {
    /** An element of a marker or a running head, kept to be set on each page. Its children are such, or strings. */
    record Template(String name, Attributes attributes, List<Object> children) {}

    private final Map<String, Template> firstOnPage = new HashMap<>();
    private final Map<String, Template> lastInSequence = new HashMap<>();
    private final Map<String, Template> lastInDocument = new HashMap<>();

    void startSequence() {
        lastInSequence.clear();
    }

    /** Hears of a marker on the page that is being filled. */
    void mark(Template marker) {
        String name = marker.attributes.getValue("marker-class-name");
        firstOnPage.putIfAbsent(name, marker);
        lastInSequence.put(name, marker);
        lastInDocument.put(name, marker);
    }

    void endPage() {
        firstOnPage.clear();
    }

    /** Returns a block of a running head as it reads on the page that is being filled. */
    Paragraph fill(Template block, TextProperties properties, String pageNumber) {
        InlineContent content = new InlineContent(properties.paragraph(), null);
        add(block, properties, pageNumber, content);
        return content.build();
    }

    private void add(Template parent, TextProperties properties, String pageNumber, InlineContent content) {
        for (Object child : parent.children) {
            if (!(child instanceof Template element)) {
                content.text((String) child, properties);
            } else if (element.name.equals("page-number")) {
                content.text(pageNumber, properties);
            } else if (element.name.equals("retrieve-marker")) {
                boolean anywhere = "document".equals(element.attributes.getValue("retrieve-boundary"));
                String name = element.attributes.getValue("retrieve-class-name");
                Template marker =
                        firstOnPage.getOrDefault(name, (anywhere ? lastInDocument : lastInSequence).get(name));
                if (marker != null) {
                    add(marker, properties, pageNumber, content);
                }
            } else {
                TextProperties inner = properties.with(element.attributes, true);
                content.start(element.name, element.attributes, inner);
                add(element, inner, pageNumber, content);
                content.end(element.name, element.attributes, inner);
            }
        }
    }
}
