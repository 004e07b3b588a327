package dev.podbind.cover;

import java.io.IOException;
import java.util.List;

/** The title above the description, and the publisher on the band. Sizes are in points, since only paper has a back. */
final class Back {
    private static final String PLACE = "back cover";

    /** Smaller white type fills in with the ink around it. */
    private static final double SMALLEST = 8.5;

    private final CoverDesign design;
    private final Surface surface;
    private final Panel panel;

    Back(CoverDesign design, Surface surface, Panel panel) {
        this.design = design;
        this.surface = surface;
        this.panel = panel;
    }

    void draw(double reserved) throws IOException {
        double unit = panel.unit();
        Palette palette = design.palette;
        double top = Math.max(panel.margin(), 0.115 * panel.height());
        TextBlock title = design.fitted(
                "title",
                PLACE,
                design.display(List.of(design.text.title()), !design.centred, false, 1.15),
                23 * unit,
                SMALLEST,
                panel.measure(),
                75 * unit);
        double y = design.draw(surface, panel, title, top, design.align(), palette.ink());
        y = design.rule(surface, panel, y + 13 * unit, 0.6 * unit) + 22 * unit;

        List<String> paragraphs = design.text.description();
        boolean brief = paragraphs.stream().mapToInt(String::length).sum() < 240;
        double largest = Math.max(10, (brief ? 16 : 12.5) * unit);
        TextBlock description = design.fitted(
                "description",
                PLACE,
                design.prose(paragraphs),
                largest,
                SMALLEST,
                panel.measure(),
                panel.bandTop() - 24 * unit - y);
        // Only a few lines can be read when they are centred.
        design.draw(surface, panel, description, y, brief ? design.align() : design.start(), palette.ink());

        Passage publishers = design.display(List.of(design.text.publisher()), false, design.centred, 1.2);
        TextBlock publisher = design.fitted(
                "publisher",
                PLACE,
                publishers,
                Math.max(SMALLEST, 12.5 * unit),
                7,
                panel.width() - panel.margin() - reserved - 12,
                panel.foot() - panel.bandTop() - 18);
        design.draw(surface, panel, publisher, panel.foot() - publisher.height(), design.start(), palette.bandInk());
    }
}
