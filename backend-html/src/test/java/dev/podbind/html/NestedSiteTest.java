package dev.podbind.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The site of a distribution with nested modules, in a browser. */
class NestedSiteTest {
    private static final String LID = "Tea/Pot/Lid.html";
    private static final String MARKED = ".site-outline [aria-current]";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path site;

    @BeforeAll
    static void start() throws Exception {
        NestedBook.write(folder.resolve("Tea"));
        site = build("site");
        browser = new Browser(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "chromium"));
    }

    private static Path build(String name) {
        Path output = folder.resolve(name);
        assertThat(Podbind.of(folder.resolve("Tea"))
                        .format("html")
                        .to(output)
                        .publish()
                        .diagnostics())
                .isEmpty();
        return output;
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void reset() throws Exception {
        browser.call("Emulation.setScriptExecutionDisabled", "'value':false");
        browser.resize(1400, 800);
    }

    private static void openOnAPhone(String page) throws InterruptedException {
        browser.resize(360, 700);
        browser.open(site.resolve(page));
    }

    private static String box(String selector) {
        return "document.querySelector('" + selector + "').getBoundingClientRect()";
    }

    @Test
    void everyPageRunsItsScriptMarksItselfAndFitsAPhone() throws Exception {
        openOnAPhone("index.html");
        List<String> pages =
                List.of(browser.value("podbind.contents.flat(Infinity).filter(value => /[.]html$/.test(value))")
                        .split(","));
        assertThat(pages).hasSizeGreaterThan(12).contains(LID);
        for (String page : pages) {
            openOnAPhone(page);
            browser.click(".site-menu");
            assertThat(browser.shows(".site-sidebar [aria-current=page]"))
                    .as(page)
                    .isTrue();
            assertThat(browser.value("document.querySelector('.site-sidebar [aria-current]').href"))
                    .endsWith("/site/" + page);
            assertThat(browser.value(
                            "document.querySelectorAll('main h2:not(.letter)').length <= document.querySelectorAll('.site-outline a').length"
                                    + " && document.documentElement.scrollWidth <= 360"))
                    .as(page)
                    .isEqualTo("true");
            assertThat(browser.faults()).as(page).isEmpty();
        }
    }

    @Test
    void linksAndPicturesWorkFromASubfolder() throws Exception {
        browser.open(site.resolve(LID));
        assertThat(browser.value("document.querySelector('main img').naturalWidth > 0"))
                .isEqualTo("true");
        browser.click("main p a");
        browser.await("location.href.endsWith('/site/Tea/Cup.html#tea-cup-pour')");
    }

    @Test
    void theFormerAddressLeadsOnWithItsFragment() throws Exception {
        browser.call("Page.navigate", "'url':'" + site.resolve("Lid.html").toUri() + "#tea-pot-lid-use'");
        browser.await("location.href.endsWith('/site/" + LID + "#tea-pot-lid-use')");

        browser.call("Emulation.setScriptExecutionDisabled", "'value':true");
        browser.open(site.resolve("Cup.html"));
        browser.await("location.href.endsWith('/site/Tea/Cup.html')");
    }

    @ParameterizedTest
    @CsvSource({"Tea/Vessel.html, tea-vessel-rinse, tea-vessel-2-rinse", "Tea/Cup.html, tea-cup-2-rinse, tea-cup-rinse"
    })
    void aLinkToASectionSurvivesAHeadingThatAnotherChapterGainsOrLoses(String page, String then, String now)
            throws Exception {
        browser.open(site.resolve(LID));
        browser.call("Page.navigate", "'url':'" + site.resolve(page).toUri() + "#" + then + "'");
        browser.await("location.href.endsWith('/site/" + page + "#" + now + "')");
    }

    @Test
    void the404PageWorksAtAnyDepth() throws Exception {
        // With the folder's own path in the address, links from the host's root also work from the disk.
        Path hosted = folder.resolve("hosted");
        Podbind.of(folder.resolve("Tea"))
                .option("html.url", "https://tea.example.org" + hosted.toUri().getRawPath())
                .format("html")
                .to(hosted)
                .publish();
        browser.open(Files.copy(hosted.resolve("404.html"), hosted.resolve("Tea/Pot/Spout.html")));

        assertThat(browser.faults()).isEmpty();
        browser.search("pour_later");
        browser.press("Enter");
        browser.await("location.href.endsWith('/hosted/Tea/Pot.html#tea-pot-pour-later')");
    }

    @Test
    void aFeatureThatFailsStopsNoOther() throws Exception {
        Path broken = build("broken");
        Files.writeString(broken.resolve("podbind-contents.js"), "podbind.contents = [null];");
        browser.resize(360, 700);
        browser.open(broken.resolve("Tea/Shell.html"));

        assertThat(browser.faults()).hasSize(1);
        browser.click(".site-menu");
        assertThat(browser.shows(".site-sidebar [aria-current]")).isTrue();
        assertThat(browser.texts(".site-code button")).contains("Copy");
        browser.search("rinse");
        assertThat(browser.texts(".site-results b")).contains("rinse");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tea::Pot::pour        | Tea/Pot.html#tea-pot-pour
            Tea::Pot->pour($cup); | Tea/Pot.html#tea-pot-pour
            Tea::Pot/pour         | Tea/Pot.html#tea-pot-pour
            tea::pot pour         | Tea/Pot.html#tea-pot-pour
            Pot.pour              | Tea/Pot.html#tea-pot-pour
            $pot->pour            | Tea/Pot.html#tea-pot-pour
            Tea::Cup::pour        | Tea/Cup.html#tea-cup-pour
            pour_later()          | Tea/Pot.html#tea-pot-pour-later
            Tea::Pot->rinse       | Tea/Vessel.html#tea-vessel-2-rinse
            Tea::Vessel           | Tea/Vessel.html#tea-vessel-2
            Tea->vessel           | Tea.html#tea-vessel
            Tea::Str.split        | Tea/Str.html#class-tea-str-method-split
            infix:<~>             | Tea/Str.html#class-tea-str-infix
            modele                | Tea.html#tea-keys
            strasse shortcuts     | Tea.html#tea-keys
            """)
    void whatIsSoughtComesFirst(String query, String address) throws Exception {
        if (!browser.value("location.href").endsWith("/site/" + LID)) {
            browser.open(site.resolve(LID));
        }
        browser.search(query);
        assertThat(browser.value("document.querySelector('.site-results a').href"))
                .endsWith("/site/" + address);
    }

    @Test
    void anExcerptMarksTheWordAsTheTextSpellsIt() throws Exception {
        browser.open(site.resolve(LID));
        browser.search("strasse");
        assertThat(browser.texts(".site-results mark")).isEqualTo("Straße");
    }

    @ParameterizedTest
    @ValueSource(strings = {"entries", "text"})
    void anIndexThatCannotLoadSaysSo(String part) throws Exception {
        Path broken = build("no-" + part);
        Files.delete(broken.resolve("podbind-search-" + part + ".js"));
        browser.open(broken.resolve(LID));
        browser.search("rinse");

        assertThat(browser.texts(".site-results p")).isEqualTo("The search index could not be loaded");
        assertThat(browser.texts(".site-results b")).isEqualTo(part.equals("text") ? "rinse|rinse" : "");
    }

    @Test
    void afterAClickInAWideListingRightScrollsIt() throws Exception {
        browser.open(site.resolve("Tea/Shell.html"));
        browser.click(".site-code:last-of-type pre");
        browser.call("Input.dispatchKeyEvent", "'type':'rawKeyDown','key':'ArrowRight','windowsVirtualKeyCode':39");

        browser.await("document.querySelector('.site-code:last-of-type pre').scrollLeft > 0");
        assertThat(browser.value("location.href")).endsWith("Shell.html");
    }

    @Test
    void copyTakesTheCommandsOfASessionAndAllOfAnythingElse() throws Exception {
        openOnAPhone("Tea/Shell.html");

        assertThat(browser.copy(".site-code:nth-of-type(1) button"))
                .isEqualTo("brew --leaf 'green\ntea' \\\n    --cups 2\npour");
        assertThat(browser.copy(".site-code:nth-of-type(2) button"))
                .isEqualTo("% my $cup = shift;\n<p><%= $cup %></p>");
        assertThat(browser.value(box(".site-code button") + ".bottom <= " + box(".site-code code") + ".top"))
                .isEqualTo("true");
    }

    @Test
    void thePhonesMenuMakesWayForASearchAndClosesWithoutScripts() throws Exception {
        openOnAPhone("Tea/Pot.html");
        browser.click(".site-menu");
        browser.click(".site-search input");
        browser.type("pour_later");
        browser.press("Enter");
        browser.await("location.hash === '#tea-pot-pour-later'");
        assertThat(browser.shows(".site-sidebar")).isFalse();

        browser.call("Emulation.setScriptExecutionDisabled", "'value':true");
        openOnAPhone(LID);
        browser.click(".site-menu");
        assertThat(browser.shows(".site-sidebar [aria-current]")).isTrue();
        browser.click(".site-close");
        assertThat(browser.shows(".site-sidebar")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {360, 1400})
    void theOutlineListsFunctionsAndFollowsTheReader(int width) throws Exception {
        browser.resize(width, 700);
        browser.open(site.resolve("Tea/Functions.html"));
        assertThat(browser.texts(".site-outline a")).startsWith("FUNCTIONS|brew1|brew2|");

        browser.value("document.getElementById('tea-functions-brew70-leaf').scrollIntoView()");
        browser.await("document.querySelector('" + MARKED + "').textContent === 'brew70'");
        browser.value("document.querySelector('.site-outline details').open = true");
        browser.await(
                "(r => document.elementFromPoint(r.x + 9, r.y + 9))(" + box(MARKED) + ").matches('" + MARKED + "')");
    }

    @Test
    void aHeadingsLinkAtTheEndOfAFullLineDoesNotWidenThePage() throws Exception {
        openOnAPhone("Tea/Pot.html");
        browser.value("document.querySelector('h2').style.textAlign = 'right'");

        assertThat(browser.value("document.documentElement.scrollWidth <= document.documentElement.clientWidth"))
                .isEqualTo("true");
    }

    @Test
    void aModulesNameBreaksOnlyAfterItsColons() throws Exception {
        openOnAPhone(NestedBook.LONG_NAME.replace("::", "/") + ".html");
        String lines = "[...document.querySelector('h1').childNodes].filter(node => node.data?.trim()).map(node => {"
                + " const range = new Range(); range.selectNode(node); return range.getClientRects().length; })";

        assertThat(browser.value(lines)).isEqualTo("1,1,1,1,1");
    }

    @Test
    void linksSayWhereTheyLead() throws Exception {
        browser.open(site.resolve("Tea/Pot.html"));
        assertThat(browser.value("document.querySelector('h3 .anchor').ariaLabel"))
                .isEqualTo("Permalink: pour");

        browser.open(site.resolve("book-index.html"));
        assertThat(browser.texts("main .entries a")).contains("Tea::Functions: brew1 LEAF|Tea::Functions: brew2 LEAF|");
    }
}
