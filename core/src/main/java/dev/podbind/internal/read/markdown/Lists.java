package dev.podbind.internal.read.markdown;

import dev.podbind.Position;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;

/** Turns lists into items: bullets, numbers and tasks. */
final class Lists {
    private Lists() {}

    static Element of(ListBlock list, Positions positions, Function<Node, List<Element>> blocks) {
        List<Element.Items.Item> items = new ArrayList<>();
        int number = list instanceof OrderedList ordered
                ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1)
                : -1;
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
            Position position = positions.of(item);
            List<Element> body = new ArrayList<>(blocks.apply(item));
            List<Span> box = item.getFirstChild() instanceof TaskListItemMarker task
                    ? List.of(box(task.isChecked(), position))
                    : null;
            if (number >= 0 && box != null && !body.isEmpty() && body.get(0) instanceof Element.Paragraph first) {
                List<Span> text = new ArrayList<>(List.of(box.get(0), new Span.Text(" ", position)));
                text.addAll(first.text());
                body.set(0, new Element.Paragraph(text));
            }
            items.add(
                    new Element.Items.Item(number < 0 ? box : List.of(new Span.Text(number++ + ".", position)), body));
        }
        return new Element.Items(number < 0 ? Block.ItemList.Kind.BULLETS : Block.ItemList.Kind.NUMBERS, items);
    }

    private static Span box(boolean checked, Position position) {
        return new Span.Alternative(
                List.of(new Span.Text(checked ? "☑" : "☐", position)),
                List.of(new Span.Text(checked ? "[x]" : "[\u00a0]", position)));
    }
}
