package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers elements, and makes lists of the items among them. */
final class ElementCollector {
    private static final class OpenList {
        final int level;
        final Block.ItemList.Kind kind;
        final List<Element.Items.Item> items = new ArrayList<>();
        // The last item, which may yet get sublists.
        final List<Element> body = new ArrayList<>();

        @Nullable
        List<Span> label;

        OpenList(int level, Block.ItemList.Kind kind) {
            this.level = level;
            this.kind = kind;
        }

        void endItem() {
            items.add(new Element.Items.Item(label, body));
            body.clear();
        }
    }

    private final List<Element> elements = new ArrayList<>();
    private final Deque<OpenList> lists = new ArrayDeque<>();

    /** Adds elements, and closes any open list even if there are none. */
    void addAll(List<Element> more) {
        finish().addAll(more);
    }

    void add(Element element) {
        finish().add(element);
    }

    void addItem(int level, Block.ItemList.Kind kind, @Nullable List<Span> label, List<Element> body) {
        while (!lists.isEmpty()
                && (lists.element().level > level
                        || (lists.element().level == level && lists.element().kind != kind))) {
            endList();
        }
        if (lists.isEmpty() || lists.element().level < level) {
            lists.push(new OpenList(level, kind));
        } else {
            lists.element().endItem();
        }
        lists.element().label = label;
        lists.element().body.addAll(body);
    }

    /** Ends any list, and returns the elements so far. */
    List<Element> finish() {
        while (!lists.isEmpty()) {
            endList();
        }
        return elements;
    }

    private void endList() {
        OpenList list = lists.pop();
        list.endItem();
        (lists.isEmpty() ? elements : lists.element().body).add(new Element.Items(list.kind, list.items));
    }
}
