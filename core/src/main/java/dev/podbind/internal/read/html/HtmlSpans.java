package dev.podbind.internal.read.html;

import dev.podbind.Position;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Reads the text of HTML, with its styles, links and pictures. */
final class HtmlSpans {
    private static final List<String> BADGE_WORDS = List.of(
            "badge", "shields.io", "travis-ci", "coveralls", "codecov", "appveyor", "cpants", "kwalitee", "circleci");

    private final Position position;

    HtmlSpans(Position position) {
        this.position = position;
    }

    List<Span> inside(Node parent) {
        List<Span> spans = new ArrayList<>();
        for (Node child : parent.childNodes()) {
            add(child, spans);
        }
        return spans;
    }

    void add(Node node, List<Span> spans) {
        if (node instanceof TextNode text) {
            spans.add(new Span.Text(text.getWholeText(), position));
        } else if (node instanceof org.jsoup.nodes.Element tag) {
            Style style = style(tag.normalName());
            if (style != null) {
                spans.add(new Span.Styled(style, inside(tag)));
            } else if (tag.nameIs("br")) {
                spans.add(new Span.Spaced(true, List.of(new Span.Text("\n", position))));
            } else if (tag.nameIs("img")) {
                picture(tag, spans);
            } else if (tag.nameIs("a")) {
                link(tag, spans);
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

    private void picture(org.jsoup.nodes.Element image, List<Span> spans) {
        String source = image.attr("src").strip();
        if (!source.isEmpty() && !isBadge(image, source.toLowerCase(Locale.ROOT))) {
            String alt = image.hasAttr("alt") ? image.attr("alt") : image.attr("title");
            alt = alt.isBlank() && source.startsWith("data:") ? "[picture]" : alt;
            spans.add(new Span.Picture(
                    source, alt.isBlank() ? List.of() : List.of(new Span.Text(alt, position)), position));
        }
    }

    /** A badge is a remote picture that shows the state of a service, and mostly links to it. */
    private static boolean isBadge(org.jsoup.nodes.Element image, String source) {
        boolean photograph = Stream.of(".png", ".jpg", ".jpeg", ".gif", ".webp").anyMatch(source::contains);
        return (source.startsWith("http") || source.startsWith("//"))
                && source.contains("//")
                && (BADGE_WORDS.stream().anyMatch(source::contains)
                        || (!photograph && image.closest("a[href]") != null));
    }

    private void link(org.jsoup.nodes.Element link, List<Span> spans) {
        String target = link.attr("href").strip();
        String name = link.hasAttr("name") ? link.attr("name") : link.id();
        List<Span> content = inside(link);
        if (!name.isBlank()) {
            spans.add(new Span.Anchor(List.of(name), List.of(), null));
        }
        // A path or a fragment is the author's site's, which this output knows nothing of.
        boolean absolute = target.contains("://") || target.startsWith("mailto:");
        spans.addAll(
                absolute && !Span.plain(content).isBlank()
                        ? List.of(new Span.Link(new Destination.Url(target), content, position))
                        : content);
    }
}
