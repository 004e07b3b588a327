package dev.podbind.internal.pod;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A region from {@code =begin} or {@code =for}. */
final class OpenRegion implements Container {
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
        return !name.startsWith(":");
    }

    @Override
    public void add(Element element) {
        body.add(element);
    }

    @Override
    public List<Element> close() {
        String format = (holdsData() ? name : name.substring(1)).toLowerCase(Locale.ROOT);
        return body.isEmpty() || format.equals("comment") ? List.of() : List.of(new Element.Region(format, body));
    }
}
