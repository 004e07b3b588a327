package dev.podbind.internal.read.pod;

import dev.podbind.internal.document.Element;
import java.util.ArrayList;
import java.util.List;

/** The document, or an {@code =over} or {@code =begin} that is still open. */
sealed interface Container permits Container.Root, OpenList, OpenRegion {
    void add(Element element);

    /** Returns what the container comes to, once nothing more is added. */
    List<Element> close();

    /** The document itself. */
    final class Root implements Container {
        private final List<Element> body = new ArrayList<>();

        @Override
        public void add(Element element) {
            body.add(element);
        }

        @Override
        public List<Element> close() {
            return body;
        }
    }
}
