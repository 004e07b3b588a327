package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.rakudoc.syntax.Line;
import dev.podbind.internal.read.rakudoc.syntax.Node;
import dev.podbind.layout.Block;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;

/** Turns {@code =item} and {@code =defn} blocks into list items. */
final class ListItems {
    private final Evaluation evaluation;
    private final Captions captions;

    ListItems(Evaluation evaluation) {
        this.evaluation = evaluation;
        captions = evaluation.captions;
    }

    void add(Instance block, ElementCollector collector) {
        Scope scope = block.scope().with(Scope.Trait.IN_ITEM, true);
        if (block.type().is("defn")) {
            definition(block, scope, collector);
            return;
        }
        List<Element> body = evaluation.blocks.content(block.node(), scope);
        int level = block.type().level();
        if (block.number() == null) {
            List<Span> bullet = captions.option(block, "bullet");
            List<Span> label = !block.options().flag("bullet", true) ? List.of() : bullet.isEmpty() ? null : bullet;
            collector.addItem(level, Block.ItemList.Kind.BULLETS, label, finished(block, body));
        } else {
            Captions.Numbered numbered = captions.apart(block, body);
            collector.addItem(level, Block.ItemList.Kind.NUMBERS, numbered.label(), finished(block, numbered.body()));
        }
    }

    private void definition(Instance block, Scope scope, ElementCollector collector) {
        List<Line> lines = block.lines();
        List<Line> termLine = lines.subList(0, Math.min(1, lines.size()));
        List<Span> term = termLine.isEmpty() || scope.is(Scope.Trait.LEGACY)
                ? evaluation.inlines.spans(termLine, scope)
                : List.of(new Span.Text(
                        termLine.get(0).text().strip(), termLine.get(0).start()));
        Node.Block meaning = block.node().withLines(lines.subList(termLine.size(), lines.size()));
        String name = Span.oneLine(Span.plain(term));

        List<Span> label = new ArrayList<>();
        if (!scope.is(Scope.Trait.COPY)) {
            evaluation.catalogue.define(name, new Catalogue.Entry(meaning, scope));
            label.add(new Span.Anchor(List.of(), List.of(name), null));
        }
        label.add(new Span.Styled(Style.BOLD, captions.formed(block, term)));
        List<Element> body = evaluation.blocks.content(meaning, scope);
        collector.addItem(block.type().level(), Block.ItemList.Kind.TERMS, label, finished(block, body));
    }

    private List<Element> finished(Instance block, List<Element> body) {
        return captions.decorated(block, captions.anchored(block, body));
    }
}
