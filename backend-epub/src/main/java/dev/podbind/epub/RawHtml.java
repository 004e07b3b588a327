package dev.podbind.epub;

import dev.podbind.Position;
import dev.podbind.layout.Image;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Turns a region of HTML into valid XHTML. Nothing is copied: the tree that jsoup reads is written anew, from a list of
 * known elements, each only where it is allowed. Any other element leaves just its text.
 */
final class RawHtml {
    /** What surrounds a node. */
    record Context(boolean inLine, boolean inLink, boolean inCode, boolean inDefinition, int depth) {
        Context inside(String element) {
            return new Context(
                    inLine || LINES.contains(element) || PHRASES.contains(element),
                    inLink || element.equals("a"),
                    inCode || element.equals("pre"),
                    inDefinition || element.equals("dfn"),
                    depth + 1);
        }
    }

    private static final int DEEPEST = 60;

    private static final Set<String> UNSEEN = words("script style template title");
    private static final Set<String> VOID = words("br hr img input meta link base param source track area col wbr");
    private static final Set<String> LINES = words("p pre h1 h2 h3 h4 h5 h6 dt caption address");
    private static final Set<String> PHRASES =
            words("a abbr b cite code del dfn em i ins kbd q samp small span strong sub sup var");
    private static final Set<String> NOT_IN_OLD_PRE = words("small sub sup ins del");
    private static final Set<String> EMBEDDED = words("iframe video audio embed object");
    private static final Set<String> DIVISIONS = words(
            "div section article aside header footer main nav figure figcaption"
                    + " details summary center form fieldset legend hgroup dialog search li dt dd caption tr td th option");
    private static final Map<String, String> RENAMED = Map.of(
            "tt",
            "code",
            "acronym",
            "abbr",
            "xmp",
            "pre",
            "listing",
            "pre",
            "plaintext",
            "pre",
            "textarea",
            "pre",
            "dir",
            "ul",
            "menu",
            "ul");
    private static final Map<String, String> CLASSES = Map.of(
            "u",
            "underline",
            "s",
            "strike",
            "strike",
            "strike",
            "center",
            "center",
            "mark",
            "mark",
            "big",
            "big",
            "summary",
            "summary",
            "figcaption",
            "caption");
    private static final Set<String> STRUCTURES = words("ul ol dl table blockquote");

    private final InlineWriter inlines;
    private final Flow flow;
    private final XmlWriter xml;
    private final boolean epub3;
    private final Position position;
    private final RawAttributes attributes;
    private final RawStructures structures;

