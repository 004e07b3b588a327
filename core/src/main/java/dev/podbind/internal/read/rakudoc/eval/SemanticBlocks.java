package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.document.Element;
import java.util.List;

/** Shows blocks with names in capitals, and keeps them for placements. */
final class SemanticBlocks {
    private final Evaluation evaluation;

    SemanticBlocks(Evaluation evaluation) {
        this.evaluation = evaluation;
    }

    /** Returns the one name for a block's singular and plural. */
    static String key(String name) {
        String singular = name.endsWith("IES") ? name.substring(0, name.length() - "IES".length()) + "Y" : name;
        return (singular.endsWith("S") ? singular.substring(0, singular.length() - 1) : singular)
                .replace("LICENCE", "LICENSE");
    }

    void add(Instance block, ElementCollector collector) {
        String name = block.type().base();
        Scope scope = block.scope();
        evaluation.catalogue.addSemantic(key(name), new Catalogue.Entry(block.node(), scope));
        boolean own = !scope.is(Scope.Trait.PLACED);
        if (own && evaluation.metadata.awaitsTitle(name)) {
            title(block, collector);
            return;
        }
        boolean hidden = block.options().flag("hidden", false);
        boolean namesAuthors = own && key(name).equals("AUTHOR");
        List<Element> body = !hidden
                ? evaluation.blocks.content(block.node(), scope)
                : namesAuthors ? evaluation.blocks.content(block.node(), scope.elsewhere(true)) : List.of();
        if (namesAuthors) {
            evaluation.metadata.addAuthors(body);
        }
        if (hidden) {
            return;
        }
        if (name.equals("TITLE")) {
            collector.add(evaluation.captions.heading(block, Elements.inline(body, block.position())));
        } else {
            List<Element> shown = name.equals("SUBTITLE") ? body : evaluation.captions.headed(block, name, body);
            collector.addAll(evaluation.captions.decorated(block, shown));
        }
    }

    private void title(Instance block, ElementCollector collector) {
        List<Element> body = evaluation.blocks.content(block.node(), block.scope());
        int first = Math.min(1, body.size());
        evaluation.metadata.setTitle(block.type().base(), Elements.inline(body.subList(0, first), block.position()));
        collector.addAll(body.subList(first, body.size()));
    }
}
