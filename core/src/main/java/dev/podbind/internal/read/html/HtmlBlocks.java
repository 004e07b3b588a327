package dev.podbind.internal.read.html;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Node;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** Reads HTML as a browser does, and keeps its text, pictures, lists and tables. Scripts, styles and forms are dropped. */
public final class HtmlBlocks {
    private static final Set<String> UNSHOWN =
            Set.of("script", "style", "template", "title", "head", "iframe", "svg", "select", "textarea", "button");
    private static final Evaluator UNSHOWN_TAGS = Selector.evaluatorOf(String.join(",", UNSHOWN));
    private static final Evaluator BLOCK_TAGS = Selector.evaluatorOf("table,ul,ol,dl,pre,p,div,h1,h2,h3,h4,h5,h6");

    private final Surroundings around;
    private final HtmlSpans spans;

    HtmlBlocks(Surroundings around) {
        this.around = around;
        this.spans = new HtmlSpans(around);
    }

    public static List<Element> read(Element.Data html) {
        return new HtmlBlocks(node -> html.position())
                .read(Jsoup.parseBodyFragment(html.text()).body());
    }

    /** Whether what follows such a tag is not shown, or not read as HTML. */
    static boolean hidesItsText(String tag) {
        return UNSHOWN.contains(tag)
                || List.of("xmp", "plaintext", "noembed", "noframes").contains(tag);
    }

    List<Element> read(org.jsoup.nodes.Element body) {
        return blocks(cleaned(body));
    }

    List<Span> readText(org.jsoup.nodes.Element body) {
        return spans.inside(cleaned(body));
    }

    private Node cleaned(org.jsoup.nodes.Element body) {
        body.select(UNSHOWN_TAGS).remove();
        body.traverse((node, depth) -> Limits.NESTED_BLOCKS.check(depth, around.positionOf(node)));
        return body;
    }

    private List<Element> blocks(Node parent) {
        List<Element> blocks = new ArrayList<>();
        List<Span> line = new ArrayList<>();
        for (Node child : parent.childNodes()) {
            if (child instanceof org.jsoup.nodes.Element tag && isBlock(tag)) {
                endParagraph(line, blocks);
                blocks.addAll(block(tag));
            } else {
                spans.add(child, line);
            }
        }
        endParagraph(line, blocks);
        return blocks;
    }

    private static boolean isBlock(org.jsoup.nodes.Element tag) {
        return (tag.isBlock() && !tag.nameIs("del") && !tag.nameIs("ins")) || tag.selectFirst(BLOCK_TAGS) != null;
    }

    private static void endParagraph(List<Span> line, List<Element> blocks) {
        while (!line.isEmpty() && isBlank(line.get(line.size() - 1))) {
            line.remove(line.size() - 1);
        }
        List<Span> text = line.stream().dropWhile(HtmlBlocks::isBlank).toList();
        if (text.size() == 1 && text.get(0) instanceof Span.Picture) {
            blocks.add(new Element.Centred(text.get(0)));
        } else if (!text.isEmpty()) {
            blocks.add(new Element.Paragraph(text));
        }
        line.clear();
    }

    private static boolean isBlank(Span span) {
        return span instanceof Span.Text text
                ? text.text().replace('\u00a0', ' ').isBlank()
                : (span instanceof Span.Styled || span instanceof Span.Spaced || span instanceof Span.Link)
                        && span.content().stream().allMatch(HtmlBlocks::isBlank);
    }

    private List<Element> block(org.jsoup.nodes.Element tag) {
        List<Element> given = around.blocksAt(tag);
        return given != null
                ? given
                : switch (tag.normalName()) {
                    case "h1", "h2", "h3", "h4", "h5", "h6" ->
                        List.of(around.heading(
                                tag.normalName().charAt(1) - '0',
                                spans.inside(tag),
                                tag.id().isEmpty() ? List.of() : List.of(tag.id())));
                    case "details" -> List.of(details(tag));
                    case "pre" ->
                        List.of(new Element.Verbatim(
                                Block.Code.Kind.CODE,
                                Element.Verbatim.UNKNOWN_LANGUAGE,
                                List.of(new Span.Text(
                                        Span.plain(spans.inside(tag)).stripTrailing(), around.positionOf(tag)))));
                    case "blockquote" -> List.of(new Element.Nested(blocks(tag)));
                    case "ul", "ol" -> List.of(list(tag));
                    case "dl" -> List.of(definitions(tag));
                    case "table" -> captioned(tag, "caption", true);
                    case "figure" -> captioned(tag, "figcaption", false);
                    default -> blocks(tag);
                };
    }

