package dev.podbind.pdf.fo;

import dev.podbind.layout.Chapter;
import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.TitlePage;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Palette;
import dev.podbind.pdf.design.TextStyle;
import java.util.ArrayList;
import java.util.List;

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
    }

    void titlePage(TitlePage page) {
        Image given = context.publication.metadata().cover();
        Image cover = given != null && new GraphicWriter(context).canDraw(given) ? given : null;
        boolean inset = cover != null && cover.height() < PORTRAIT * cover.width();
        if (cover != null && !inset) {
            coverPage(cover);
        }
        pages.startFront(Pages.Layout.BARE, List.of());
        depth = 0;
        line("P", page.title(), design.display(3.1), design.textHeight() * (inset ? 0.08 : 0.2));
        line("P", page.subtitle(), subtitleStyle(1.55), 0.7 * em);
        rule(1.6 * em, 1.5);
        double gap = 1.6 * em;
        for (List<Inline> author : page.authors()) {
            line("P", author, design.body().sized(1.3 * em, 1.3), gap);
            gap = 0;
        }
        double foot = height(page.date(), design.body()) + height(page.rights(), design.margin()) + 2 * em;
        double spare = design.textHeight() - depth - foot;
        if (cover != null && inset && spare > 12 * em) {
            double scale = GraphicWriter.fit(cover, design.textWidth(), spare - 7 * em);
            picture(cover, scale, 3 * em);
            spare -= scale * cover.height() + 4 * em;
        }
        line("P", page.date(), design.body(), Math.max(em, spare));
        line("P", page.rights(), design.margin(), page.date().isEmpty() ? Math.max(em, spare) : 0.4 * em);
        pages.end();
    }

    void part(Chapter.Part part) {
        pages.startBody(Pages.Layout.BARE, List.of());
        List<Inline> label = new ArrayList<>(context.publication.labels().part());
        label.add(new Inline.Text(" " + part.number()));
        text.defer(part.id());
        line("P", label, subtitleStyle(1.55), 0.28 * design.textHeight());
        line("H1", part.title(), design.display(2.7), 0.4 * em);
        rule(1.4 * em, 1.5);
        pages.end();
    }

    void chapter(Chapter chapter) {
        text.defer(chapter.id());
        List<Inline> number = List.of(new Inline.Text(String.valueOf(chapter.number())));
        line("P", number, design.body().sized(3.1 * em, 1.1).coloured(Palette.MUTED), 1.5 * em);
        title(chapter.title(), chapter.subtitle(), 0.2 * em);
    }

    void article(Chapter chapter) {
        text.defer(chapter.id());
        title(chapter.title(), chapter.subtitle(), 0);
    }

    /** Opens the contents or the index, across all columns. */
    void division(String id, List<Inline> title) {
        fo.open("block").set("role", "Div").set("span", "all").set("padding-after", 1.5 * em);
        text.defer(id);
        title(title, List.of(), 1.5 * em);
        fo.close();
        rhythm.exactly(0);
    }

    private void title(List<Inline> title, List<Inline> subtitle, double gap) {
        line("H1", title, design.display(2.25), gap);
        line("P", subtitle, subtitleStyle(1.25), 0.35 * em);
        rule(0.9 * em, 0.6);
        rhythm.exactly(1.7 * em);
    }

    private void coverPage(Image cover) {
        pages.startFront(Pages.Layout.COVER, List.of());
        picture(
                cover,
                GraphicWriter.fit(cover, design.paper().width(), design.paper().height() - 0.1),
                0);
        pages.end();
    }

    private void picture(Image image, double scale, double gap) {
        // With no type to make room for, the line is exactly as tall as the picture.
        fo.open("block")
                .set("role", "P")
                .set("font-size", 0)
                .set("line-height", 0)
                .set("text-align", "center");
        fo.set("line-stacking-strategy", "max-height").set("space-before", gap);
        new GraphicWriter(context)
                .scaledPicture(image, context.publication.metadata().title(), scale);
        fo.close();
    }

    private TextStyle subtitleStyle(double scale) {
        return design.body().sized(scale * em, 1.25).coloured(Palette.MUTED);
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
        fo.open("block").set("role", "Div").set("space-before", gap);
        fo.set("border-top", FoWriter.number(thickness) + "pt solid " + Palette.ACCENT)
                .close();
        depth += gap + thickness;
    }

    private double height(List<Inline> words, TextStyle style) {
        return words.isEmpty() ? 0 : Inlines.height(words, frame(style), context);
    }

    private Frame frame(TextStyle style) {
        return new Frame(0, design.textWidth(), style, "start");
    }
}
