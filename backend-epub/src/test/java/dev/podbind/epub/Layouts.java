package dev.podbind.epub;

import dev.podbind.Position;
import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Image;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Labels;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.MathNode;
import dev.podbind.layout.Metadata;
import dev.podbind.layout.Publication;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import dev.podbind.layout.TitlePage;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Small layout models for the tests. */
final class Layouts {
    static final Position HERE = new Position("a.pod", 3, 1);
    static final Instant MODIFIED = Instant.parse("2026-03-04T05:06:00Z");

    private static final Labels LABELS =
            new Labels(text("Contents"), text("Index"), text("Notes"), text("Part"), text("page"));

    private Layouts() {}

    static List<Inline> text(String text) {
        return text.isEmpty() ? List.of() : List.of(new Inline.Text(text));
    }

    static Inline.Text styled(String text, Style... styles) {
        Styles all = Styles.NONE;
        for (Style style : styles) {
            all = all.with(style);
        }
        return new Inline.Text(text, all);
    }

    static Inline link(String id, String text) {
        return new Inline.Link(new Target.Internal(id), text(text));
    }

    static Block paragraph(String text) {
        return new Block.Paragraph(text(text));
    }

    static Block paragraph(Inline... content) {
        return new Block.Paragraph(List.of(content));
    }

    static Block heading(String id, int depth) {
        return new Block.Heading(id, depth, depth, text(id));
    }

    static Block code(String... lines) {
        List<Block.Code.Line> all = new ArrayList<>();
        for (String line : lines) {
            all.add(new Block.Code.Line(line.isEmpty() ? List.of() : List.of(styled(line, Style.CODE)), false));
        }
        return new Block.Code(Block.Code.Kind.CODE, all);
    }

    static Block.ItemList.Item item(String label, Block... body) {
        return new Block.ItemList.Item(text(label), List.of(body));
    }

    static Block list(Block.ItemList.Kind kind, Block.ItemList.Item... items) {
        return new Block.ItemList(kind, List.of(items), 4, kind != Block.ItemList.Kind.TERMS);
    }

    static Block.Table.Cell cell(int column, CellFormat.Role role, Block... body) {
        CellFormat format = new CellFormat(1, 1, role, CellFormat.Horizontal.LEFT, CellFormat.Vertical.TOP);
        return new Block.Table.Cell(column, format, List.of(body));
    }

    static Block raw(String html) {
        return new Block.Raw(html, HERE);
    }

    static Inline formula() {
        MathNode x = new MathNode("mi", List.of(new MathNode.Attribute("mathvariant", "bold")), "x", List.of());
        return new Inline.Formula("\\mathbf{x}", new MathNode("mrow", List.of(), "", List.of(x)), text("ex"), false);
    }

    static Image picture() {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='20'><circle r='9'/></svg>";
        return new Image("dot.svg", Image.Type.SVG, svg.getBytes(StandardCharsets.UTF_8), 30, 15);
    }

    static Metadata metadata(String title, Instant modified, Image cover) {
        return new Metadata(
                title,
                "Leaves & <water>",
                List.of("The Tea Room", "The Kitchen"),
                "en",
                "2026-03",
                modified,
                "CC0",
                "urn:uuid:0b1d7c1e-52f0-3c4e-9a57-6f1d2c3b4a59",
                cover,
                "podbind 1.2.3");
    }

    static Chapter chapter(int number, Chapter.Part part, List<Block> blocks) {
        String id = "chapter-" + number;
        return new Chapter(id, part, number, text(id), List.of(), true, new ManualPage(id, "1"), "a.pod", blocks);
    }

    static Publication article(Block... blocks) {
        return article(metadata("Tea", MODIFIED, null), List.of(blocks));
    }

    static Publication article(Metadata metadata, List<Block> blocks) {
        List<Chapter> chapters = List.of(chapter(1, null, blocks));
        return new Publication(metadata, LABELS, false, null, null, outline(chapters), chapters, null);
    }

    static Publication book(String title, Index index, Chapter... chapters) {
        TitlePage page =
                new TitlePage(text(title), text("Leaves"), List.of(text("The Tea Room")), text("2026"), text("CC0"));
        Contents outline = outline(List.of(chapters));
        return new Publication(
                metadata(title, MODIFIED, null), LABELS, true, page, outline, outline, List.of(chapters), index);
    }

    private static Contents outline(List<Chapter> chapters) {
        List<Contents.Entry> entries = new ArrayList<>();
        for (Chapter chapter : chapters) {
            List<Contents.Entry> sections = new ArrayList<>();
            for (Block block : chapter.blocks()) {
                if (block instanceof Block.Heading heading) {
                    sections.add(
                            new Contents.Entry(Contents.Kind.SECTION, heading.id(), "", heading.text(), List.of()));
                }
            }
            Contents.Entry entry = new Contents.Entry(
                    Contents.Kind.CHAPTER, chapter.id(), "" + chapter.number(), chapter.title(), sections);
            Chapter.Part part = chapter.part();
            entries.add(
                    part == null
                            ? entry
                            : new Contents.Entry(
                                    Contents.Kind.PART, part.id(), part.number(), part.title(), List.of(entry)));
        }
        return new Contents(entries);
    }
}
