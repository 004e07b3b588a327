package dev.podbind.internal.read.markdown;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.TreeRewriter;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** In a manual page, reads ronn's lists of terms: bullets whose first line is a term and ends with a colon. */
final class ManualLists extends TreeRewriter {
    private ManualLists() {}

    static List<Element> of(List<Element> body) {
        return new ManualLists().elements(body);
    }

    @Override
    public void items(Element.Items list) {
        List<Element.Items.Item> terms = new ArrayList<>();
        for (Element.Items.Item item : list.items()) {
            Element.Items.Item term = list.kind() == Block.ItemList.Kind.BULLETS ? asTerm(item) : null;
            if (term == null) {
                super.items(list);
                return;
            }
            terms.add(term);
        }
        super.items(new Element.Items(Block.ItemList.Kind.TERMS, terms));
    }

    private static Element.Items.@Nullable Item asTerm(Element.Items.Item item) {
        if (item.body().isEmpty() || !(item.body().get(0) instanceof Element.Paragraph first)) {
            return null;
        }
        List<List<Span>> lines = Inlines.lines(first.text());
        List<Span> term = new ArrayList<>(lines.get(0));
        if (term.isEmpty()
                || !(term.get(term.size() - 1) instanceof Span.Text last)
                || !last.text().endsWith(":")) {
            return null;
        }
        term.set(
                term.size() - 1,
                new Span.Text(last.text().substring(0, last.text().length() - 1), last.position()));
        List<Element> body = new ArrayList<>(item.body());
        body.set(
                0,
                new Element.Paragraph(
                        first.text().subList(term.size(), first.text().size())));
        return new Element.Items.Item(term, body);
    }
}
