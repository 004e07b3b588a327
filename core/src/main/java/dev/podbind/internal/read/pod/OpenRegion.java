package dev.podbind.internal.read.pod;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A region from {@code =begin} or {@code =for}. This class is one for a format; its subclasses are shown in all. */
sealed class OpenRegion implements Container permits MarkedList, PseudoPodRegion {
    private final String name;
    private final Position position;
    private final List<Element> body = new ArrayList<>();

    /** The name is as written, with its colon if it has one. */
    OpenRegion(String name, Position position) {
        this.name = name;
        this.position = position;
    }

    String name() {
        return name;
    }

    Position position() {
        return position;
    }

    boolean holdsData() {
        return !name.startsWith(":") && !name.startsWith("!:");
    }

    /** Whether a paragraph keeps its lines even if it is not indented. */
    boolean keepsLines() {
        return false;
    }

    /** Adds a paragraph that is neither a command nor verbatim. */
    void text(PodParagraph paragraph, CodeReader codes) {
        add(new Element.Paragraph(codes.read(paragraph)));
    }

    @Override
    public void add(Element element) {
        body.add(element);
    }

    @Override
    public List<Element> close() {
        String format =
                name.startsWith(":!") ? "!:" + name.substring(2) : name.startsWith(":") ? name.substring(1) : name;
        return body.isEmpty() || format.equalsIgnoreCase("comment")
                ? List.of()
                : List.of(new Element.Region(format.toLowerCase(Locale.ROOT), body, position));
    }
}
