package dev.podbind.internal.read.markdown;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.layout.Style;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.Node;

/** The footnotes of one file, which are defined apart from where they are referred to. */
final class Footnotes {
    private final Map<String, FootnoteDefinition> definitions = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> underWay = new HashSet<>();
    private final Function<Node, List<Element>> blocks;
    private long repeated;

    Footnotes(Node tree, Function<Node, List<Element>> blocks) {
        this.blocks = blocks;
        Deque<Node> pending = new ArrayDeque<>(List.of(tree));
        while (!pending.isEmpty()) {
            for (Node node = pending.remove().getFirstChild();
                    node instanceof org.commonmark.node.Block;
                    node = node.getNext()) {
                if (node instanceof FootnoteDefinition definition) {
                    definitions.putIfAbsent(key(definition.getLabel()), definition);
                }
                pending.add(node);
            }
        }
    }

    Span note(String label, Position position) {
        String key = key(label);
        FootnoteDefinition definition = definitions.get(key);
        if (definition == null || !underWay.add(key)) {
            return new Span.Text("[^" + label + "]", position);
        }
        Limits.NESTED_PLACEMENTS.check(underWay.size(), position);
        if (!used.add(key)) {
            repeated += Limits.FILE_COST
                    + definition.getSourceSpans().stream()
                            .mapToLong(span -> span.getLength())
                            .sum();
            Limits.EXPANSION.check(repeated, position);
        }
        List<Span> text = new ArrayList<>();
        runTogether(blocks.apply(definition), position, text);
        underWay.remove(key);
        return new Span.Note(text);
    }

    /** A note is one paragraph in every format. */
    private static void runTogether(List<Element> body, Position position, List<Span> text) {
        new TreeRewriter() {
            @Override
            public void paragraph(Element.Paragraph paragraph) {
                add(paragraph.text());
            }

            @Override
            public void heading(Element.Heading heading) {
                add(heading.text());
            }

            @Override
            public void verbatim(Element.Verbatim code) {
                add(List.of(new Span.Styled(Style.CODE, code.text())));
            }

            @Override
            public void centred(Element.Centred centred) {
                add(List.of(centred.content()));
            }

            @Override
            protected Element.Items.Item item(Element.Items list, Element.Items.Item item) {
                add(Objects.requireNonNullElse(item.label(), List.of(new Span.Text("•", position))));
                return super.item(list, item);
            }

            private void add(List<Span> spans) {
                text.addAll(spans);
                text.add(new Span.Text(" ", position));
            }
        }.elements(body);
    }

    void warnOfUnused(Positions positions, Consumer<Diagnostic> diagnostics) {
        definitions.forEach((key, definition) -> {
            if (!used.contains(key)) {
                diagnostics.accept(DiagnosticCode.STRAY_TEXT.warning(
                        positions.of(definition),
                        "nothing refers to the footnote [^" + definition.getLabel() + "], so it is left out"));
            }
        });
    }

    private static String key(String label) {
        return Span.oneLine(label).toUpperCase(Locale.ROOT);
    }
}
