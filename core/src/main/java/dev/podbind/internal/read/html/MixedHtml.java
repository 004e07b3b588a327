package dev.podbind.internal.read.html;

import dev.podbind.Position;
import dev.podbind.internal.document.Destination;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * HTML with pieces of another markup between its tags, as Markdown has it. A stand-in takes the place of each piece while
 * the tags are matched as a browser would.
 */
public final class MixedHtml {
    private static final String BODY = "<body>";
    private static final String SLOT = "data-podbind-slot";
    private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][A-Za-z0-9-]*+)([^>]*+)>");
    private static final Set<String> NEVER_CLOSED =
            Set.of("br", "hr", "img", "wbr", "source", "input", "p", "li", "dt", "dd", "tr", "td", "th");

    private final Function<String, Destination> links;
    private final UnaryOperator<String> pictures;
    private final StringBuilder html = new StringBuilder();
    private final TreeMap<Integer, Position> lineStarts = new TreeMap<>();
    private final Map<String, List<Span>> spans = new HashMap<>();
    private final Map<String, List<Element>> blocks = new HashMap<>();
    private final Set<String> placed = new HashSet<>();

    public MixedHtml(Function<String, Destination> links, UnaryOperator<String> pictures) {
        this.links = links;
        this.pictures = pictures;
    }

    /**
     * Returns a test for those among a paragraph's tags that the author surely meant as text, as in {@code List<T>} or
     * {@code <file>}: they are never closed, and have no attribute or would hide the rest.
     */
    public static Predicate<String> textAmong(List<String> tags) {
        Set<String> closed = new HashSet<>(NEVER_CLOSED);
        for (String tag : tags) {
            Matcher parts = TAG.matcher(tag);
            if (parts.matches() && !parts.group(1).isEmpty()) {
                closed.add(parts.group(2).toLowerCase(Locale.ROOT));
            }
        }
        return tag -> {
            Matcher parts = TAG.matcher(tag);
            String name = parts.matches() ? parts.group(2).toLowerCase(Locale.ROOT) : "";
            return !name.isEmpty()
                    && !closed.contains(name)
                    && (!parts.group(3).contains("=") || HtmlBlocks.hidesItsText(name));
        };
    }

    public void addHtml(String text, Position start) {
        int line = start.line();
        for (int at = 0; at >= 0 && at < text.length(); line++) {
            lineStarts.put(html.length() + at, new Position(start.file(), line, at == 0 ? start.column() : 1));
            at = text.indexOf('\n', at) < 0 ? -1 : text.indexOf('\n', at) + 1;
        }
        html.append(text);
    }

    public void addSpans(List<Span> text, Position start) {
        spans.put(slot("span", start), text);
    }

    public void addBlocks(List<Element> elements, Position start) {
        if (!elements.isEmpty()) {
            blocks.put(slot("div", start), elements);
        }
    }

    private String slot(String tag, Position start) {
        String key = String.valueOf(html.length());
        addHtml("<" + tag + " " + SLOT + "=" + key + "></" + tag + ">", start);
        return key;
    }

    /** Blocks that an unclosed tag or comment has swallowed follow the rest, so that no text is lost. */
    public List<Element> blocks() {
        Mixed around = new Mixed();
        List<Element> elements = new ArrayList<>(new HtmlBlocks(around).read(parsed()));
        blocks.keySet().stream()
                .filter(key -> !placed.contains(key))
                .sorted(Comparator.comparingInt(Integer::parseInt))
                .forEach(key -> elements.addAll(blocks.get(key)));
        return elements;
    }

    public List<Span> spans() {
        return new HtmlBlocks(new Mixed()).readText(parsed());
    }

    private org.jsoup.nodes.Element parsed() {
        return Jsoup.parse(BODY + html, "", Parser.htmlParser().setTrackPosition(true))
                .body();
    }

    private final class Mixed implements Surroundings {
        @Override
        public Position positionOf(Node node) {
            int offset = Math.max(0, node.sourceRange().startPos() - BODY.length());
            Map.Entry<Integer, Position> line = lineStarts.floorEntry(offset);
            Position start = line.getValue();
            return new Position(start.file(), start.line(), start.column() + offset - line.getKey());
        }

        @Override
        public @Nullable Destination destination(String target) {
            return target.isEmpty() ? null : links.apply(target);
        }

        @Override
        public String picture(String source) {
            return pictures.apply(source);
        }

        @Override
        public Element heading(int level, List<Span> text, List<String> ids) {
            return new Element.Heading(level, text, ids, null);
        }

        @Override
        public @Nullable List<Span> spansAt(org.jsoup.nodes.Element tag) {
            return take(spans, tag);
        }

        @Override
        public @Nullable List<Element> blocksAt(org.jsoup.nodes.Element tag) {
            return take(blocks, tag);
        }

        private <T> @Nullable List<T> take(Map<String, List<T>> pieces, org.jsoup.nodes.Element tag) {
            String key = tag.attr(SLOT);
            return pieces.containsKey(key) && placed.add(key) ? pieces.get(key) : null;
        }
    }
}
