package dev.podbind.latex;

import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Division;
import dev.podbind.layout.Image;
import dev.podbind.layout.Index;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Matter;
import dev.podbind.layout.Publication;
import dev.podbind.layout.RunningHeads;
import dev.podbind.layout.TitlePage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the body of a document: its front matter, its chapters and its index. */
final class DocumentWriter implements Division.Visitor {

    private final Publication publication;
    private final LatexOptions options;
    private final TexWriter tex;
    private final PictureFiles pictures;
    private final Places places;
    private final IndexEntries index;
    private final InlineWriter inlines;
    private final HeadingWriter headings;
    private final LanguageWriter languages;
    private Matter matter = Matter.FRONT;
    private boolean chaptersNumbered = true;

    DocumentWriter(Publication publication, LatexOptions options, TexWriter tex, PictureFiles pictures) {
        this.publication = publication;
        this.options = options;
        this.tex = tex;
        this.pictures = pictures;
        Places known = new Places(publication, options);
        this.places = known;
        this.index = new IndexEntries(publication.index(), term -> {
            TexWriter aside = tex.aside();
            new InlineWriter(aside, known, pictures, id -> null).write(HeadingWriter.movable(term));
            return aside.toString();
        });
        this.inlines = new InlineWriter(tex, places, pictures, index::of);
        this.languages = new LanguageWriter(publication, tex, inlines);
        this.headings = new HeadingWriter(tex, inlines, places);
    }

    private void division(Division division) {
        languages.change(
                division instanceof Chapter chapter
                        ? chapter.languageIn(publication)
                        : publication.metadata().language());
        division.accept(this);
    }

    void write() {
        if (options.fragment()) {
            tex.markup("\\begingroup").open("PodStart").markup(options.columns() + "}");
            publication.divisions().forEach(this::division);
            tex.endLine().markup("\\par\\endgroup").endLine();
            return;
        }
        tex.begin("document").endLine();
        tex.open("PodStart")
                .markup(options.columns() + "}")
                .command("PodStraightQuotes")
                .endLine();
        languages.start();
        tex.markup("\\setcounter{secnumdepth}{" + (publication.book() ? 0 : -2) + "}")
                .endLine();
        if (options.isDesigned()) {
            new RunningHeadWriter(tex, inlines)
                    .write(Objects.requireNonNullElse(publication.runningHeads(), RunningHeads.PAGE_NUMBERS));
        }
        if (publication.book()) {
            tex.command("frontmatter").endLine();
        }
        publication.divisions().forEach(this::division);
        tex.blankLine().end("document");
    }

    /** An article has its contents below its title, where {@link #chapter} puts them. */
    @Override
    public void contents(Contents contents) {
        if (publication.book()) {
            writeContents();
        }
    }

    private void writeContents() {
        Contents contents = publication.contents();
        if (contents != null && !options.fragment()) {
            tex.blankLine()
                    .open("PodContents")
                    .markup(depth(contents.entries()) + "}")
                    .endLine();
        }
    }

    /** Returns how many levels of sections the entries have. */
    private static int depth(List<Contents.Entry> entries) {
        int deepest = 0;
        for (Contents.Entry entry : entries) {
            deepest = Math.max(deepest, depth(entry.children()) + (entry.kind() == Contents.Kind.SECTION ? 1 : 0));
        }
        return deepest;
    }

    @Override
    public void titlePage(TitlePage page) {
        if (options.fragment()) {
            return;
        }
        pictures.from(publication.chapters().get(0).source());
        picture("PodCover", publication.metadata().cover());
        picture("PodSetLogo", page.logo());
        tex.command("PodTitlePage");
        inlines.extras(InlineWriter.Extras.REPEATED);
        for (List<List<Inline>> lines : List.of(
                List.of(page.title()),
                List.of(page.subtitle()),
                page.authors(),
                List.of(page.version(), page.date(), page.publisher()),
                List.of(page.rights()))) {
            tex.markup("{");
            String before = "";
            for (List<Inline> line : lines) {
                if (!line.isEmpty()) {
                    tex.markup(before);
                    inlines.write(line);
                    before = "\\endgraf ";
                }
            }
            tex.close();
        }
        inlines.extras(InlineWriter.Extras.KEPT);
        tex.endLine();
    }

