package dev.podbind.epub;

import static dev.podbind.epub.Layouts.article;
import static dev.podbind.epub.Layouts.book;
import static dev.podbind.epub.Layouts.cell;
import static dev.podbind.epub.Layouts.chapter;
import static dev.podbind.epub.Layouts.code;
import static dev.podbind.epub.Layouts.formula;
import static dev.podbind.epub.Layouts.heading;
import static dev.podbind.epub.Layouts.item;
import static dev.podbind.epub.Layouts.link;
import static dev.podbind.epub.Layouts.list;
import static dev.podbind.epub.Layouts.paragraph;
import static dev.podbind.epub.Layouts.picture;
import static dev.podbind.epub.Layouts.raw;
import static dev.podbind.epub.Layouts.styled;
import static dev.podbind.epub.Layouts.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.adobe.epubcheck.api.EpubCheck;
import com.adobe.epubcheck.util.WriterReportImpl;
import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import dev.podbind.layout.Token;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One book that holds every construct goes through EPUBCheck, which is slow to start. */
class ValidityTest {
    @ParameterizedTest
    @ValueSource(strings = {"3", "2"})
    void everyConstructPassesEpubCheck(String version, @TempDir Path folder) throws IOException {
        TagSoup soup = new TagSoup(7);
        List<Block> regions = Stream.generate(() -> raw(soup.next())).limit(250).toList();
        Index.Term term = new Index.Term("tea", text("tea"));
        Index.Entry hot = new Index.Entry(term, List.of(new Index.Place("mark", "∪ pots")), List.of());
        Index.Entry tea = new Index.Entry(term, List.of(), List.of(hot));
        Index index = new Index(List.of(new Index.Group(text("T"), Collections.nCopies(40, tea))));
        Block[] longItem =
                Collections.nCopies(30, paragraph("Steep. ".repeat(1_500))).toArray(Block[]::new);
        Publication publication = book(
                version.equals("3") ? "Tea & <Cake>" : "茶の本",
                index,
                chapter(1, null, constructs(term, index)),
                chapter(2, new Chapter.Part("part", "I", text("Soup")), regions),
                chapter(3, null, List.of(list(Block.ItemList.Kind.TERMS, item("long", longItem)))),
                chapter(4, null, List.of()));

        Ebook book = Ebook.of(publication, version, null);

        assertThat(faults(Files.write(folder.resolve("a.epub"), book.bytes()))).isEmpty();
        String cleaned = book.text("ch002.xhtml");
        assertThat(cleaned).doesNotContain("go()", "src=\"http");
        assertThat(IntStream.range(0, soup.words()).filter(word -> !cleaned.contains("w" + word + ";")))
                .isEmpty();
    }

    @Test
    void theCheckNoticesAFault(@TempDir Path folder) throws IOException {
        Ebook book = Ebook.of(article(heading("twice", 1), paragraph(new Inline.Anchor("twice"))));
        assertThat(faults(Files.write(folder.resolve("a.epub"), book.bytes())))
                .anyMatch(fault -> fault.contains("twice"));
    }

    static List<String> faults(Path book) {
        StringWriter messages = new StringWriter();
        WriterReportImpl report = new WriterReportImpl(new PrintWriter(messages), "", true);
        // The report starts with an empty warning of its own.
        messages.getBuffer().setLength(0);
        new EpubCheck(book.toFile(), report).doValidate();
        return messages.toString()
                .lines()
                .filter(line -> line.matches("(FATAL|ERROR|WARNING).*"))
                .toList();
    }

    private static List<Block> constructs(Index.Term term, Index index) {
        List<Inline> styles = new ArrayList<>();
        for (Style style : Style.values()) {
            styles.add(styled(style.name(), style, Style.CODE));
        }
        styles.add(styled("all", Style.values()));
        styles.add(new Inline.Text("∪", Styles.NONE, "sym", Token.NUMBER));
        styles.addAll(List.of(new Inline.LineBreak(), new Inline.BreakPoint(), formula(), link("chapter-3", "on")));
        styles.add(new Inline.Picture(picture(), "A dot"));
        styles.add(new Inline.Link(new Target.Url("https://example.org/a#b", false), text("site")));
        List<Inline> noted = new ArrayList<>(styles);
        noted.add(new Inline.Note("note", 1, styles));
        Block table = new Block.Table(
                List.of(9, 9),
                1,
                List.of(
                        List.of(new Block.Table.Cell(
                                0, CellFormat.PLAIN.spanning(2, 1), List.of(heading("in-cell", 2)))),
                        List.of(cell(0, CellFormat.Role.ROW_LABEL), cell(1, CellFormat.Role.DATA, code("x")))));
        Contents.Entry entry = new Contents.Entry(Contents.Kind.SECTION, "one", "", text("One"), List.of());
        return List.of(
                new Block.Heading("one", 1, 1, styles),
                new Block.Heading("empty", 2, 2, List.of()),
                new Block.Paragraph(styles),
                new Block.Code(Block.Code.Kind.INPUT, List.of(new Block.Code.Line(noted, false))),
                new Block.Quote(List.of(new Block.Marks(List.of(new Inline.IndexMark("mark", List.of(term))))), 4),
                list(Block.ItemList.Kind.BULLETS, item("•", paragraph("a"), code("b")), item("•")),
                list(Block.ItemList.Kind.NUMBERS, item("1.", paragraph("a")), item("2.")),
                list(Block.ItemList.Kind.TERMS, item("", heading("in-item", 3)), item("last")),
                new Block.Figure(text("Table 1"), true, List.of(table)),
                new Block.Figure(text("Figure 1"), false, List.of(new Block.Display(List.of(formula())))),
                new Contents(List.of(entry)),
                new Contents(List.of()),
                index);
    }
}
