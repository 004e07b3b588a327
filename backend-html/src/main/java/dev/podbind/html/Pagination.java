package dev.podbind.html;

import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Division;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Matter;
import dev.podbind.layout.Publication;
import dev.podbind.layout.TitlePage;
import dev.podbind.xhtml.ContentsWriter;
import dev.podbind.xhtml.DivisionWriter;
import dev.podbind.xhtml.Fragment;
import dev.podbind.xhtml.IdLocations;
import dev.podbind.xhtml.InlineWriter;
import dev.podbind.xhtml.KeptFragments;
import dev.podbind.xhtml.XhtmlContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shares a publication's divisions out among pages. All that stands before the first chapter is the home page. */
final class Pagination implements Division.Visitor {
    private static final String HOME_ID = "podbind-home";

    private final XhtmlContext context;
    private final Publication publication;
    private final DivisionWriter writer;
    private final boolean onePage;
    private final KeptFragments kept;
    private final List<Page.Section> home = new ArrayList<>();
    private final List<Page> pages = new ArrayList<>();
    private final Map<String, String> files;
    private final List<Page.Section> imprint = new ArrayList<>();
    private int chapters;
    private @Nullable Chapter frontPage;

    private Pagination(XhtmlContext context, boolean onePage, KeptFragments kept) {
        this.kept = kept;
        this.context = context;
        this.publication = context.publication();
        this.writer = new DivisionWriter(context);
        this.onePage = onePage;
        this.files = onePage ? Map.of() : PageFiles.of(publication, context.job()::pagePath);
    }

    /** Returns the pages in reading order, and records which holds each id. */
    static List<Page> of(XhtmlContext context, boolean onePage, KeptFragments kept) {
        List<Page> pages = new Pagination(context, onePage, kept).pages();
        for (Page page : pages) {
            for (Page.Section section : page.sections()) {
                context.ids().place(section.id(), page.href());
                section.fragment().placeIds(0, section.fragment().end().offset(), page.href());
            }
            if (!onePage) {
                context.ids().placeAtTop(page.id(), page.href());
            }
        }
        return pages;
    }

    private List<Page> pages() {
        for (Division division : publication.divisions()) {
            division.accept(this);
        }
        if (!onePage && publication.contents() == null) {
            // Without scripts, this is the only way to every chapter.
            Contents contents =
                    new Contents(Sidebar.withoutSections(publication.outline().entries()));
            home.add(new Page.Section(HOME_ID, writer.contents(contents)));
        }
        // On the web the small print stands at the foot, not between the title and the contents.
        home.addAll(imprint);
        Chapter only = onePage && publication.chapters().size() == 1
                ? publication.chapters().get(0)
                : frontPage;
        pages.add(0, new Page(Page.HOME, publication.metadata().title(), only, home));
        return pages;
    }

    @Override
    public void titlePage(TitlePage page) {
        home.add(new Page.Section(DivisionWriter.TITLE_PAGE, writer.titlePage(page)));
    }

    /** The sidebar of a single document is its table of contents. */
    @Override
    public void contents(Contents contents) {
        if (publication.book()) {
            home.add(new Page.Section(DivisionWriter.CONTENTS, writer.contents(contents)));
        }
    }

    @Override
    public void part(Chapter.Part part) {
        Fragment fragment = writer.part(part);
        for (Contents.Entry entry : publication.outline().entries()) {
            if (entry.id().equals(part.id())) {
                new ContentsWriter(new InlineWriter(fragment)).write(Sidebar.withoutSections(entry.children()));
            }
        }
        add(part.id(), part.title(), null, fragment);
    }

    @Override
    public void chapter(Chapter chapter) {
        String root = IdLocations.rootFrom(files.getOrDefault(chapter.id(), Page.HOME));
        context.setRoot(root);
        Fragment fragment = kept.of(chapter.id(), List.of(chapter, root), context, () -> writer.chapter(chapter, null));
        context.setRoot("");
        if (chapter.matter().isPreliminary()) {
            (chapter.matter() == Matter.IMPRINT ? imprint : home).add(new Page.Section(chapter.id(), fragment));
        } else if (!onePage && !files.containsKey(chapter.id())) {
            // A README takes the place of the title page.
            frontPage = chapter;
            home.removeIf(section -> section.id().equals(DivisionWriter.TITLE_PAGE));
            home.add(0, new Page.Section(chapter.id(), fragment));
        } else {
            add(chapter.id(), chapter.title(), chapter, fragment);
        }
        context.job().progress(++chapters, publication.chapters().size());
    }

    @Override
    public void index(Index index) {
        add(
                DivisionWriter.INDEX,
                publication.labels().index(),
                null,
                kept.of(DivisionWriter.INDEX, List.of(index), context, () -> writer.index(index)));
    }

    private void add(String id, List<Inline> title, @Nullable Chapter chapter, Fragment fragment) {
        Page.Section section = new Page.Section(id, fragment);
        String file = files.get(id);
        if (file == null) {
            home.add(section);
        } else {
            pages.add(new Page(file, XhtmlContext.nonBlank(Inline.plain(title)), chapter, List.of(section)));
        }
    }
}
