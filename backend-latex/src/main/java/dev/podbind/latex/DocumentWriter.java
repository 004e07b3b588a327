package dev.podbind.latex;

import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Publication;
import dev.podbind.layout.TitlePage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes the body of a document: its front matter, its chapters and its index. */
final class DocumentWriter {
    /** TeX's names for the hyphenation patterns of languages. English is its default. */
    private static final String PATTERNS =
            "ca=catalan cs=czech da=danish de=ngerman el=monogreek es=spanish et=estonian"
                    + " fi=finnish fr=french hr=croatian hu=hungarian it=italian nb=bokmal nl=dutch nn=nynorsk no=bokmal"
                    + " pl=polish pt=portuguese ro=romanian ru=russian sk=slovak sl=slovenian sv=swedish tr=turkish"
                    + " uk=ukrainian";

    private final Publication publication;
    private final LatexOptions options;
    private final TexWriter tex;
    private final PictureFiles pictures;
    private final Places places;
    private final IndexEntries index;
    private final InlineWriter inlines;
    private final HeadingWriter headings;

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
        this.headings = new HeadingWriter(tex, inlines, places);
    }

    void write() {
        if (options.fragment()) {
            tex.markup("\\begingroup").open("PodStart").markup(options.columns() + "}");
            chapters();
            tex.endLine().markup("\\par\\endgroup").endLine();
            return;
        }
        tex.begin("document").endLine();
        tex.open("PodStart")
                .markup(options.columns() + "}")
                .command("PodStraightQuotes")
                .endLine();
        language();
        tex.markup("\\setcounter{secnumdepth}{" + (publication.book() ? 0 : -2) + "}")
                .endLine();
        frontMatter();
        chapters();
        backMatter();
        tex.blankLine().end("document");
    }

    private void language() {
        String language = publication.metadata().language().split("-", -1)[0].toLowerCase(Locale.ROOT);
        if (language.equals("en")) {
            return;
        }
        String patterns = "nohyphenation";
        for (String pair : PATTERNS.split(" ", -1)) {
            if (pair.startsWith(language + "=")) {
                patterns = pair.substring(language.length() + 1);
            }
        }
        tex.open("PodLanguage").markup(patterns).close().endLine();
        label("contentsname", publication.labels().contents());
        label("indexname", publication.labels().index());
        label("partname", publication.labels().part());
    }

    private void label(String command, List<Inline> word) {
        tex.markup("\\def");
        inlines.argument(command, word);
        tex.endLine();
    }

    private void frontMatter() {
        if (publication.book()) {
            tex.command("frontmatter").endLine();
        }
        TitlePage page = publication.titlePage();
        if (page != null) {
            titlePage(page);
        }
        if (!publication.book()) {
            articleTitle(publication.chapters().get(0));
        }
        Contents contents = publication.contents();
        if (contents != null) {
            tex.blankLine()
                    .open("PodContents")
                    .markup(depth(contents.entries()) + "}")
                    .endLine();
        }
        if (publication.book()) {
            tex.command("mainmatter").endLine();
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

    private void titlePage(TitlePage page) {
        Image cover = publication.metadata().cover();
        pictures.from(publication.chapters().get(0).source());
        if (cover != null) {
            pictures.nameOf(cover)
                    .ifPresent(file -> tex.open("PodCover").markup(file).close().endLine());
        }
        List<Inline> authors = new ArrayList<>();
        for (List<Inline> author : page.authors()) {
            if (!authors.isEmpty()) {
                authors.add(new Inline.LineBreak());
            }
            authors.addAll(author);
        }
        tex.command("PodTitlePage");
        inlines.extras(InlineWriter.Extras.REPEATED);
        for (List<Inline> line : List.of(page.title(), page.subtitle(), authors, page.date(), page.rights())) {
            tex.markup("{");
            inlines.write(line);
            tex.close();
        }
        inlines.extras(InlineWriter.Extras.KEPT);
        tex.endLine();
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

    private void chapters() {
        for (Chapter chapter : publication.chapters()) {
            pictures.from(chapter.source());
            Chapter.Part part = chapter.part();
            if (publication.book()) {
                if (part != null) {
                    headings.write("part", part.id(), part.title(), true);
                }
                headings.write("chapter", chapter.id(), chapter.title(), true);
                subtitle(chapter);
            } else if (options.fragment()) {
                // The document around it gives the title.
                tex.endLine();
                inlines.anchor(new Inline.Anchor(chapter.id()));
            }
            new BlockWriter(tex, inlines, places, options).writeAll(chapter.blocks());
        }
    }

    private void backMatter() {
        if (index.groupHeads().isEmpty()) {
            return;
        }
        tex.blankLine();
        for (String head : index.groupHeads()) {
            tex.open("PodIndex").markup(head).close().markup("%").endLine();
        }
        if (publication.book()) {
            tex.command("backmatter").endLine();
        }
        tex.command("printindex").endLine();
    }
}
