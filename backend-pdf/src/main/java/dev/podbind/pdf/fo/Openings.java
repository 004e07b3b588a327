package dev.podbind.pdf.fo;

import dev.podbind.backend.DiagnosticCode;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Matter;
import dev.podbind.layout.TitlePage;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.TextStyle;
import dev.podbind.pdf.fo.PageMasters.Layout;
import dev.podbind.theme.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The cover, the title page, and the heads of parts and chapters. */
final class Openings {
    /** A cover picture that is this much taller than wide is a page in itself; any other goes on the title page. */
    private static final double PORTRAIT = 1.2;

    private final Context context;
    private final FoWriter fo;
    private final Design design;
    private final TextWriter text;
    private final Rhythm rhythm;
    private final Pages pages;
    private final double em;
    private final Theme.Sizes sizes;
    private final boolean centred;

    /** About how far down its page the opening has come. */
    private double depth;

    Openings(Context context, TextWriter text, Rhythm rhythm, Pages pages) {
        this.context = context;
        this.fo = context.fo;
        this.design = context.design;
        this.text = text;
        this.rhythm = rhythm;
        this.pages = pages;
        this.em = design.fontSize();
        this.sizes = design.theme().sizes();
        this.centred = design.theme().chapters().centered();
    }

    void titlePage(TitlePage page) {
        // A print shop takes the cover as a file of its own.
        Image given =
                design.finish().press() ? null : context.publication.metadata().cover();
        Image cover = given != null && new GraphicWriter(context).canDraw(given) ? given : null;
        boolean inset = cover != null && cover.height() < PORTRAIT * cover.width();
        if (cover != null && !inset) {
            coverPage(cover);
        }
        pages.startFront(Layout.BARE, List.of(), true);
        depth = 0;
        double above = design.textHeight() * (inset ? 0.08 : 0.2);
        Image logo = page.logo();
        if (logo != null && new GraphicWriter(context).canDraw(logo)) {
            double scale = Math.min(1, GraphicWriter.fit(logo, design.textWidth() / 2, 7 * em));
            picture(logo, scale, above / 3, centred);
            depth += above / 3 + scale * logo.height();
            above = Math.max(3 * em, above - depth);
        }
        line("P", page.title(), design.title(sizes.title()), above);
        line("P", page.subtitle(), subtitleStyle(1.24 * sizes.subtitle()), 0.7 * em);
        rule(1.6 * em, 1.5);
        double gap = (centred ? 4 : 1.6) * em;
        for (List<Inline> author : page.authors()) {
            line("P", author, design.body().sized(1.3 * em, 1.3), gap);
            gap = 0;
        }
        List<List<Inline>> foot = List.of(page.version(), page.date(), page.publisher());
        double spare = design.textHeight() - depth - height(page.rights(), design.margin()) - 2 * em;
        for (List<Inline> words : foot) {
            spare -= height(words, design.body());
        }
        if (cover != null && inset && spare > 12 * em) {
            double scale = GraphicWriter.fit(cover, design.textWidth(), spare - 7 * em);
            picture(cover, scale, 3 * em, true);
            spare -= scale * cover.height() + 4 * em;
        } else if (cover != null && inset) {
            context.report(DiagnosticCode.PDF_PICTURE
                    .warning(
                            Objects.requireNonNullElse(cover.position(), context.source()),
                            "the title page has no room for the cover, so it is left out")
                    .withHint(
                            "a cover that is at least " + PORTRAIT + " times as tall as wide gets a page of its own"));
        }
        gap = Math.max(em, spare);
        for (List<Inline> words : foot) {
            line("P", words, design.body(), gap);
            gap = words.isEmpty() ? gap : 0;
        }
        line("P", page.rights(), design.margin(), Math.max(gap, 0.4 * em));
    }

    void part(Chapter.Part part) {
        pages.startBody(Layout.BARE, List.of(), true, false);
        text.defer(part.id());
        line(
                "P",
                numbered(context.publication.labels().part(), part.number()),
                subtitleStyle(1.24 * sizes.subtitle()),
                0.28 * design.textHeight());
        line("H1", part.title(), design.title(sizes.part()), (centred ? 1 : 0.4) * em);
        rule(1.4 * em, 1.5);
    }

    /** Opens a chapter at the top of a page. */
    void chapter(Chapter chapter) {
        text.defer(chapter.id());
        TextStyle style = design.body()
                .asHeading()
                .sized(sizes.chapterNumber() * em, 1.1)
                .coloured(design.colors().muted());
        if (chapter.label().isEmpty()) {
            title(chapter.title(), chapter.subtitle(), sinkage());
            return;
        }
        boolean named = chapter.matter() == Matter.APPENDIX;
        // A word as large as a bare number would outweigh the title.
        TextStyle shown = named ? style.sized(Math.min(style.size(), 0.7 * sizes.chapter() * em), 1.1) : style;
        line(
                "P",
                numbered(named ? context.publication.labels().appendix() : List.of(), chapter.label()),
                shown,
                centred ? sinkage() - style.leading() - em : sinkage() + style.leading() - shown.leading());
        title(chapter.title(), chapter.subtitle(), (centred ? 1 : 0.2) * em);
    }

