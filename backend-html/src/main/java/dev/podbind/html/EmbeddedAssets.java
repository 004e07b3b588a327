package dev.podbind.html;

import dev.podbind.backend.Settings;
import dev.podbind.layout.Labels;
import dev.podbind.xhtml.Fragment;
import dev.podbind.xhtml.XhtmlContext;
import dev.podbind.xhtml.XmlWriter;
import java.io.IOException;
import java.util.BitSet;

/** Puts all that a page needs into the page. */
final class EmbeddedAssets implements Assets {
    private final XhtmlContext context;
    private final Settings settings;

    EmbeddedAssets(XhtmlContext context, Settings settings) {
        this.context = context;
        this.settings = settings;
    }

    @Override
    public void writeInHead(Page page, XmlWriter out) throws IOException {
        out.start("style")
                .rawText(new WebFonts(settings).embedded(characters(page)) + SiteCss.of(settings.theme()))
                .end()
                .line();
        out.start("script").rawText(Assets.script()).end().line();
        SearchIndex index = new SearchIndex(context);
        startData("podbind-search-entries", out)
                .rawText(index.entriesJson())
                .end()
                .line();
        index.writeTextJson(startData("podbind-search-text", out));
        out.end().line();
    }

    private static XmlWriter startData(String id, XmlWriter out) {
        return out.start("script").attribute("type", "application/json").attribute("id", id);
    }

    /** Returns the characters that the page shows, and those of ASCII, which a reader may type. */
    private BitSet characters(Page page) {
        Labels labels = context.publication().labels();
        BitSet characters = new BitSet();
        characters.set(' ', '~' + 1);
        new XmlWriter().text(page.title()).text(labels.controls().toString()).addNonAsciiTo(characters);
        for (Page.Section section : page.sections()) {
            Fragment fragment = section.fragment();
            fragment.xml().addNonAsciiTo(characters);
            for (Fragment note : fragment.notes(0, fragment.end().offset())) {
                note.xml().addNonAsciiTo(characters);
            }
        }
        return characters;
    }
}
