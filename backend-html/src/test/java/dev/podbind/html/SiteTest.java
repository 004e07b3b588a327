package dev.podbind.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.Result;
import dev.podbind.fonts.BundledFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files a build writes, keeps and removes. */
class SiteTest {
    @TempDir
    Path folder;

    private Path pod(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), "=head1 USE\n\n" + text + "\n");
    }

    private Result site(Path... inputs) {
        return Podbind.of(inputs).format("html").to(folder.resolve("site")).publish();
    }

    private Document page(String name) throws IOException {
        return Jsoup.parse(folder.resolve("site").resolve(name));
    }

    private List<String> pages() {
        return Stream.of(folder.resolve("site").toFile().list())
                .filter(name -> name.endsWith(".html"))
                .sorted()
                .toList();
    }

    @Test
    void aChapterIsAPageNamedAfterItsFile() throws IOException {
        assertThat(site(TeaBook.write(folder)).diagnostics()).isEmpty();

        assertThat(pages()).containsExactly("book-index.html", "index.html", "one.html", "three.html", "two.html");
        assertThat(page("one.html").title()).isEqualTo("Kettle – On Tea");
        assertThat(page("one.html").select("main p a").eachAttr("href"))
                .containsExactly("two.html#pot-pot-pour-cup", "https://metacpan.org/pod/Other::Module#Its-part");
        assertThat(page("book-index.html").select("main .entries a").eachAttr("href"))
                .contains("one.html#kettle-x1");
        assertThat(folder.resolve("site")
                        .resolve(page("three.html").select("main img").attr("src")))
                .isRegularFile();
    }

    @Test
    void theHomePageEndsWithTheImprintAndListsTheChaptersEvenWithoutContents() throws IOException {
        Podbind.of(TeaBook.write(folder))
                .option("publisher", "Leaf Press")
                .option("contents", "false")
                .format("html")
                .to(folder.resolve("site"))
                .publish();

        assertThat(page("index.html").select(".division > section").eachAttr("class"))
                .containsExactly("titlepage", "toc", "imprint");
        assertThat(page("index.html").select(".toc a").eachAttr("href"))
                .containsExactly("one.html", "two.html", "three.html");
    }

    @Test
    void namesThatClashOrNeedEncodingStillLeadSomewhere() throws IOException {
        site(pod("index.pod", "X<a>"), pod("index-2.pod", "b"), pod("book-index.pod", "c"), pod("a #b.pod", "d"));

        assertThat(pages())
                .containsExactly(
                        "a #b.html",
                        "book-index-2.html",
                        "book-index.html",
                        "index-2.html",
                        "index-3.html",
                        "index.html");
        assertThat(page("index.html").select("main .to-chapter > a").eachAttr("href"))
                .containsExactly("index-3.html", "index-2.html", "book-index.html", "a%20%23b.html");
    }

    @Test
    void oneDocumentIsTheHomePageAndEachMakesSinglePages() throws IOException {
        site(pod("a.pod", "Alone."));
        assertThat(pages()).containsExactly("index.html");
        assertThat(page("index.html").select("main").text()).contains("Alone.");

        Result each = Podbind.of(pod("a.pod", "a"), pod("b.pod", "b"))
                .each()
                .format("html")
                .to(folder.resolve("each"))
                .publish();
        assertThat(each.outputs())
                .containsExactlyInAnyOrder(folder.resolve("each/a.html"), folder.resolve("each/b.html"));
    }

    @Test
    void aPageDoesNotGrowWithTheBook() throws IOException {
        List<Long> sizes = new ArrayList<>();
        for (int chapters : List.of(30, 300)) {
            for (int i = 0; i < chapters; i++) {
                pod("pods/c" + (100 + i) + ".pod", "Text.");
            }
            site(folder.resolve("pods"));
            sizes.add(Files.size(folder.resolve("site/c115.html")));
        }
        assertThat(sizes.get(1)).isEqualTo(sizes.get(0));
    }

    @Test
    void aRebuildRemovesItsOwnStalePagesAndNothingElse() throws IOException {
        site(pod("a.pod", "Old."), pod("b.pod", "b"), pod("c.pod", "c"));
        Path mine = Files.writeString(folder.resolve("site/about.html"), "mine");
        Path list = folder.resolve("site/podbind-files.txt");
        Files.writeString(list, Files.readString(list) + "../c.pod\n");

        assertThat(site(pod("a.pod", "New."), pod("b.pod", "b")).diagnostics()).isEmpty();

        assertThat(pages()).containsExactly("a.html", "about.html", "b.html", "index.html");
        assertThat(page("a.html").text()).contains("New.");
        assertThat(mine).hasContent("mine");
        assertThat(folder.resolve("c.pod")).exists();
        assertThat(list).content().doesNotContain("c.html", "c.pod");
    }

    @Test
    void aFileOfTheUsersStopsTheBuildAndTheOldSiteStaysWhole() throws IOException {
        site(pod("a.pod", "Old."), pod("b.pod", "b"));
        Path mine = Files.writeString(folder.resolve("site/about.html"), "mine");

        Result result = site(pod("a.pod", "New."), pod("about.pod", "c"));

        assertThat(result.succeeded()).isFalse();
        assertThat(result.diagnostics()).singleElement().asString().contains("about.html", "not from an earlier build");
        assertThat(mine).hasContent("mine");
        assertThat(page("a.html").text()).contains("Old.");
        assertThat(folder.resolve("site").toFile().list()).contains("b.html").noneMatch(name -> name.endsWith(".tmp"));
    }

    @Test
    void aPictureThatAnotherFormatHasCopiedIsShared() throws IOException {
        Path book = TeaBook.write(folder.resolve("book"));
        site(book);
        String picture = page("three.html").select("main img").attr("src");
        Path copy = folder.resolve("other").resolve(picture);
        Files.createDirectories(copy.getParent());
        Files.copy(folder.resolve("site").resolve(picture), copy);

        assertThat(Podbind.of(book)
                        .format("html")
                        .to(folder.resolve("other"))
                        .publish()
                        .diagnostics())
                .isEmpty();
        assertThat(folder.resolve("other/podbind-files.txt"))
                .content()
                .contains("three.html")
                .doesNotContain(picture);
    }

    @Test
    void aFontFileThatIsNoFontOrIsCutShortIsRefused() throws IOException {
        byte[] font = BundledFont.DEJAVU_SERIF.family().regular().bytes();
        Path theme = Files.writeString(folder.resolve("t.toml"), "[fonts]\nbody = 'house.ttf'\n");
        for (byte[] bytes : List.of("A secret. ".repeat(20).getBytes(UTF_8), Arrays.copyOf(font, font.length / 2))) {
            Files.write(folder.resolve("house.ttf"), bytes);

            Result result = Podbind.of(pod("a.pod", "a"))
                    .option("theme", theme.toString())
                    .format("html")
                    .to(folder.resolve("site"))
                    .publish();

            assertThat(result.diagnostics())
                    .singleElement()
                    .asString()
                    .contains("t.toml:2", "house.ttf", "[bad-theme]");
            assertThat(folder.resolve("site/fonts")).doesNotExist();
        }
    }

    @Test
    void aThemesFontsAndTheBooksLanguageArrive() throws IOException {
        Files.write(
                folder.resolve("house.ttf"),
                BundledFont.DEJAVU_SERIF.family().regular().bytes());
        Path theme = Files.writeString(folder.resolve("t.toml"), "[fonts]\nbody = 'house.ttf'\ncode = 'A\"</style>'\n");

        Podbind.of(pod("a.pod", "a"))
                .option("theme", theme.toString())
                .option("language", "de")
                .format("html")
                .to(folder.resolve("site"))
                .publish();

        assertThat(folder.resolve("site/fonts/podbind-body.ttf")).hasSameBinaryContentAs(folder.resolve("house.ttf"));
        assertThat(folder.resolve("site/podbind.css"))
                .content()
                .contains("url(fonts/podbind-body.ttf)", "\"A\\22 \\3c \\2f style\\3e \"");
        assertThat(page("index.html").select("input").attr("placeholder")).isEqualTo("Suchen");
    }
}
