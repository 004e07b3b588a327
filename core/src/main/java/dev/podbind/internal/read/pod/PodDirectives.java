package dev.podbind.internal.read.pod;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.internal.read.source.Reader;

/** Carries out each paragraph of {@code =for podbind} and {@code =begin podbind}, which other tools pass over. */
final class PodDirectives extends TreeRewriter {
    static final String REGION = "podbind";

    private final Reader.Context context;

    PodDirectives(Reader.Context context) {
        this.context = context;
    }

    @Override
    public void region(Element.Region region) {
        if (!region.format().equals(REGION)) {
            super.region(region);
            return;
        }
        for (Element element : region.body()) {
            if (element instanceof Element.Data data) {
                for (String text : data.text().split("\\n\\n+", -1)) {
                    context.directive(text, data.position()).forEach(this::emit);
                }
            }
        }
    }
}