    RawHtml(InlineWriter inlines, String chapterId, Position position) {
        this.inlines = inlines;
        this.flow = inlines.flow();
        this.xml = flow.xml();
        this.epub3 = flow.edition().epub3();
        this.position = position;
        this.attributes = new RawAttributes(flow, chapterId);
        this.structures = new RawStructures(this, flow, attributes);
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    void write(String html) {
        xml.start("div").attribute("class", "html");
        nodes(Jsoup.parseBodyFragment(html).body().childNodes(), new Context(false, false, false, false, 0));
        xml.end().line();
    }

    void nodes(List<Node> nodes, Context context) {
        boolean afterElement = false;
        for (Node node : nodes) {
            if (node instanceof TextNode text) {
                inlines.unsettled(text.getWholeText(), context.inCode());
            } else if (node instanceof DataNode data) {
                inlines.unsettled(data.getWholeData(), context.inCode());
            } else if (node instanceof Element element) {
                if (afterElement && !context.inLine() && isBlock(name(element))) {
                    flow.allowCut(Splitter.BETWEEN_BLOCKS + context.depth());
                }
                afterElement = true;
                element(element, context);
            }
        }
    }

    static String name(Element element) {
        return RENAMED.getOrDefault(element.normalName(), element.normalName());
    }

    private static boolean isBlock(String name) {
        return LINES.contains(name) || DIVISIONS.contains(name) || STRUCTURES.contains(name);
    }

    private void element(Element element, Context context) {
        String name = name(element);
        // An SVG's title is all that can be shown of it.
        if (UNSEEN.contains(name)
                && !(name.equals("title")
                        && element.parent() != null
                        && element.parent().nameIs("svg"))) {
            return;
        }
        if (context.depth() >= DEEPEST) {
            inlines.unsettled(element.wholeText(), context.inCode());
        } else if (VOID.contains(name)) {
            voidElement(element, name, context);
            // Inside SVG or MathML, these too can have content.
            nodes(element.childNodes(), context.inside(""));
        } else if (EMBEDDED.contains(name)) {
            embedded(element, context);
        } else if (!isBlock(name)) {
            phrase(element, name, context);
        } else if (context.inLine()) {
            container(element, "span", name.equals("pre") ? "block pre" : "block", context);
        } else if (STRUCTURES.contains(name)) {
            structures.write(element, name, context);
        } else {
            container(element, DIVISIONS.contains(name) ? "div" : name, CLASSES.getOrDefault(name, ""), context);
        }
    }

    private void voidElement(Element element, String name, Context context) {
        switch (name) {
            case "br" -> xml.start("br").endVoid();
            case "hr" -> {
                xml.start(context.inLine() ? "br" : "hr");
                attributes.writeId(element);
                xml.endVoid();
            }
            case "img" -> picture(element, context);
            case "input" -> {
                boolean hidden = element.attr("type").equalsIgnoreCase("hidden");
                inlines.unsettled(hidden ? "" : element.attr("value"), context.inCode());
            }
            default -> {}
        }
    }

    private void phrase(Element element, String name, Context context) {
        boolean allowed = PHRASES.contains(name)
                && !(name.equals("a") && context.inLink())
                && !(name.equals("dfn") && context.inDefinition())
                && !(!epub3 && context.inCode() && NOT_IN_OLD_PRE.contains(name));
        String className =
                allowed ? "" : CLASSES.getOrDefault(name, name.equals("sub") || name.equals("sup") ? name : "");
        if (allowed) {
            container(element, name, "", context);
        } else if (!context.inLine() && holdsBlock(element)) {
            container(element, "div", className, context);
        } else {
            container(element, "span", className, context);
        }
    }

    private static boolean holdsBlock(Element element) {
        return element.children().stream().anyMatch(child -> isBlock(name(child)));
    }

    /** Writes an element under this name, with its content. */
    void container(Element element, String name, String className, Context context) {
        xml.start(name);
        attributes.write(element, name, className);
        nodes(element.childNodes(), context.inside(name));
        xml.end();
    }

    private void picture(Element element, Context context) {
        String source = element.attr("src").strip();
        String alt = element.hasAttr("alt") ? element.attr("alt") : element.attr("title");
        Optional<Image> image = source.isEmpty() || (!epub3 && context.inCode())
                ? Optional.empty()
                : flow.edition().job().picture(source, position);
        if (image.isPresent()) {
            inlines.startPicture(image.get(), alt);
            attributes.writeForPicture(element, image.get());
            xml.endVoid();
        } else {
            // Alternative text that is there and empty marks a decoration.
            boolean named = element.hasAttr("alt") || !alt.isEmpty() || source.startsWith("data:");
            standIn(element, source, named ? alt : source, context);
        }
    }

    /** A player or a frame cannot work in a book: its fallback content stays, else its address. */
    private void embedded(Element element, Context context) {
        String source = element.attr(element.nameIs("object") ? "data" : "src").strip();
        if (element.nameIs("iframe")) {
            String fallback = Jsoup.parseBodyFragment(element.data() + element.wholeText())
                    .text();
            standIn(element, source, fallback.isEmpty() ? shown(source) : fallback, context);
        } else if (element.hasText() || element.selectFirst("img") != null) {
            phrase(element, "", context);
        } else {
            standIn(element, source, shown(source), context);
        }
    }

    private static String shown(String source) {
        return WebAddress.checked(source) == null ? "" : source;
    }

    private void standIn(Element element, String source, String text, Context context) {
        String url = context.inLink() || text.isBlank() ? null : WebAddress.checked(source);
        xml.start(url == null ? "span" : "a");
        attributes.writeId(element);
        if (url != null) {
            xml.attribute("href", url);
        }
        inlines.unsettled(text, context.inCode());
        xml.end();
    }
}
