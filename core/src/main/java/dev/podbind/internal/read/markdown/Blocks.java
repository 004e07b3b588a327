package dev.podbind.internal.read.markdown;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.read.html.MixedHtml;
import dev.podbind.internal.read.source.Reader;
import dev.podbind.layout.Block;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;

/** Turns the blocks of one file into elements. */
final class Blocks {
    private static final Pattern ALERT = Pattern.compile("\\[!([A-Za-z]++)\\]");
    private static final Pattern DIRECTIVE = Pattern.compile("<!--\\s*+podbind\\s(.*)-->", Pattern.DOTALL);
    private static final Set<String> PLAIN_LANGUAGES = Set.of("text", "txt", "plain", "plaintext", "none");

    private final Node tree;
    private final Positions positions;
    private final Reader.Context context;
    private final Footnotes footnotes;
    private final Inlines inlines;
    private final MdBookIncludes includes;

    private int depth;

    Blocks(Node tree, Positions positions, Reader.Context context) {
        this.tree = tree;
        this.positions = positions;
        this.context = context;
        this.footnotes = new Footnotes(tree, this::inside);
        this.inlines = new Inlines(positions, footnotes);
        this.includes = new MdBookIncludes(context);
    }

    List<Element> all() {
        List<Element> body = new Headings().elements(inside(tree));
        footnotes.warnOfUnused(positions, context.diagnostics());
        return body;
    }

