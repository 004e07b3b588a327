package dev.podbind.xhtml;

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
    /** Which kinds of element enclose a node, and how many. */
    record Ancestors(boolean inLine, boolean inLink, boolean inCode, boolean inDefinition, int depth) {
        Ancestors inside(String element) {
            return new Ancestors(
                    inLine || LINES.contains(element) || PHRASES.contains(element),
                    inLink || element.equals("a"),
                    inCode || element.equals("pre"),
                    inDefinition || element.equals("dfn"),
                    depth + 1);
        }
    }

    private static final int DEEPEST = 60;

    private static final Set<String> INVISIBLE = words("script style template title");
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
    private final Fragment fragment;
    private final XmlWriter xml;
    private final boolean html5;
    private final Position position;
    private final RawAttributes attributes;
    private final RawStructures structures;

    RawHtml(InlineWriter inlines, String chapterId, Position position) {
        this.inlines = inlines;
        this.fragment = inlines.fragment();
        this.xml = fragment.xml();
        this.html5 = fragment.context().html5();
        this.position = position;
        this.attributes = new RawAttributes(fragment, chapterId);
        this.structures = new RawStructures(this, fragment, attributes);
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    void write(String html) {
        xml.start("div").attribute("class", "html");
        nodes(Jsoup.parseBodyFragment(html).body().childNodes(), new Ancestors(false, false, false, false, 0));
        xml.end().line();
    }

    void nodes(List<Node> nodes, Ancestors ancestors) {
        boolean afterElement = false;
        for (Node node : nodes) {
            if (node instanceof TextNode text) {
                inlines.plain(text.getWholeText(), ancestors.inCode());
            } else if (node instanceof DataNode data) {
                inlines.plain(data.getWholeData(), ancestors.inCode());
            } else if (node instanceof Element element) {
                if (afterElement && !ancestors.inLine() && isBlock(name(element))) {
                    fragment.allowCut(CutCost.BETWEEN_BLOCKS + ancestors.depth());
                }
                afterElement = true;
                element(element, ancestors);
            }
        }
    }

    static String name(Element element) {
        return RENAMED.getOrDefault(element.normalName(), element.normalName());
    }

    private static boolean isBlock(String name) {
        return LINES.contains(name) || DIVISIONS.contains(name) || STRUCTURES.contains(name);
    }

    private void element(Element element, Ancestors ancestors) {
        String name = name(element);
        // An SVG's title is all that can be shown of it.
        if (INVISIBLE.contains(name)
                && !(name.equals("title")
                        && element.parent() != null
                        && element.parent().nameIs("svg"))) {
            return;
        }
        if (ancestors.depth() >= DEEPEST) {
            inlines.plain(element.wholeText(), ancestors.inCode());
        } else if (VOID.contains(name)) {
            voidElement(element, name, ancestors);
            // Inside SVG or MathML, these too can have content.
            nodes(element.childNodes(), ancestors.inside(""));
        } else if (EMBEDDED.contains(name)) {
            embedded(element, ancestors);
        } else if (!isBlock(name)) {
            phrase(element, name, ancestors);
        } else if (ancestors.inLine()) {
            container(element, "span", name.equals("pre") ? "block pre" : "block", ancestors);
        } else if (STRUCTURES.contains(name)) {
            structures.write(element, name, ancestors);
        } else {
            container(element, DIVISIONS.contains(name) ? "div" : name, CLASSES.getOrDefault(name, ""), ancestors);
        }
    }

    private void voidElement(Element element, String name, Ancestors ancestors) {
        switch (name) {
            case "br" -> xml.start("br").endVoid();
            case "hr" -> {
                xml.start(ancestors.inLine() ? "br" : "hr");
                attributes.writeId(element);
                xml.endVoid();
            }
            case "img" -> picture(element, ancestors);
            case "input" -> {
                boolean hidden = element.attr("type").equalsIgnoreCase("hidden");
                inlines.plain(hidden ? "" : element.attr("value"), ancestors.inCode());
            }
            default -> {}
        }
    }

    private void phrase(Element element, String name, Ancestors ancestors) {
        boolean allowed = PHRASES.contains(name)
                && !(name.equals("a") && ancestors.inLink())
                && !(name.equals("dfn") && ancestors.inDefinition())
                && !(!html5 && ancestors.inCode() && NOT_IN_OLD_PRE.contains(name));
        String className =
                allowed ? "" : CLASSES.getOrDefault(name, name.equals("sub") || name.equals("sup") ? name : "");
        if (allowed) {
            container(element, name, "", ancestors);
        } else if (!ancestors.inLine() && holdsBlock(element)) {
            container(element, "div", className, ancestors);
        } else {
            container(element, "span", className, ancestors);
        }
    }

    private static boolean holdsBlock(Element element) {
        return element.children().stream().anyMatch(child -> isBlock(name(child)));
    }

    /** Writes an element under this name, with its content. */
    void container(Element element, String name, String className, Ancestors ancestors) {
        xml.start(name);
        attributes.write(element, name, className);
        nodes(element.childNodes(), ancestors.inside(name));
        xml.end();
    }

    private void picture(Element element, Ancestors ancestors) {
        String source = element.attr("src").strip();
        String alt = element.hasAttr("alt") ? element.attr("alt") : element.attr("title");
        Optional<Image> image = source.isEmpty() || (!html5 && ancestors.inCode())
                ? Optional.empty()
                : fragment.context().requestPicture(source, position);
        if (image.isPresent()) {
            inlines.startPicture(image.get(), alt);
            attributes.writeForPicture(element, image.get());
            xml.endVoid();
        } else {
            // Alternative text that is there and empty marks a decoration.
            boolean named = element.hasAttr("alt") || !alt.isEmpty() || source.startsWith("data:");
            substitute(element, source, named ? alt : source, ancestors);
        }
    }

    /** A player or a frame cannot work in a book: its fallback content stays, else its address. */
    private void embedded(Element element, Ancestors ancestors) {
        String source = element.attr(element.nameIs("object") ? "data" : "src").strip();
        if (element.nameIs("iframe")) {
            String fallback = Jsoup.parseBodyFragment(element.data() + element.wholeText())
                    .text();
            substitute(element, source, fallback.isEmpty() ? shown(source) : fallback, ancestors);
        } else if (element.hasText() || element.selectFirst("img") != null) {
            phrase(element, "", ancestors);
        } else {
            substitute(element, source, shown(source), ancestors);
        }
    }

    private static String shown(String source) {
        return WebAddress.checked(source) == null ? "" : source;
    }

    private void substitute(Element element, String source, String text, Ancestors ancestors) {
        String url = ancestors.inLink() || text.isBlank() ? null : WebAddress.checked(source);
        xml.start(url == null ? "span" : "a");
        attributes.writeId(element);
        if (url != null) {
            xml.attribute("href", url);
        }
        inlines.plain(text, ancestors.inCode());
        xml.end();
    }
}
