package dev.podbind.internal.content.citations;

import dev.podbind.Position;
import dev.podbind.internal.content.citations.data.RichText;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.text.Urls;
import dev.podbind.layout.Style;
import dev.podbind.layout.Target;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Turns the engine's HTML into spans. */
final class EngineText {
    // Noncharacters, which no text holds, bracket the part of a marker that stands for one work.
    private static final char START = '\ufdd0';
    private static final char AFTER_INDEX = '\ufdd1';
    static final String END = "\ufdd2";
    static final Pattern BRACKET = Pattern.compile(START + "(\\d{1,9})" + AFTER_INDEX + "|" + END);

    /**
     * An entry of a list of references.
     *
     * @param label its number, if the style sets one in the margin
     */
    record Entry(List<Span> label, List<Span> text) {}

    private final Position position;
    private final IntFunction<@Nullable Destination> entries;
    private final UnaryOperator<String> fullNames;
    private final List<Span> spans = new ArrayList<>();
    private final List<Span> linked = new ArrayList<>();
    private @Nullable Destination destination;

    private EngineText(Position position, IntFunction<@Nullable Destination> entries, UnaryOperator<String> fullNames) {
        this.fullNames = fullNames;
        this.position = position;
        this.entries = entries;
    }

    static String start(int index) {
        return START + String.valueOf(index) + AFTER_INDEX;
    }

    /** Reads a marker. The part for each work links to where {@code entries} says, by the work's index. */
    static List<Span> marker(
            String html, Namesakes namesakes, Position position, IntFunction<@Nullable Destination> entries) {
        return new EngineText(position, entries, namesakes::spelledOut).read(parse(html));
    }

    /** Returns what a reader sees of a marker. */
    static String plain(String html, Namesakes namesakes) {
        return namesakes.spelledOut(parse(html).text());
    }

    static Entry entry(String html, Position position) {
        Element body = parse(html);
        Element margin = body.selectFirst(".csl-left-margin");
        List<Span> label = List.of();
        if (margin != null) {
            margin.remove();
            label = List.of(new Span.Text(margin.text(), position));
        }
        return new Entry(label, new EngineText(position, index -> null, text -> text).read(body));
    }

    private static Element parse(String html) {
        return Jsoup.parseBodyFragment(RichText.toHtml(html)).body();
    }

    private List<Span> read(Element body) {
        add(body, Set.of());
        linkTo(null);
        return spans;
    }

    private void add(Element parent, Set<Style> styles) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                add(fullNames.apply(text.getWholeText()), styles);
            } else if (node instanceof Element formula && formula.tagName().equals("tex")) {
                (destination == null ? spans : linked).add(new Span.Formula(formula.text(), List.of(), position));
            } else if (node instanceof Element link
                    && link.tagName().equals("a")
                    && link.attr("href").contains(":")
                    && destination == null) {
                linkTo(address(link.attr("href")));
                add(link, styles);
                linkTo(null);
            } else if (node instanceof Element element) {
                Set<Style> inner = EnumSet.noneOf(Style.class);
                inner.addAll(styles);
                Optional.ofNullable(style(element)).ifPresent(inner::add);
                add(element.tagName().equals("div") ? " " : "", styles);
                add(element, inner);
            }
        }
    }

    /** A DOI is as good as its address, so print needs no note that spells that out. */
    private static Destination address(String url) {
        String encoded = url.startsWith("https://doi.org/") ? Urls.encode(url) : null;
        return encoded == null ? new Destination.Url(url) : new Destination.Resolved(new Target.Url(encoded, true));
    }

    private static @Nullable Style style(Element element) {
        String css = element.attr("style");
        return switch (css.isEmpty()
                ? element.tagName()
                : css.substring(css.indexOf(':') + 1).strip()) {
            case "i", "italic", "oblique" -> Style.ITALIC;
            case "b", "bold" -> Style.BOLD;
            case "code" -> Style.CODE;
            case "sc", "small-caps" -> Style.SMALL_CAPS;
            case "underline" -> Style.UNDERLINE;
            case "sup" -> Style.SUPERSCRIPT;
            case "sub" -> Style.SUBSCRIPT;
            default -> null;
        };
    }

    private void add(String text, Set<Style> styles) {
        Matcher bracket = BRACKET.matcher(text);
        int start = 0;
        while (bracket.find()) {
            addRun(text.substring(start, bracket.start()), styles);
            linkTo(bracket.group(1) == null ? null : entries.apply(Integer.parseInt(bracket.group(1))));
            start = bracket.end();
        }
        addRun(text.substring(start), styles);
    }

    private void addRun(String text, Set<Style> styles) {
        if (!text.isEmpty()) {
            Span span = new Span.Text(text, position);
            for (Style style : styles) {
                span = new Span.Styled(style, List.of(span));
            }
            (destination == null ? spans : linked).add(span);
        }
    }

    private void linkTo(@Nullable Destination next) {
        if (destination != null && !linked.isEmpty()) {
            spans.add(new Span.Link(destination, linked, position));
        }
        linked.clear();
        destination = next;
    }
}
