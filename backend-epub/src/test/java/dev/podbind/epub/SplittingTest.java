package dev.podbind.epub;

import static dev.podbind.epub.Layouts.article;
import static dev.podbind.epub.Layouts.cell;
import static dev.podbind.epub.Layouts.code;
import static dev.podbind.epub.Layouts.formula;
import static dev.podbind.epub.Layouts.heading;
import static dev.podbind.epub.Layouts.item;
import static dev.podbind.epub.Layouts.link;
import static dev.podbind.epub.Layouts.list;
import static dev.podbind.epub.Layouts.paragraph;
import static dev.podbind.epub.Layouts.styled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Inline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SplittingTest {
    private static final String PROSE = "Warm the pot. ".repeat(70);

    private static Ebook split(Block... blocks) throws IOException {
        Ebook book = Ebook.of(article(blocks));
        assertThat(book.chapterFiles()).hasSizeGreaterThan(1);
        for (String file : book.chapterFiles()) {
            assertThat(book.bytes(file).length).as(file).isBetween(10_000, 250_000);
        }
        return book;
    }

    private static List<Element> all(Ebook book, String file, String name) throws IOException {
        NodeList nodes = book.document(file).getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    private static List<String> texts(Ebook book, String name) throws IOException {
        List<String> texts = new ArrayList<>();
        for (String file : book.chapterFiles()) {
            all(book, file, name).forEach(element -> texts.add(element.getTextContent()));
        }
        return texts;
    }

    @Test
    void aLongChapterIsCutAtItsMainHeadingsAndEveryLinkStillArrives() throws IOException {
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            blocks.add(heading("h" + i, i % 20 == 0 ? 1 : 2));
            Inline note = new Inline.Note("n" + i, i + 1, List.of(link("h" + i / 2, "back")));
            blocks.add(paragraph(styled(PROSE), link("h" + (599 - i), "there"), note));
        }
        Ebook book = split(blocks.toArray(Block[]::new));

        Set<String> targets = new HashSet<>(book.chapterFiles());
        for (String file : book.chapterFiles()) {
            all(book, file, "*").forEach(element -> targets.add(file + "#" + element.getAttribute("id")));
            assertThat(all(book, file, "aside"))
                    .hasSameSizeAs(all(book, file, "section").stream()
                            .filter(section -> !section.hasAttribute("class"))
                            .toList());
        }
        List<String> links = new ArrayList<>();
        for (String file : Stream.concat(book.chapterFiles().stream(), Stream.of("nav.xhtml"))
                .toList()) {
            all(book, file, "a").forEach(a -> links.add(a.getAttribute("href").replaceFirst("^#", file + "#")));
        }
        assertThat(links).hasSizeGreaterThan(3_000).allMatch(targets::contains);
        for (String file : book.chapterFiles().subList(1, book.chapterFiles().size())) {
            assertThat(book.text(file)).containsPattern("epub:type=\"chapter\"><section>\n<h2 ");
        }
    }

    @Test
    void aLongListIsCutBetweenItems() throws IOException {
        Block.ItemList.Item[] items = IntStream.range(0, 400)
                .mapToObj(i -> item("t" + i, paragraph(PROSE), paragraph("More.")))
                .toArray(Block.ItemList.Item[]::new);
        assertThat(texts(split(list(Block.ItemList.Kind.TERMS, items)), "dt"))
                .isEqualTo(IntStream.range(0, 400).mapToObj(i -> "t" + i).toList());
    }

    @Test
    void aLongItemRepeatsItsTerm() throws IOException {
        Block[] body = Collections.nCopies(400, paragraph(PROSE)).toArray(Block[]::new);
        Ebook book = split(list(Block.ItemList.Kind.TERMS, item("pour", body)));
        assertThat(texts(book, "dt")).containsExactly("pour", "pour");
        assertThat(texts(book, "p")).hasSize(400);
    }

    @Test
    void aLongTableRepeatsItsHeader() throws IOException {
        List<List<Block.Table.Cell>> rows =
                new ArrayList<>(Collections.nCopies(400, List.of(cell(0, CellFormat.Role.DATA, paragraph(PROSE)))));
        rows.add(0, List.of(cell(0, CellFormat.Role.COLUMN_HEADER, paragraph(formula()))));
        Ebook book = split(new Block.Table(List.of(72), 1, rows));
        assertThat(texts(book, "th")).containsExactly("x", "x");
        assertThat(texts(book, "td")).hasSize(400);
        assertThat(book.text("package.opf"))
                .contains("href=\"ch001-2.xhtml\" media-type=\"application/xhtml+xml\" properties=\"mathml\"");
    }

    @Test
    void aLongListingLosesNoLine() throws IOException {
        String[] lines =
                IntStream.range(0, 30_000).mapToObj(i -> "  say " + i + ";").toArray(String[]::new);
        assertThat(String.join("", texts(split(code(lines)), "pre"))).isEqualTo(String.join("\n", lines));
    }

    @Test
    void aParagraphIsNeverCut() throws IOException {
        assertThat(Ebook.of(article(heading("h", 1), paragraph(PROSE.repeat(400))))
                        .chapterFiles())
                .hasSize(1);
    }
}
