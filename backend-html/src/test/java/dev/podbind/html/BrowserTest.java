package dev.podbind.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.podbind.Podbind;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A site and a single page, used from {@code file:} as a reader would. Pictures of them go to target/screenshots. */
class BrowserTest {
    private static final String GROUND = "getComputedStyle(document.body).backgroundColor";
    private static final String RESULTS = ".site-results a b";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path site;

    @BeforeAll
    static void start() throws Exception {
        Path book = TeaBook.write(folder.resolve("book"));
        site = folder.resolve("deep/a site #1");
        assertThat(Podbind.of(book).format("html").to(site).publish().diagnostics())
                .isEmpty();
        assertThat(Podbind.of(book)
                        .to(folder.resolve("alone/tea.html"))
                        .publish()
                        .diagnostics())
                .isEmpty();
        // A browser that has been stopped may still be writing to its profile, so that is not in the temporary folder.
        browser = new Browser(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "chromium"));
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
        browser.emulate("screen", "light");
        browser.value("localStorage.clear()");
        browser.open(site.resolve("one.html"));
    }

    @AfterEach
    void nothingFailedAndNoHostWasAsked() {
        assertThat(browser.faults()).isEmpty();
        assertThat(browser.requests()).isNotEmpty().allMatch(url -> url.startsWith("file:") || url.startsWith("data:"));
    }

    private static void picture(String name) throws Exception {
        browser.screenshot(Path.of("target/screenshots", name + ".png"));
    }

    private static void arriveAt(String end) throws InterruptedException {
        browser.await("location.href.endsWith('" + end + "')");
    }

    @Test
    void linksTheSidebarAndTheKeysLeadThroughTheBook() throws Exception {
        assertThat(browser.value("getComputedStyle(document.querySelector('h1')).color"))
                .isEqualTo("rgb(138, 21, 56)");
        assertThat(browser.shows(".site-outline a[href='#kettle-pour']")).isTrue();
        picture("wide");
        assertThat(browser.value("[...document.fonts].some(f => f.family === 'podbind-body' && f.status === 'loaded')"))
                .isEqualTo("true");

        browser.click("main p a");
        arriveAt("two.html#pot-pot-pour-cup");
        assertThat(browser.texts(".site-sidebar [aria-current]")).isEqualTo("2. Pot");
        browser.click("a[rel=next]");
        arriveAt("three.html");
        browser.press("ArrowLeft");
        arriveAt("two.html");

        String section = ".site-sidebar a[href='one.html#kettle-how-to-pour']";
        assertThat(browser.shows(section)).isFalse();
        browser.click(".site-sidebar button");
        browser.click(section);
        arriveAt("one.html#kettle-how-to-pour");
        browser.click("h3 .anchor");
        arriveAt("one.html#kettle-pour");
    }

    @Test
    void searchLoadsAtItsFirstUseAndPutsTheRoutineFirst() throws Exception {
        assertThat(browser.requests()).noneMatch(url -> url.contains("search"));

        browser.search("pour");
        assertThat(browser.requests()).anyMatch(url -> url.contains("search"));
        assertThat(browser.texts(RESULTS)).isEqualTo("$pot->pour($cup)|pour|How to pour");
        picture("search");
        browser.press("ArrowUp");
        browser.press("Enter");
        arriveAt("one.html#kettle-how-to-pour");

        browser.search("zebra");
        browser.press("Enter");
        arriveAt("one.html#kettle-x1");
        browser.search("OOLONG cup");
        assertThat(browser.texts(RESULTS)).isEqualTo("$pot->pour($cup)");
        browser.search("coffee");
        assertThat(browser.texts(".site-results")).isEqualTo("No results");
    }

    @ParameterizedTest
    @ValueSource(strings = {"deep/a site #1/one.html", "alone/tea.html"})
    void textStaysTextInThePageAndInResults(String page) throws Exception {
        browser.open(folder.resolve(page));
        browser.search("quince");

        assertThat(browser.texts(RESULTS)).isEqualTo("quince " + TeaBook.LIKE_MARKUP);
        assertThat(browser.texts(".site-results a span")).contains(TeaBook.LIKE_MARKUP);
        assertThat(browser.texts(".site-sidebar a")).contains(TeaBook.LIKE_MARKUP);
        assertThat(browser.value("window.ran + ' ' + document.querySelectorAll('img[src=x]').length"))
                .isEqualTo("undefined 0");
    }

    @Test
    void aSinglePageNeedsNoOtherFile() throws Exception {
        browser.open(folder.resolve("alone/tea.html"));
        browser.search("rinse");
        browser.press("Enter");
        arriveAt("tea.html#pot-pot-rinse");

        picture("single");
        assertThat(browser.value("[...document.images].map(image => image.naturalWidth > 0)"))
                .isEqualTo("true,true,true");
        assertThat(browser.value("[...document.fonts].some(f => f.status === 'loaded')"))
                .isEqualTo("true");
        assertThat(browser.requests())
                .filteredOn(url -> !url.startsWith("data:"))
                .hasSize(1);
    }

    @Test
    void darkFollowsTheDeviceUntilTheReaderChooses() throws Exception {
        String light = browser.value(GROUND);
        browser.emulate("screen", "dark");
        String dark = browser.value(GROUND);
        assertThat(light).isEqualTo("rgb(255, 255, 255)").isNotEqualTo(dark);
        browser.click(".site-theme");
        assertThat(browser.value(GROUND)).isEqualTo(light);

        browser.emulate("screen", "light");
        browser.click(".site-theme");
        browser.click("a[rel=next]");
        arriveAt("two.html");
        assertThat(browser.value(GROUND)).isEqualTo(dark);
        picture("dark");

        browser.emulate("print", "dark");
        assertThat(browser.value(GROUND)).isEqualTo(light);
        assertThat(browser.shows(".site-sidebar") || browser.shows(".site-bar") || browser.shows(".site-turn"))
                .isFalse();
    }

    @Test
    void aPhoneHasAMenuAndNothingWiderThanItsScreen() throws Exception {
        browser.resize(360, 700);
        browser.open(site.resolve("three.html"));

        assertThat(browser.shows(".site-sidebar")).isFalse();
        assertThat(
                        browser.value(
                                "document.documentElement.scrollWidth <= 360 && document.querySelector('.table').getBoundingClientRect().right <= 360"))
                .isEqualTo("true");
        picture("phone");
        browser.click(".site-menu");
        browser.click(".site-sidebar a[href='two.html']");
        arriveAt("two.html");
    }

    @Test
    void codeIsCopiedWithoutItsLineNumbers() throws Exception {
        assertThat(browser.copy(".site-code button"))
                .isEqualTo("my $kettle = Kettle->new;\nprint \"hot\" if $kettle->boil;");
    }

    @Test
    void withoutScriptsTheBookCanStillBeRead() throws Exception {
        browser.call("Emulation.setScriptExecutionDisabled", "'value':true");
        browser.resize(360, 700);
        browser.open(site.resolve("one.html"));

        assertThat(browser.shows(".site-search") || browser.shows(".site-sidebar"))
                .isFalse();
        browser.click(".site-menu");
        arriveAt("#podbind-sidebar");
        browser.click(".site-sidebar a[href='index.html']");
        arriveAt("index.html");
        browser.click("main a[href='three.html']");
        arriveAt("three.html");
        assertThat(browser.shows(".callout-warning")).isTrue();
    }
}