    private void picture(String command, @Nullable Image image) {
        if (image != null) {
            pictures.nameOf(image)
                    .ifPresent(file -> tex.open(command).markup(file).close().endLine());
        }
    }

    private void articleTitle(Chapter chapter) {
        List<Inline> title = new ArrayList<>(List.of(new Inline.Anchor(chapter.id())));
        title.addAll(chapter.title());
        pictures.from(chapter.source());
        tex.blankLine();
        inlines.argument("PodTitle", title);
        if (!options.fragment()) {
            tex.endLine().markup("\\markboth{");
            inlines.write(HeadingWriter.movable(chapter.title()));
            tex.markup("}{}\\thispagestyle{plain}");
        }
        subtitle(chapter);
    }

    private void subtitle(Chapter chapter) {
        if (!chapter.subtitle().isEmpty()) {
            tex.endLine();
            inlines.argument("PodSubtitle", chapter.subtitle());
        }
    }

    @Override
    public void part(Chapter.Part part) {
        enter(Matter.BODY);
        headings.write("part", part.id(), part.title(), true);
    }

    @Override
    public void chapter(Chapter chapter) {
        pictures.from(chapter.source());
        if (chapter.matter().isPreliminary()) {
            String environment = chapter.matter() == Matter.IMPRINT ? "PodImprint" : "PodDedication";
            tex.blankLine().begin(environment).endLine();
            inlines.anchor(new Inline.Anchor(chapter.id()));
            new BlockWriter(tex, inlines, places, options, false).chapter(chapter.blocks());
            tex.end(environment);
            return;
        }
        FigureWriter figures = new FigureWriter(tex, inlines, places);
        if (publication.book()
                && chapter.blocks().size() == 1
                && figures.canList(chapter.blocks().get(0))) {
            figures.list((Contents) chapter.blocks().get(0), chapter.id(), chapter.title(), true);
            return;
        } else if (publication.book()) {
            places.counters.startChapter(chapter.label());
            openChapter(chapter);
        } else if (options.fragment()) {
            // The document around it gives the title.
            tex.endLine();
            inlines.anchor(new Inline.Anchor(chapter.id()));
        } else {
            articleTitle(chapter);
            writeContents();
        }
        new BlockWriter(tex, inlines, places, options, options.theme().text().indented()).chapter(chapter.blocks());
    }

    private void openChapter(Chapter chapter) {
        enter(chapter.matter());
        boolean numbered = !chapter.label().isEmpty();
        if (!options.fragment() && numbered != chaptersNumbered) {
            // Not every class has \frontmatter and \backmatter to see to this.
            tex.blankLine()
                    .markup("\\setcounter{secnumdepth}{" + (numbered ? 0 : -1) + "}")
                    .endLine();
            chaptersNumbered = numbered;
        }
        if (numbered
                && matter == Matter.APPENDIX
                && (options.fragment() || chapter.label().length() > 1)) {
            // A fragment has no \appendix, and LaTeX's letters end at Z.
            tex.blankLine()
                    .markup("\\def\\thechapter{" + chapter.label() + "}\\def\\theHchapter{\\thechapter}")
                    .endLine();
        }
        headings.write("chapter", chapter.id(), chapter.title(), numbered || !options.fragment());
        subtitle(chapter);
    }

    /** Tells the class where the front matter ends, and where the appendices and the back matter start. */
    private void enter(Matter next) {
        if (next != matter && !options.fragment()) {
            if (matter == Matter.FRONT) {
                tex.endLine().command("mainmatter").endLine();
            }
            if (next != Matter.BODY) {
                tex.blankLine()
                        .command(next == Matter.APPENDIX ? "appendix" : "backmatter")
                        .endLine();
                tex.command("PodLeavePart").endLine();
            }
        }
        matter = next;
    }

    @Override
    public void index(Index sorted) {
        if (options.fragment() || index.withoutPages().isEmpty()) {
            return;
        }
        tex.blankLine();
        for (String head : index.withoutPages()) {
            tex.open("PodIndex").markup(head).close().markup("%").endLine();
        }
        if (publication.book()) {
            enter(Matter.BACK);
        }
        inlines.argument("PodIndexContinued", publication.labels().phrases().continued());
        tex.endLine().command("printindex").endLine();
    }
}
