package dev.podbind.internal.read.markdown;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.html.Badges;
import dev.podbind.internal.read.html.MixedHtml;
import dev.podbind.layout.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.strikethrough.Strikethrough;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.jspecify.annotations.Nullable;

/** Turns the text of a block into spans. */
final class Inlines {
    private static final String LINE_END = "\n";

    private final Positions positions;
    private final Footnotes footnotes;
    private int depth;

    Inlines(Positions positions, Footnotes footnotes) {
        this.positions = positions;
        this.footnotes = footnotes;
    }

    /** Parts spans at the ends of their source lines. */
    static List<List<Span>> lines(List<Span> spans) {
        List<List<Span>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        for (Span span : spans) {
            if (span instanceof Span.Text text && text.text().equals(LINE_END)) {
                lines.add(new ArrayList<>());
            } else {
                lines.get(lines.size() - 1).add(span);
            }
        }
        return lines;
    }

    List<Span> inside(Node parent) {
        Limits.NESTED_CODES.check(depth++, positions.of(parent));
        MixedHtml html = withHtml(parent);
        List<Span> spans = html != null ? html.spans() : new ArrayList<>();
        for (Node node = parent.getFirstChild(); html == null && node != null; node = node.getNext()) {
            add(node, spans);
        }
        depth--;
        return spans;
    }

    /** Returns the children as HTML with Markdown between its tags, or null if there is no tag among them. */
    @Nullable
    MixedHtml withHtml(Node parent) {
        List<String> tags = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof HtmlInline tag) {
                tags.add(tag.getLiteral());
            }
        }
        if (tags.isEmpty()) {
            return null;
        }
        Predicate<String> isText = MixedHtml.textAmong(tags);
        MixedHtml html = html();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof HtmlInline tag && !isText.test(tag.getLiteral())) {
                html.addHtml(tag.getLiteral(), positions.of(node));
            } else {
                List<Span> spans = new ArrayList<>();
                add(node, spans);
                html.addSpans(spans, positions.of(node));
            }
        }
        return html;
    }

    MixedHtml html() {
        return new MixedHtml(target -> Links.destination(target, positions.file()), Links::picture);
    }

    private void add(Node node, List<Span> spans) {
        Position position = positions.of(node);
        if (node instanceof Text text) {
            spans.add(new Span.Text(text.getLiteral(), position));
        } else if (node instanceof SoftLineBreak) {
            spans.add(new Span.Text(LINE_END, position));
        } else if (node instanceof HardLineBreak) {
            spans.add(new Span.Spaced(true, List.of(new Span.Text(LINE_END, position))));
        } else if (node instanceof Code code) {
            spans.add(new Span.Styled(Style.CODE, List.of(new Span.Text(code.getLiteral(), position))));
        } else if (node instanceof HtmlInline tag) {
            spans.add(new Span.Text(tag.getLiteral(), position));
        } else if (node instanceof Emphasis || node instanceof StrongEmphasis || node instanceof Strikethrough) {
            Style style = node instanceof Emphasis
                    ? Style.ITALIC
                    : node instanceof StrongEmphasis ? Style.BOLD : Style.STRIKE;
            spans.add(new Span.Styled(style, inside(node)));
        } else if (node instanceof Link link) {
            link(link, position, spans);
        } else if (node instanceof Image image
                && !Badges.isBadge(image.getDestination(), node.getParent() instanceof Link)) {
            spans.add(new Span.Picture(Links.picture(image.getDestination()), inside(node), position));
        } else if (node instanceof Formula formula) {
            spans.add(new Span.Formula(formula.tex().strip(), List.of(), position));
        } else if (node instanceof FootnoteReference reference) {
            spans.add(footnotes.note(reference.getLabel(), position));
        }
    }

    private void link(Link link, Position position, List<Span> spans) {
        List<Span> content = inside(link);
        String target = link.getDestination();
        if (target.isEmpty()
                || (link.getFirstChild() != null && content.stream().allMatch(Inlines::isBlank))) {
            spans.addAll(content); // It held only badges, or is a draft.
        } else {
            List<Span> text = content.isEmpty()
                    ? List.of(new Span.Text(target.substring(target.startsWith("#") ? 1 : 0), position))
                    : content;
            spans.add(new Span.Link(Links.destination(target, positions.file()), text, position, content.isEmpty()));
        }
    }

    static boolean isBlank(Span span) {
        return span instanceof Span.Text text
                ? text.text().isBlank()
                : span instanceof Span.Spaced && Span.plain(span.content()).isBlank();
    }
}