    /** Paper cannot fold, so the text is shown, set apart under its summary. */
    private Element details(org.jsoup.nodes.Element tag) {
        org.jsoup.nodes.Element summary = tag.selectFirst("> summary");
        List<Span> title = new ArrayList<>();
        if (summary != null) {
            summary.remove();
            for (Element element : blocks(summary)) {
                title.addAll(
                        element instanceof Element.Paragraph text
                                ? text.text()
                                : element instanceof Element.Heading heading ? heading.text() : List.of());
            }
        }
        return new Element.Callout(Block.Callout.Kind.SIDEBAR, title, blocks(tag));
    }

    private List<Element> captioned(org.jsoup.nodes.Element tag, String captionName, boolean table) {
        org.jsoup.nodes.Element caption = tag.selectFirst("> " + captionName);
        if (caption != null) {
            caption.remove();
        }
        List<Element> body = table ? List.of(table(tag)) : blocks(tag);
        return caption == null ? body : List.of(new Element.Captioned(spans.inside(caption), table, body));
    }

    private Element list(org.jsoup.nodes.Element list) {
        boolean numbered = list.nameIs("ol");
        int number = number(list, "start", Integer.MAX_VALUE / 2);
        List<Element.Items.Item> items = new ArrayList<>();
        for (org.jsoup.nodes.Element item : list.children()) {
            items.add(new Element.Items.Item(
                    numbered ? List.of(new Span.Text(number++ + ".", around.positionOf(item))) : null, block(item)));
        }
        return new Element.Items(numbered ? Block.ItemList.Kind.NUMBERS : Block.ItemList.Kind.BULLETS, items);
    }

    private Element definitions(org.jsoup.nodes.Element list) {
        List<Element.Items.Item> items = new ArrayList<>();
        for (org.jsoup.nodes.Element child : list.select("> dt, > dd, > div > dt, > div > dd")) {
            if (child.nameIs("dt")) {
                items.add(new Element.Items.Item(spans.inside(child), List.of()));
            } else {
                Element.Items.Item term =
                        items.isEmpty() ? new Element.Items.Item(List.of(), List.of()) : items.remove(items.size() - 1);
                List<Element> body = new ArrayList<>(term.body());
                body.addAll(blocks(child));
                items.add(new Element.Items.Item(term.label(), body));
            }
        }
        return new Element.Items(Block.ItemList.Kind.TERMS, items);
    }

    private Element table(org.jsoup.nodes.Element table) {
        List<org.jsoup.nodes.Element> rows = table.select("> * > tr:has(> td, > th)");
        Position position = around.positionOf(table);
        List<Element.Grid.Cell> cells = new ArrayList<>();
        int[] freeFromRow = new int[2 * Limits.TABLE_COLUMNS.most() + 1];
        boolean inHead = true;
        for (int row = 0; row < rows.size(); row++) {
            inHead &= rows.get(row).selectFirst("> td") == null || rows.get(row).is("thead > tr");
            int column = 0;
            for (org.jsoup.nodes.Element cell : rows.get(row).select("> td, > th")) {
                while (freeFromRow[column] > row) {
                    column++;
                }
                int wanted = number(cell, "colspan", Limits.TABLE_COLUMNS.most());
                int height = number(cell, "rowspan", rows.size() - row);
                int width = 0;
                while (width < wanted && freeFromRow[column + width] <= row) {
                    freeFromRow[column + width++] = row + height;
                }
                cells.add(
                        new Element.Grid.Cell(row, column, format(cell, inHead).spanning(width, height), blocks(cell)));
                column += width;
                Limits.TABLE_COLUMNS.check(column, position);
                Limits.TABLE_CELLS.check((long) rows.size() * column, position);
            }
        }
        return new Element.Grid(cells);
    }

    private static CellFormat format(org.jsoup.nodes.Element cell, boolean inHead) {
        CellFormat.Horizontal alignment = switch (cell.attr("align").toLowerCase(Locale.ROOT)) {
            case "center" -> CellFormat.Horizontal.CENTER;
            case "right" -> CellFormat.Horizontal.RIGHT;
            default -> CellFormat.Horizontal.LEFT;
        };
        CellFormat.Role role = inHead
                ? CellFormat.Role.COLUMN_HEADER
                : cell.nameIs("th") ? CellFormat.Role.ROW_LABEL : CellFormat.Role.DATA;
        return new CellFormat(1, 1, role, alignment, CellFormat.Vertical.TOP);
    }

    /** Returns the attribute as a number from 1 to {@code most}. */
    private static int number(org.jsoup.nodes.Element tag, String attribute, int most) {
        try {
            return Math.max(
                    1, Math.min(most, Integer.parseInt(tag.attr(attribute).strip())));
        } catch (NumberFormatException absent) {
            return 1;
        }
    }
}
