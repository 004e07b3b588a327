package dev.podbind.internal.read.html;

import dev.podbind.Position;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Style;
import dev.podbind.layout.Width;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Reads the text of HTML, with its styles, links and pictures. */
final class HtmlSpans {
    private final Surroundings around;

    HtmlSpans(Surroundings around) {
        this.around = around;
    }

    List<Span> inside(Node parent) {
        List<Span> spans = new ArrayList<>();
        for (Node child : parent.childNodes()) {
            add(child, spans);
        }
        return spans;
    }

    void add(Node node, List<Span> spans) {
        Position position = around.positionOf(node);
        if (node instanceof TextNode text) {
            spans.add(new Span.Text(text.getWholeText(), position));
        } else if (node instanceof org.jsoup.nodes.Element tag) {
            Style style = style(tag.normalName());
            List<Span> given = around.spansAt(tag);
            String name = tag.nameIs("a") && tag.hasAttr("name") ? tag.attr("name") : tag.id();
            if (!name.isBlank()) {
                spans.add(new Span.Anchor(List.of(name), List.of(), null));
            }
            if (given != null) {
                spans.addAll(given);
            } else if (style != null) {
                spans.add(new Span.Styled(style, inside(tag)));
            } else if (tag.nameIs("br")) {
                spans.add(new Span.Spaced(true, List.of(new Span.Text("\n", position))));
            } else if (tag.nameIs("img")) {
                picture(tag, position, spans);
            } else if (tag.nameIs("a")) {
                link(tag, position, spans);
            } else {
                spans.addAll(inside(tag));
            }
        }
    }

    private static @Nullable Style style(String tag) {
        return switch (tag) {
            case "b", "strong" -> Style.BOLD;
            case "i", "em", "cite" -> Style.ITALIC;
            case "code", "tt", "samp" -> Style.CODE;
            case "kbd" -> Style.KEYBOARD;
            case "var" -> Style.REPLACEABLE;
            case "dfn" -> Style.DEFINED_TERM;
            case "u", "ins" -> Style.UNDERLINE;
            case "s", "del", "strike" -> Style.STRIKE;
            case "sup" -> Style.SUPERSCRIPT;
            case "sub" -> Style.SUBSCRIPT;
            default -> null;
        };
    }

    private void picture(org.jsoup.nodes.Element image, Position position, List<Span> spans) {
        String source = image.attr("src").strip();
        if (!source.isEmpty() && !Badges.isBadge(source, image.closest("a[href]") != null)) {
            String alt = image.hasAttr("alt") ? image.attr("alt") : image.attr("title");
            alt = alt.isBlank() && source.startsWith("data:") ? "[picture]" : alt;
            List<Span> text = alt.isBlank() ? List.of() : List.of(new Span.Text(alt, position));
            spans.add(new Span.Picture(
                    around.picture(source),
                    text,
                    position,
                    Width.parse(image.attr("width")).orElse(null)));
        }
    }

    private void link(org.jsoup.nodes.Element link, Position position, List<Span> spans) {
        Destination destination = around.destination(link.attr("href").strip());
        List<Span> content = inside(link);
        spans.addAll(
                destination != null && !Span.plain(content).isBlank()
                        ? List.of(new Span.Link(destination, content, position))
                        : content);
    }
}
