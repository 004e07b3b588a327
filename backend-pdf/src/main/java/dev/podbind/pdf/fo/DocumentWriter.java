package dev.podbind.pdf.fo;

import dev.podbind.backend.Job;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Division;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Matter;
import dev.podbind.layout.Publication;
import dev.podbind.layout.TitlePage;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.TextStyle;
import dev.podbind.pdf.fo.PageMasters.Layout;
import dev.podbind.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;

/** Writes a publication as one FO document, with a page sequence for each chapter. */
public final class DocumentWriter implements Division.Visitor {
    private static final String CONTENTS_ID = "podbind-contents";
    private static final String INDEX_ID = "podbind-index";

    private final Context context;
    private final Publication publication;
    private final FoWriter fo;
    private final TextWriter text;
    private final Rhythm rhythm;
    private final Pages pages;
    private final Openings openings;

    /** The matter of the open sequence, if another chapter may run on in it. */
    private @Nullable Matter running;

    private DocumentWriter(Context context) {
        this.context = context;
        publication = context.publication;
        fo = context.fo;
        text = new TextWriter(context);
        rhythm = new Rhythm(fo, context.design.theme().text().spacing());
        pages = new Pages(context, text);
        openings = new Openings(context, text, rhythm, pages);
    }

    /** Throws {@link FormatterFailure} if {@code out} does not take the document. */
    public static void write(Publication publication, Design design, Job job, Formatter formatter, ContentHandler out) {
        new DocumentWriter(new Context(
                        publication,
                        design,
                        job,
                        formatter,
                        new FoWriter(
                                out, formatter.isOwn(), design.finish().rules().thinnestRule())))
                .write(job);
    }

    private void write(Job job) {
        fo.startDocument();
        openRoot();
        new PageMasters(context).write();
        bookmarks();
        int total = publication.chapters().stream()
                .mapToInt(chapter -> chapter.blocks().size() + 1)
                .sum();
        int done = 0;
        for (Division division : publication.divisions()) {
            if (division instanceof Chapter chapter) {
                job.progress(done, total);
                done += chapter.blocks().size() + 1;
            }
            String language = division instanceof Chapter chapter
                    ? chapter.languageIn(publication)
                    : publication.metadata().language();
            if (context.changeLanguage(language)) {
                running = null;
            }
            division.accept(this);
        }
        pages.end();
        fo.close().endDocument();
        job.progress(total, total);
    }

    private void openRoot() {
        TextStyle body = context.design.body();
        Locale language = context.language;
        fo.open("root").set("line-height", body.leading()).set("line-stacking-strategy", "font-height");
        Run.plain(body, context.design).setProperties(null, context);
        fo.set("language", language.getLanguage().isEmpty() ? "und" : language.getLanguage());
        fo.setIf(language.getCountry().length() == 2, "country", language.getCountry());
        fo.set("hyphenation-remain-character-count", "2").set("hyphenation-push-character-count", "3");
        // A space of much less than a fifth of an em would make some readers copy a tight line as one word.
        fo.set("word-spacing.minimum", -0.025 * body.size()).set("word-spacing.optimum", 0.03 * body.size());
        fo.set("word-spacing.maximum", 0.15 * body.size());
        fo.set("hyphenation-ladder-count", "2").set("widows", "2").set("orphans", "2");
    }

    private void bookmarks() {
        fo.open("bookmark-tree");
        if (hasContentsPages()) {
            bookmark(entry(CONTENTS_ID, publication.labels().contents()));
        }
        withIndex(publication.outline()).forEach(this::bookmark);
        fo.close();
    }

    private void bookmark(Contents.Entry entry) {
        fo.open("bookmark").set("internal-destination", entry.id());
        fo.set("starting-state", entry.kind() == Contents.Kind.PART ? "show" : "hide");
        String title = (entry.number() + " " + Inline.plain(entry.text())).strip();
        fo.open("bookmark-title").text(XmlText.clean(title)).close();
        entry.children().forEach(this::bookmark);
        fo.close();
    }