    /** A tag may open in one block of HTML and close in a later one, so siblings of such a block are read as one. */
    private List<Element> inside(Node parent) {
        Limits.NESTED_BLOCKS.check(depth++, positions.of(parent));
        List<Element> elements = new ArrayList<>();
        MixedHtml html = null;
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            Matcher directive = node instanceof HtmlBlock comment
                    ? DIRECTIVE.matcher(comment.getLiteral().strip())
                    : null;
            if (directive != null && directive.matches()) {
                elements.addAll(context.directive(directive.group(1).strip(), positions.of(node)));
            } else if (node instanceof HtmlBlock block) {
                html = html == null ? inlines.html() : html;
                html.addBlocks(elements, positions.of(node));
                elements = new ArrayList<>();
                html.addHtml(block.getLiteral() + "\n", positions.of(node));
            } else if (node instanceof Paragraph && node.getNext() instanceof Definition) {
                node = addTerms(node, elements);
            } else {
                add(node, elements);
            }
        }
        if (html != null) {
            html.addBlocks(elements, positions.of(parent.getLastChild()));
            elements = html.blocks();
        }
        depth--;
        return elements;
    }

    private void add(Node node, List<Element> elements) {
        Position position = positions.of(node);
        if (node instanceof Paragraph) {
            elements.addAll(paragraph(node, position));
        } else if (node instanceof Definition) {
            // What looked like its term was only the definition of a link.
            elements.add(new Element.Nested(inside(node)));
        } else if (node instanceof Heading heading) {
            elements.add(new Element.Heading(heading.getLevel(), inlines.inside(node)));
        } else if (node instanceof FencedCodeBlock code) {
            elements.add(fenced(code, position));
        } else if (node instanceof IndentedCodeBlock code) {
            elements.add(code(code.getLiteral(), Element.Verbatim.UNKNOWN_LANGUAGE, position));
        } else if (node instanceof BlockQuote) {
            elements.add(quotation(node));
        } else if (node instanceof ListBlock list) {
            elements.add(Lists.of(list, positions, this::inside));
        } else if (node instanceof TableBlock table) {
            elements.add(Tables.of(table, position, this::text));
        } else if (node instanceof ThematicBreak && isText(node.getPrevious()) && isText(node.getNext())) {
            elements.add(new Element.Centred(new Span.Text("*\u00a0*\u00a0*", position)));
        }
    }

    /** A rule beside a heading, or at either end of the text, only decorates. */
    private static boolean isText(@Nullable Node node) {
        return node != null
                && !(node instanceof Heading
                        || node instanceof ThematicBreak
                        || node instanceof LinkReferenceDefinition
                        || node instanceof FootnoteDefinition);
    }

    private List<Element> paragraph(Node node, Position position) {
        List<Element> included =
                node.getFirstChild() instanceof Text first && first.getLiteral().startsWith("{{")
                        ? includes.inParagraph(positions.written(node), position)
                        : null;
        if (included != null) {
            return included;
        }
        List<Element> elements = text(node);
        boolean titled = node.getFirstChild() instanceof Image image
                && image.getNext() == null
                && image.getTitle() != null
                && !image.getTitle().isBlank()
                && !elements.isEmpty();
        return !titled
                ? elements
                : List.of(Element.Captioned.of(
                        Block.Figure.Kind.FIGURE,
                        List.of(new Span.Text(((Image) node.getFirstChild()).getTitle(), position)),
                        List.of(),
                        elements));
    }

    /** Reads the text of a paragraph or a cell, in which a displayed formula or a lone picture is a block. */
    private List<Element> text(Node node) {
        MixedHtml html = inlines.withHtml(node);
        if (html != null) {
            return html.blocks();
        }
        Set<Position> displayed = new HashSet<>();
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof Formula formula && formula.isDisplayed()) {
                displayed.add(positions.of(child));
            }
        }
        List<Element> elements = new ArrayList<>();
        List<Span> line = new ArrayList<>();
        for (Span span : inlines.inside(node)) {
            if (span instanceof Span.Formula formula && displayed.contains(formula.position())) {
                endParagraph(line, elements);
                elements.add(new Element.Centred(span));
            } else {
                line.add(span);
            }
        }
        endParagraph(line, elements);
        return elements;
    }

    private static void endParagraph(List<Span> line, List<Element> elements) {
        List<Span> shown = line.stream().filter(span -> !Inlines.isBlank(span)).toList();
        if (shown.size() == 1 && shown.get(0) instanceof Span.Picture) {
            elements.add(new Element.Centred(shown.get(0)));
        } else if (!shown.isEmpty()) {
            elements.add(new Element.Paragraph(line));
        }
        line.clear();
    }

    /** Adds a list of terms, in which each line of a paragraph is a term, and returns its last definition. */
    private Node addTerms(Node first, List<Element> elements) {
        List<Element.Items.Item> items = new ArrayList<>();
        Node last = first;
        for (Node term = first;
                term instanceof Paragraph && term.getNext() instanceof Definition;
                term = last.getNext()) {
            List<List<Span>> lines = Inlines.lines(inlines.inside(term));
            List<Element> body = new ArrayList<>();
            last = term;
            while (last.getNext() instanceof Definition definition) {
                body.addAll(inside(definition));
                last = definition;
            }
            for (int i = 0; i < lines.size(); i++) {
                items.add(new Element.Items.Item(lines.get(i), i == lines.size() - 1 ? body : List.of()));
            }
        }
        elements.add(new Element.Items(Block.ItemList.Kind.TERMS, items));
        return last;
    }

    /** The language is the first word after the fence, as in {@code rust,ignore} or <code>{.perl}</code>. */
    private Element fenced(FencedCodeBlock code, Position position) {
        String info = Objects.requireNonNullElse(code.getInfo(), "").replaceFirst("^[{.\\s]++", "");
        String language = info.split("[\\s,{}:]", 2)[0].toLowerCase(Locale.ROOT);
        if (language.equals("math")) {
            return new Element.Centred(new Span.Formula(code.getLiteral().strip(), List.of(), position));
        }
        String known = language.isEmpty()
                ? Element.Verbatim.UNKNOWN_LANGUAGE
                : PLAIN_LANGUAGES.contains(language) ? Element.Verbatim.NO_LANGUAGE : language;
        return code(
                includes.inCode(code.getLiteral(), position),
                known,
                new Position(position.file(), position.line() + 1, position.column()));
    }

    private static Element code(String text, String language, Position position) {
        return new Element.Verbatim(
                Block.Code.Kind.CODE, language, List.of(new Span.Text(text.stripTrailing(), position)));
    }

    /** A quotation whose first line is such as {@code [!WARNING]} is an alert. */
    private Element quotation(Node quote) {
        if (quote.getFirstChild() instanceof Paragraph first && first.getFirstChild() instanceof Text marker) {
            Matcher alert = ALERT.matcher(marker.getLiteral().strip());
            Block.Callout.Kind kind = alert.matches() ? Element.Callout.kindOf(alert.group(1)) : null;
            if (kind != null) {
                marker.unlink();
                List<Element> body = inside(quote);
                // A footnote's blocks may be read twice.
                first.prependChild(marker);
                return new Element.Callout(kind, List.of(), body);
            }
        }
        return new Element.Nested(inside(quote));
    }
}
