package dev.podbind.internal.read.pod;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** The lists and regions that are open, with the document at the bottom. Closing one adds its elements to the next. */
final class OpenContainers {
    private final Consumer<Diagnostic> diagnostics;
    private final Deque<Container> open = new ArrayDeque<>();

    OpenContainers(Consumer<Diagnostic> diagnostics) {
        this.diagnostics = diagnostics;
        open.push(new Container.Root());
    }

    Container innermost() {
        return open.element();
    }

    boolean hasList() {
        return open.stream().anyMatch(OpenList.class::isInstance);
    }

    /** Obeys {@code =end}. If {@code endsAny}, it need not name the region. */
    void end(PodParagraph paragraph, boolean endsAny) {
        String name = paragraph.firstWord();
        List<OpenRegion> regions = open.stream()
                .filter(OpenRegion.class::isInstance)
                .map(OpenRegion.class::cast)
                .toList();
        if (regions.isEmpty()) {
            error(paragraph.position(), DiagnosticCode.UNMATCHED_END, "=end has no =begin to close");
            return;
        }
        OpenRegion innermost = regions.get(0);
        if (!endsAny && !innermost.name().equals(name)) {
            String opened = "=begin " + innermost.name() + " on line "
                    + innermost.position().line();
            error(
                    paragraph.position(),
                    DiagnosticCode.UNMATCHED_END,
                    ("=end " + name).strip() + " does not match " + opened);
        }
        // A misspelt name still closes a region: left open, it would hide the rest of the document.
        OpenRegion ended = regions.stream()
                .filter(region -> region.name().equals(name))
                .findFirst()
                .orElse(innermost);
        closeLists("the =end on line " + paragraph.position().line());
        while (open.contains(ended)) {
            pop();
        }
    }

    List<Element> finish() {
        closeLists("the end of the document");
        while (open.element() instanceof OpenRegion region) {
            error(
                    region.position(),
                    DiagnosticCode.UNCLOSED_REGION,
                    "=begin " + region.name() + " has no =end, so it runs to the end of the document");
            pop();
            closeLists("the end of the document");
        }
        return open.element().close();
    }

    void closeLists(String cause) {
        while (open.element() instanceof OpenList list) {
            if (!list.implied()) {
                error(list.position(), DiagnosticCode.UNCLOSED_LIST, "=over has no =back before " + cause);
            }
            pop();
        }
    }

    void push(Container container, PodParagraph paragraph) {
        Limits.NESTED_BLOCKS.check(open.size(), paragraph.position());
        open.push(container);
    }

    void pop() {
        for (Element element : open.pop().close()) {
            open.element().add(element);
        }
    }

    private void error(Position position, DiagnosticCode code, String message) {
        diagnostics.accept(code.error(position, message));
    }
}