    /** An article without a title page has its contents below its title. */
    private boolean hasContentsPages() {
        return publication.contents() != null && (publication.book() || publication.titlePage() != null);
    }

    @Override
    public void titlePage(TitlePage page) {
        openings.titlePage(page);
    }

    @Override
    public void contents(Contents contents) {
        if (hasContentsPages()) {
            pages.startFront(Layout.OPENING, publication.labels().contents(), true);
            openings.division(CONTENTS_ID, publication.labels().contents());
            writeContents();
        }
    }

    private void writeContents() {
        if (publication.contents() != null) {
            new ContentsWriter(context, text, rhythm)
                    .write(withIndex(publication.contents()), Frame.page(context.design));
        }
    }

    @Override
    public void part(Chapter.Part part) {
        openings.part(part);
        running = null;
    }

    @Override
    public void chapter(Chapter chapter) {
        context.enter(chapter);
        if (chapter.matter().isPreliminary()) {
            preliminary(chapter);
            return;
        }
        open(chapter);
        if (!hasContentsPages()) {
            if (publication.contents() != null && publication.contents().captioned()) {
                openings.caption(publication.labels().contents());
            }
            writeContents();
        }
        new BlockWriter(context, text, rhythm, pages)
                .chapter(chapter.blocks(), Frame.page(context.design), publication.book() || chapter.titled());
    }

    private void open(Chapter chapter) {
        Theme.Chapters.Start start = context.design.theme().chapters().start();
        boolean runsOn = publication.book() && start == Theme.Chapters.Start.RUN_ON && chapter.matter() != Matter.FRONT;
        if (chapter.matter() == Matter.FRONT) {
            pages.startFront(Layout.OPENING, chapter.title(), start == Theme.Chapters.Start.RIGHT_HAND);
        } else if (running == chapter.matter()) {
            pages.runOn(chapter.title());
        } else {
            pages.startBody(Layout.OPENING, chapter.title(), start == Theme.Chapters.Start.RIGHT_HAND, runsOn);
        }
        running = runsOn ? chapter.matter() : null;
        if (runsOn) {
            openings.runOn(chapter);
        } else if (publication.book()) {
            openings.chapter(chapter);
        } else if (chapter.titled()) {
            openings.article(chapter);
        } else {
            fo.open("block").set("id", chapter.id()).close();
        }
    }

    /** The imprint is small print at the foot of the title page's back; the dedication stands high on a page of its own. */
    private void preliminary(Chapter chapter) {
        Design design = context.design;
        boolean imprint = chapter.matter() == Matter.IMPRINT;
        pages.startFront(imprint ? Layout.LOW : Layout.BARE, List.of(), !imprint);
        fo.open("block")
                .set("id", chapter.id())
                .set("padding-before", imprint ? 0 : 0.22 * design.textHeight())
                .close();
        rhythm.exactly(0);
        Frame page = Frame.page(design);
        Frame frame = imprint
                ? page.ragged().styled(design.footnote())
                : page.aligned("center").styled(design.body().slanted());
        new BlockWriter(context, text, rhythm, pages).chapter(chapter.blocks(), frame, false);
    }

    @Override
    public void index(Index index) {
        pages.startBody(
                Layout.TWO_COLUMNS,
                publication.labels().index(),
                context.design.theme().chapters().start() == Theme.Chapters.Start.RIGHT_HAND,
                false);
        openings.division(INDEX_ID, publication.labels().index());
        Frame column = Frame.page(context.design).narrowedTo(pages.indexColumnWidth());
        new IndexWriter(context, text, rhythm, true).write(index, column);
    }

    private List<Contents.Entry> withIndex(Contents contents) {
        List<Contents.Entry> entries = new ArrayList<>(contents.entries());
        if (publication.index() != null) {
            entries.add(entry(INDEX_ID, publication.labels().index()));
        }
        return entries;
    }

    private static Contents.Entry entry(String id, List<Inline> title) {
        return new Contents.Entry(Contents.Kind.CHAPTER, id, "", title, List.of());
    }
}
