package dev.podbind.epub;

import static dev.podbind.epub.Layouts.MODIFIED;
import static dev.podbind.epub.Layouts.article;
import static dev.podbind.epub.Layouts.cell;
import static dev.podbind.epub.Layouts.code;
import static dev.podbind.epub.Layouts.formula;
import static dev.podbind.epub.Layouts.heading;
import static dev.podbind.epub.Layouts.item;
import static dev.podbind.epub.Layouts.list;
import static dev.podbind.epub.Layouts.metadata;
import static dev.podbind.epub.Layouts.paragraph;
import static dev.podbind.epub.Layouts.picture;
import static dev.podbind.epub.Layouts.styled;
import static dev.podbind.epub.Layouts.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.layout.Block;
import dev.podbind.layout.CellFormat;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Target;
import dev.podbind.layout.Token;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class MarkupTest {
    private static String xhtml(Block... blocks) throws IOException {
        return Ebook.of(article(blocks)).blocks();
    }

    private static String oldXhtml(Block... blocks) throws IOException {
        return Ebook.of(article(blocks), "2", null).blocks();
    }

    @Test
    void runsShareTheirElements() throws IOException {
        Block text = paragraph(
                styled("a ", Style.BOLD), styled("b", Style.BOLD, Style.ITALIC), styled(" c", Style.BOLD), styled("."));
        assertThat(xhtml(text)).isEqualTo("<p><strong>a <em>b</em> c</strong>.</p>");
    }

    @Test
    void headingsOpenNestedSections() throws IOException {
        assertThat(xhtml(heading("a", 1), heading("b", 2), heading("c", 1)))
                .isEqualTo("<section><h2 id=\"a\">a</h2><section><h3 id=\"b\">b</h3></section></section>"
                        + "<section><h2 id=\"c\">c</h2></section>");
    }

    @Test
    void codeCopiesExactly() throws IOException {
        Ebook book = Ebook.of(article(code("", "  a < b && c  ", "", "]]> \"d\"")));
        assertThat(book.document(Ebook.FIRST_CHAPTER)
                        .getElementsByTagName("pre")
                        .item(0)
                        .getTextContent())
                .isEqualTo("\n  a < b && c  \n\n]]> \"d\"");
    }

    @Test
    void tokensGetClasses() throws IOException {
        Inline my = new Inline.Text("my", Styles.of(Style.CODE).with(Style.BOLD), "", Token.KEYWORD);
        Block code = new Block.Code(Block.Code.Kind.CODE, List.of(new Block.Code.Line(List.of(my), false)));
        assertThat(xhtml(code)).contains("<code><strong><span class=\"kw\">my</span></strong></code>");
    }

    @Test
    void theReaderDrawsOrdinaryNumbersWhereTheVersionAllows() throws IOException {
        Block list = list(Block.ItemList.Kind.NUMBERS, item("3.", paragraph("x")));
        assertThat(xhtml(list)).isEqualTo("<ol class=\"tight\"><li value=\"3\">x</li></ol>");
        assertThat(oldXhtml(list))
                .isEqualTo(
                        "<ol class=\"labelled tight\"><li><span class=\"label\">3. </span><div class=\"item\">x</div></li></ol>");
    }

    @Test
    void theReaderDrawsOrdinaryBullets() throws IOException {
        assertThat(xhtml(list(Block.ItemList.Kind.BULLETS, item("–", paragraph("x")))))
                .isEqualTo("<ul class=\"dashed tight\"><li>x</li></ul>");
        assertThat(xhtml(list(Block.ItemList.Kind.BULLETS, item("•"), item("–"))))
                .contains("<span class=\"label\">– </span>");
    }

    @Test
    void otherLabelsAreWrittenOut() throws IOException {
        assertThat(xhtml(list(Block.ItemList.Kind.NUMBERS, item("1.2.", paragraph("x")))))
                .isEqualTo(
                        "<ol class=\"labelled wide tight\"><li><span class=\"label\">1.2. </span><div class=\"item\">x</div></li></ol>");
    }

    @Test
    void termsWithoutABodyShareTheNext() throws IOException {
        assertThat(xhtml(list(Block.ItemList.Kind.TERMS, item("a"), item("b", paragraph("x")), item("c"))))
                .isEqualTo("<dl><dt>a</dt><dt>b</dt><dd><p>x</p></dd><dt>c</dt><dd></dd></dl>");
    }

    @Test
    void marksMoveIntoTheNextLine() throws IOException {
        Block marks = new Block.Marks(List.of(new Inline.Anchor("here")));
        assertThat(xhtml(marks, paragraph("x"))).isEqualTo("<p><span id=\"here\"></span>x</p>");
        assertThat(xhtml(paragraph("x"), marks)).isEqualTo("<p>x</p><div><span id=\"here\"></span></div>");
    }

    @Test
    void tablesHaveRealHeaders() throws IOException {
        Block table = new Block.Table(
                List.of(9),
                1,
                List.of(
                        List.of(cell(0, CellFormat.Role.COLUMN_HEADER, paragraph("Tea"))),
                        List.of(cell(0, CellFormat.Role.ROW_LABEL, paragraph("Assam")))));
        assertThat(xhtml(table))
                .contains("<thead><tr><th scope=\"col\">Tea</th></tr></thead>"
                        + "<tbody><tr><th scope=\"row\">Assam</th></tr></tbody>");
    }

    @Test
    void aNotePopsUpAndLeadsBack() throws IOException {
        assertThat(Ebook.of(article(paragraph(new Inline.Note("n", 1, text("Hot.")))))
                        .text(Ebook.FIRST_CHAPTER))
                .contains("epub:type=\"noteref\" role=\"doc-noteref\" id=\"podbind-1\" href=\"#n\">1</a>")
                .contains("<aside class=\"note\" epub:type=\"footnote\" role=\"doc-footnote\" id=\"n\">")
                .contains("role=\"doc-backlink\" href=\"#podbind-1\">1.</a> Hot.");
    }

    @Test
    void aFormulaIsMathMlOrItsAlternativeText() throws IOException {
        assertThat(xhtml(paragraph(formula())))
                .isEqualTo("<p><math xmlns=\"http://www.w3.org/1998/Math/MathML\" alttext=\"ex\">"
                        + "<mrow><mi mathvariant=\"bold\">x</mi></mrow></math></p>");
        assertThat(oldXhtml(paragraph(formula()))).isEqualTo("<p>ex</p>");
    }

    @Test
    void aUrlThatStoresRefuseIsShownInstead() throws IOException {
        assertThat(xhtml(paragraph(new Inline.Link(new Target.Url("git://example.org/tea", false), text("here")))))
                .isEqualTo("<p>here (git://example.org/tea)</p>");
    }

    @Test
    void theIndexCountsFurtherPlacesUnderOneName() throws IOException {
        List<Index.Place> places =
                List.of(new Index.Place("a", "pots"), new Index.Place("b", "pots"), new Index.Place("c", "urns"));
        Index.Entry entry = new Index.Entry(new Index.Term("tea", text("tea")), places, List.of());
        Index index = new Index(List.of(new Index.Group(text("T"), List.of(entry))));
        assertThat(xhtml(paragraph(new Inline.Anchor("a"), new Inline.Anchor("b"), new Inline.Anchor("c")), index))
                .contains(
                        "<li>tea\u2002 <a href=\"#a\">pots</a>, <a href=\"#b\" aria-label=\"pots, 2\">2</a>; <a href=\"#c\">urns</a></li>");
    }

    @Provide
    Arbitrary<String> anyText() {
        Arbitrary<String> markup = Arbitraries.of(
                "<", ">", "&", "\"", "'", "]]>", "<!--", "<b>", "</p>", "&amp;", "&#0;", "\r", "\n", "\t", "🍵",
                "\ud800", "\uffff", "\u0001");
        return Arbitraries.oneOf(
                        markup, Arbitraries.strings().all().ofMinLength(1).ofMaxLength(4))
                .list()
                .ofMaxSize(8)
                .map(parts -> "x" + String.join("", parts));
    }

    @Property(seed = "5", tries = 150)
    void anyTextStaysText(@ForAll("anyText") String text) throws IOException {
        List<Block> blocks = List.of(
                new Block.Heading("h", 1, 1, text(text)), paragraph(styled(text), new Inline.Picture(picture(), text)));
        Ebook book = Ebook.of(article(metadata(text, MODIFIED, null), blocks));
        String expected =
                text.replaceAll("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]", "\uFFFD");

        Element paragraph = (Element)
                book.document(Ebook.FIRST_CHAPTER).getElementsByTagName("p").item(0);
        assertThat(paragraph.getTextContent()).isEqualTo(expected);
        assertThat(paragraph.getElementsByTagName("*").getLength()).isEqualTo(1);
        assertThat(((Element) paragraph.getLastChild()).getAttribute("alt")).isEqualTo(expected);
        assertThat(book.document("package.opf")
                        .getElementsByTagName("dc:title")
                        .item(0)
                        .getTextContent())
                .isEqualTo(expected);
        assertThat(book.document("toc.ncx").getElementsByTagName("text").item(0).getTextContent())
                .isEqualToIgnoringWhitespace(expected);
    }
}