    /** Opens a chapter wherever the one before it has ended. */
    void runOn(Chapter chapter) {
        text.defer(chapter.id());
        List<Inline> title = new ArrayList<>(
                chapter.label().isEmpty() ? List.of() : List.of(new Inline.Text(chapter.label() + "\u00a0 ")));
        title.addAll(chapter.title());
        Frame frame = frame(design.title(sizes.chapter()));
        text.openBlock("H1", frame).hint(Hint.BARRIER, "true");
        fo.set("space-before", 2.6 * em).set("keep-with-next.within-column", "always");
        text.allowTallLines(title);
        pages.heads().markChapter();
        text.write(title, frame);
        fo.close();
        if (!chapter.subtitle().isEmpty()) {
            Frame below = frame(subtitleStyle(sizes.subtitle()));
            text.openBlock("P", below).set("space-before", 0.2 * em).set("keep-with-next.within-column", "always");
            text.fill(chapter.subtitle(), below);
        }
        if (!centred) {
            fo.open("block")
                    .set("role", "Div")
                    .set("space-before", 0.5 * em)
                    .set("keep-with-next.within-column", "always");
            fo.setBorder("top", 0.6, design.colors().accent()).close();
        }
        rhythm.exactly(em);
    }

    void article(Chapter chapter) {
        text.defer(chapter.id());
        title(chapter.title(), chapter.subtitle(), 0);
    }

    /** Writes the title that an author gave to an article's contents. */
    void caption(List<Inline> title) {
        line("P", title, design.title(sizes.subtitle()), 1.7 * em);
        rhythm.exactly(0.6 * em);
    }

    /** Opens the contents or the index, across all columns. */
    void division(String id, List<Inline> title) {
        fo.open("block").set("role", "Div").set("span", "all").set("padding-after", (centred ? 2.5 : 1.5) * em);
        text.defer(id);
        title(title, List.of(), sinkage());
        fo.close();
        rhythm.exactly(0);
    }

    /** Returns how far down its page a title stands. */
    private double sinkage() {
        return centred ? Math.max(0.14 * design.textHeight(), (sizes.chapterNumber() * 1.1 + 1) * em) : 1.5 * em;
    }

    private static List<Inline> numbered(List<Inline> word, String number) {
        List<Inline> label = new ArrayList<>(word);
        label.add(new Inline.Text(word.isEmpty() ? number : " " + number));
        return label;
    }

    private void title(List<Inline> title, List<Inline> subtitle, double gap) {
        line("H1", title, design.title(sizes.chapter()), gap);
        line("P", subtitle, subtitleStyle(sizes.subtitle()), (centred ? 0.6 : 0.35) * em);
        rule(0.9 * em, 0.6);
        rhythm.exactly((centred ? 3.4 : 1.7) * em);
    }

    private void coverPage(Image cover) {
        pages.startFront(Layout.COVER, List.of(), true);
        picture(
                cover,
                GraphicWriter.fit(cover, design.paper().width(), design.paper().height() - 0.1),
                0,
                true);
    }

    private void picture(Image image, double scale, double gap, boolean inMiddle) {
        // With no type to make room for, the line is exactly as tall as the picture.
        fo.open("block")
                .set("role", "P")
                .set("font-size", 0)
                .set("line-height", 0)
                .set("text-align", inMiddle ? "center" : "start");
        fo.set("line-stacking-strategy", "max-height")
                .set("space-before", gap)
                .set("space-before.conditionality", "retain");
        new GraphicWriter(context)
                .scaledPicture(image, context.publication.metadata().title(), scale);
        fo.close();
    }

    private TextStyle subtitleStyle(double scale) {
        TextStyle style = design.body()
                .asHeading()
                .sized(scale * em, 1.25)
                .coloured(design.colors().muted());
        return centred ? style.slanted() : style;
    }

    private void line(String role, List<Inline> words, TextStyle style, double gap) {
        if (words.isEmpty()) {
            return;
        }
        text.openBlock(role, frame(style)).set("space-before", gap).set("space-before.conditionality", "retain");
        text.fill(words, frame(style));
        depth += gap + height(words, style);
    }

    private void rule(double gap, double thickness) {
        if (centred) {
            return;
        }
        fo.open("block").set("role", "Div").set("space-before", gap);
        fo.setBorder("top", thickness, design.colors().accent()).close();
        depth += gap + thickness;
    }

    private double height(List<Inline> words, TextStyle style) {
        return words.isEmpty() ? 0 : Inlines.height(words, frame(style), context);
    }

    private Frame frame(TextStyle style) {
        return new Frame(0, design.textWidth(), style, centred ? "center" : "start");
    }
}
