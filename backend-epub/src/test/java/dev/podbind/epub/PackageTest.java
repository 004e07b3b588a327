package dev.podbind.epub;

import static dev.podbind.epub.Layouts.MODIFIED;
import static dev.podbind.epub.Layouts.article;
import static dev.podbind.epub.Layouts.book;
import static dev.podbind.epub.Layouts.chapter;
import static dev.podbind.epub.Layouts.formula;
import static dev.podbind.epub.Layouts.heading;
import static dev.podbind.epub.Layouts.metadata;
import static dev.podbind.epub.Layouts.paragraph;
import static dev.podbind.epub.Layouts.picture;
import static dev.podbind.epub.Layouts.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Image;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Token;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackageTest {
    private static Publication oneChapter(String title, Block... blocks) {
        return book(title, null, chapter(1, null, List.of(blocks)));
    }

    @Test
    void aSinglePageCarriesNoCoverAndNoFont() throws IOException {
        assertThat(Ebook.of(article(paragraph("Café — “чай”"))).names())
                .containsExactly(
                        "mimetype",
                        "META-INF/container.xml",
                        "package.opf",
                        "nav.xhtml",
                        "toc.ncx",
                        "ch001.xhtml",
                        "book.css",
                        "screen.css");
    }

    @Test
    void aBookHasItsMatterInOrderAndItsLandmarks() throws IOException {
        Chapter chapter = chapter(1, new Chapter.Part("p", "I", text("Leaves")), List.of(heading("h", 1)));
        Ebook book = Ebook.of(book("Tea", new Index(List.of()), chapter));
        assertThat(Pattern.compile("idref=\"(\\w+)")
                        .matcher(book.text("package.opf"))
                        .results()
                        .map(m -> m.group(1)))
                .containsExactly("cover", "title", "contents", "part1", "ch001", "index");
        assertThat(book.text("nav.xhtml"))
                .contains(
                        "<a epub:type=\"bodymatter\" href=\"part1.xhtml\">",
                        "<a epub:type=\"toc\" href=\"contents.xhtml\">")
                .containsSubsequence("I. Leaves</a></li>", "1. chapter-1</a><ol", "href=\"ch001.xhtml#h\"");
        assertThat(book.text("toc.ncx")).containsSubsequence("I. Leaves", "1. chapter-1", "ch001.xhtml#h", "Index");
    }

    @Test
    void theMetadataIsComplete() throws IOException {
        assertThat(Ebook.of(article()).text("package.opf"))
                .contains(
                        ">urn:uuid:0b1d7c1e-52f0-3c4e-9a57-6f1d2c3b4a59</dc:identifier>",
                        ">Leaves &amp; &lt;water&gt;</dc:title>",
                        ">The Kitchen</dc:creator>",
                        "<dc:rights>CC0<",
                        "<dc:date>2026-03<",
                        "\"dcterms:modified\">2026-03-04T05:06:00Z<",
                        "content=\"podbind 1.2.3\"");
    }

    @Test
    void accessibilityIsClaimedOnlyWhereItHolds() throws IOException {
        assertThat(Ebook.of(article(paragraph(new Inline.Picture(picture(), "A dot"), formula())))
                        .text("package.opf"))
                .contains(">alternativeText<", ">MathML<", "Sufficient\">textual<");
        assertThat(Ebook.of(article(paragraph(new Inline.Picture(picture(), ""))))
                        .text("package.opf"))
                .contains("Sufficient\">textual,visual<")
                .doesNotContain("alternativeText", "MathML");
    }

    @Test
    void theUsersCoverIsPackedOnceEvenIfTheTextShowsIt() throws IOException {
        Image cover = ShopPicturesTest.raster(700, 1000, Image.Type.PNG);
        String opf = Ebook.of(
                        article(metadata("Tea", MODIFIED, cover), List.of(paragraph(new Inline.Picture(cover, "Red")))))
                .text("package.opf");
        assertThat(opf).containsOnlyOnce("images/").contains("image/png\" properties=\"cover-image\"");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12, 300})
    void aGeneratedCoverKeepsItsTitleInsideTheMargins(int words) throws IOException {
        byte[] png = Ebook.of(oneChapter("Tea::Pot Чай ".repeat(words))).bytes("images/podbind-cover.png");
        BufferedImage cover = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(List.of(cover.getWidth(), cover.getHeight())).containsExactly(1600, 2560);
        assertThat(inked(cover, 150, 1450)).isBetween(10_000L, 300_000L);
        assertThat(inked(cover, 0, 150) + inked(cover, 1450, Cover.WIDTH)).isZero();
    }

    private static long inked(BufferedImage cover, int left, int right) {
        int[] titleArea = cover.getRGB(left, 280, right - left, 1060, null, 0, right - left);
        return Arrays.stream(titleArea)
                .filter(rgb -> (rgb & 0xFFFFFF) == 0xFFFFFF)
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"茶の本", "الشاي"})
    void aTitleThatNeedsShapingOrAnInstalledFontIsDrawnToo(String title) throws IOException {
        assumeTrue(
                Boolean.parseBoolean(System.getenv("CI"))
                        || PictureFonts.withCharacter(title.charAt(0), "en").isPresent(),
                "no font");
        BufferedImage cover = ImageIO.read(
                new ByteArrayInputStream(Ebook.of(oneChapter(title)).bytes("images/podbind-cover.png")));
        assertThat(inked(cover, 150, 1450)).isGreaterThan(10_000L);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 315_532_800, 1_800_000_000, 5_000_000_000L})
    void theBytesDoNotDependOnTimeZoneOrLocale(long seconds) throws IOException {
        Block block =
                paragraph(new Inline.Picture(picture(), "I"), new Inline.Text("∪", Styles.NONE, "sym", Token.PLAIN));
        Publication publication = article(metadata("Tea", Instant.ofEpochSecond(seconds), null), List.of(block));
        TimeZone zone = TimeZone.getDefault();
        Locale locale = Locale.getDefault();
        byte[] first = Ebook.of(publication).bytes();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(Ebook.of(publication).bytes()).isEqualTo(first);
        } finally {
            TimeZone.setDefault(zone);
            Locale.setDefault(locale);
        }
        assertThat(new String(first, 30, 28, StandardCharsets.US_ASCII)).isEqualTo("mimetypeapplication/epub+zip");
    }
}
