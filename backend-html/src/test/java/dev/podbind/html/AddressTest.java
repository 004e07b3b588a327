package dev.podbind.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import dev.podbind.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a site's pages are, and what it tells a host about them. */
class AddressTest {
    private static final String HOSTED = """
            [html]
            url = "https://tea.example.org/docs"
            source-url = "https://git.example.org/tea/blob/main/"
            """;

    @TempDir
    Path folder;

    private Path pod(String name) throws IOException {
        return NestedBook.write(folder, name, "=head1 USE\n\nText.\n");
    }

    private Result build(Path... inputs) {
        return Podbind.of(inputs).format("html").to(folder.resolve("site")).publish();
    }

    private Result book(String chapters, String more) throws IOException {
        return build(NestedBook.write(folder, "book.toml", "title = 'On Tea'\nchapters = [" + chapters + "]\n" + more));
    }

    private Document page(String name) throws IOException {
        return Jsoup.parse(folder.resolve("site").resolve(name));
    }

    private String redirect(String name) throws IOException {
        return page(name).select("body > a").attr("href");
    }

    @Test
    void aModulesAddressDependsOnNoOtherFile() throws IOException {
        NestedBook.module(folder, "Tea", "");
        NestedBook.module(folder, "Tea::Pot::Lid", "");
        assertThat(build(folder.resolve("lib")).diagnostics()).isEmpty();
        assertThat(redirect("Lid.html")).isEqualTo("Tea/Pot/Lid.html");

        NestedBook.module(folder, "Tea::Lid", "");
        assertThat(build(folder.resolve("lib")).diagnostics()).isEmpty();

        assertThat(page("Tea/Pot/Lid.html").title()).startsWith("Tea::Pot::Lid ");
        assertThat(page("Tea/Lid.html").title()).startsWith("Tea::Lid ");
        assertThat(redirect("Pot-Lid.html")).isEqualTo("Tea/Pot/Lid.html");
    }

    @Test
    void anyOtherPageIsNamedAfterItsFilesPath() throws IOException {
        pod("guide/start.pod");
        pod("guide/index.pod");
        pod("notes/start.pod");

        assertThat(book("'guide/start.pod', 'guide/index.pod', 'notes/start.pod'", "")
                        .diagnostics())
                .isEmpty();

        assertThat(page("index.html").select("main .to-chapter > a").eachAttr("href"))
                .containsExactly("guide/start.html", "guide/index.html", "notes/start.html");
        assertThat(redirect("guide-start.html")).isEqualTo("guide/start.html");
        assertThat(redirect("index-2.html")).isEqualTo("guide/index.html");

        book("'notes/start.pod'", "");
        assertThat(folder.resolve("site/guide")).doesNotExist();
    }

    @Test
    void aHostedSiteHasASitemapAPageForWrongAddressesAndLinksToItsSources() throws IOException {
        NestedBook.module(folder, "Tea::Pot", "");
        pod("a b.pod");

        assertThat(book("'lib/Tea/Pot.pm', 'a b.pod'", HOSTED).diagnostics()).isEmpty();

        String url = "https://tea.example.org/docs/";
        assertThat(page("sitemap.xml").select("loc").eachText())
                .containsExactly(url, url + "Tea/Pot.html", url + "a%20b.html");
        Document pot = page("Tea/Pot.html");
        assertThat(pot.select("link[rel=canonical]").attr("href")).isEqualTo(url + "Tea/Pot.html");
        assertThat(pot.select("meta[property^=og:]").eachAttr("content"))
                .containsExactly("article", "On Tea", "Tea::Pot", "for tea", url + "Tea/Pot.html");
        assertThat(pot.select(".site-source a").attr("href"))
                .isEqualTo("https://git.example.org/tea/blob/main/lib/Tea/Pot.pm");
        assertThat(page("Pot.html").select("link[rel=canonical]").attr("href")).isEqualTo(url + "Tea/Pot.html");

        Document missing = page("404.html");
        assertThat(missing.select("h1").text()).isEqualTo("Page not found");
        assertThat(missing.select("[href], [src]"))
                .extracting(element -> element.attr("href") + element.attr("src"))
                .contains("/docs/podbind.css", "/docs/Tea/Pot.html")
                .allMatch(address -> address.matches("(/docs/|#|data:).*"));
    }

    @Test
    void theUsersOwnFilesTakeThePlaceOfRedirectsAndThe404Page() throws IOException {
        pod("guide/about.pod");
        pod("b.pod");
        Path about = NestedBook.write(folder, "site/about.html", "mine");
        book("'guide/about.pod', 'b.pod'", HOSTED);
        Path missing = Files.writeString(folder.resolve("site/404.html"), "mine too");

        assertThat(book("'guide/about.pod', 'b.pod'", HOSTED).diagnostics()).isEmpty();

        assertThat(about).hasContent("mine");
        assertThat(missing).hasContent("mine too");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tea.example.org", "/docs/", "ftp://example.org/", "https://example.org/?page=1"})
    void aUrlThatIsNoFoldersIsRefused(String url) throws IOException {
        pod("a.pod");
        assertThat(book("'a.pod'", "[html]\nurl = '" + url + "'\n").diagnostics())
                .singleElement()
                .asString()
                .contains("book.toml:4", "it must be");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLineBreakInAChaptersNameHarmsNoOtherFile() throws IOException {
        Path cname = NestedBook.write(folder, "site/CNAME", "tea.example.org");
        assertThat(build(pod("a.pod"), pod("CNAME\nb.pod")).diagnostics()).isEmpty();
        assertThat(folder.resolve("site/CNAME-b.html")).exists();

        assertThat(build(pod("a.pod"), pod("c.pod")).diagnostics()).isEmpty();

        assertThat(cname).exists();
        assertThat(folder.resolve("site/CNAME-b.html")).doesNotExist();
    }
}
