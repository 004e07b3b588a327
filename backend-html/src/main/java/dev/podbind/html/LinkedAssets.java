package dev.podbind.html;

import dev.podbind.backend.Job;
import dev.podbind.backend.Settings;
import dev.podbind.layout.Image;
import dev.podbind.xhtml.XhtmlContext;
import dev.podbind.xhtml.XmlWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The files that all pages of a site share. Data is in scripts, since a page from {@code file:} can fetch nothing else. */
final class LinkedAssets implements Assets {
    private static final String STYLES = "podbind.css";
    private static final String SCRIPT = "podbind.js";
    private static final String CONTENTS = "podbind-contents.js";

    /** The script is not deferred, so that a page is never first drawn in the other colours. */
    @Override
    public void writeInHead(Page page, XmlWriter out) {
        HeadWriter.link("stylesheet", page.root() + STYLES, out);
        out.start("script").attribute("src", page.root() + SCRIPT).end().line();
        out.start("script")
                .attribute("src", page.root() + CONTENTS)
                .attribute("defer", "")
                .end()
                .line();
    }

    static void attach(XhtmlContext context, Settings settings, Sidebar sidebar) throws IOException {
        Job job = context.job();
        WebFonts fonts = new WebFonts(settings);
        attach(job, STYLES, fonts.attach(job) + SiteCss.of(settings.theme()));
        attach(job, SCRIPT, Assets.script());
        attach(job, CONTENTS, "podbind.contents = " + sidebar.json() + ";\n");
        Search search = new Search(context);
        job.attachLater("podbind-search-entries.js", search::entries);
        job.attachLater("podbind-search-text.js", search::text);
        for (Image picture : context.pictures()) {
            job.attach(XhtmlContext.href(picture), picture.bytes());
        }
    }

    private static void attach(Job job, String name, String text) throws IOException {
        job.attach(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The two files of the search index. Neither is made until it is wanted. */
    private static final class Search {
        private final XhtmlContext context;
        private @Nullable SearchIndex index;

        Search(XhtmlContext context) {
            this.context = context;
        }

        private SearchIndex index() {
            index = index == null ? new SearchIndex(context) : index;
            return index;
        }

        byte[] entries() {
            return ("podbind.entries = " + index().entriesJson() + ";\n").getBytes(StandardCharsets.UTF_8);
        }

        byte[] text() {
            XmlWriter text = new XmlWriter().markup("podbind.text = ");
            index().writeTextJson(text);
            return text.markup(";\n").toBytes();
        }
    }
}
