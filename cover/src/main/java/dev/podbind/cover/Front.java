package dev.podbind.cover;

import dev.podbind.theme.Color;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The title and the subtitle above rings that rise from the band, and on the band the authors and the publisher. */
final class Front {
    private static final String PLACE = "front cover";
    private static final int RINGS = 5;

    private final CoverDesign design;
    private final Surface surface;
    private final Panel panel;
    private final Palette palette;
    private final double unit;

    Front(CoverDesign design, Surface surface, Panel panel) {
        this.design = design;
        this.surface = surface;
        this.panel = panel;
        palette = design.palette;
        unit = panel.unit();
    }

    void draw() throws IOException {
        rings(titles() + 30 * unit);
        surface.fill(sheet(panel.bandTop(), panel.height() + panel.bleed()), palette.band());
        names();
    }

    /** Returns a strip across the front, from the spine into the bleed. */
    private Rectangle2D sheet(double top, double bottom) {
        return new Rectangle2D.Double(
                design.rightToLeft ? -panel.bleed() : 0, top, panel.width() + panel.bleed(), bottom - top);
    }

    /** Returns where they end. */
    private double titles() throws IOException {
        double top = Math.max(panel.margin(), 0.115 * panel.height());
        double room = panel.bandTop() - top - 70 * unit;
        Passage subtitles = design.display(List.of(design.text.subtitle()), false, design.centred, 1.25);
        Passage titles = design.title(!design.centred);
        double titleRoom = (design.text.subtitle().isEmpty() ? 0.8 : 0.66) * room;
        // A title gives up some size, but not much, to leave room for the rings.
        TextBlock title = titles.fit(64 * unit, 36 * unit, panel.measure(), 0.55 * room)
                .orElseGet(
                        () -> design.fitted("title", PLACE, titles, 36 * unit, 16 * unit, panel.measure(), titleRoom));
        double largest = Math.max(13 * unit, Math.min(21 * unit, 0.52 * title.size()));
        TextBlock subtitle =
                design.fitted("subtitle", PLACE, subtitles, largest, 11 * unit, panel.measure(), room - title.height());
        double y = design.draw(surface, panel, title, top, design.align(), palette.ink());
        y = design.rule(surface, panel, y + 19 * unit, unit);
        return subtitle.isEmpty()
                ? y
                : design.draw(surface, panel, subtitle, y + 21 * unit, design.align(), palette.ink());
    }

    /** Fills the room that the titles leave, if it is worth it. */
    private void rings(double top) throws IOException {
        double radius =
                Math.min(panel.bandTop() - top, (design.centred ? 0.5 * panel.measure() : 0.62 * panel.width()));
        if (radius < 48 * unit) {
            return;
        }
        double outwards =
                design.centred ? 0 : 0.5 * panel.width() - Math.max(panel.margin(), 0.3 * radius) - 0.1 * radius;
        double x = panel.width() / 2 + (design.rightToLeft ? -outwards : outwards);
        for (int ring = RINGS; ring > 0; ring--) {
            double r = radius * (ring + 0.4) / (RINGS + 0.4);
            Area disc = new Area(new Ellipse2D.Double(x - r, panel.bandTop() - r, 2 * r, 2 * r));
            // It reaches under the band, so that no hairline of the ground shows between them.
            disc.intersect(new Area(sheet(0, panel.bandTop() + unit)));
            surface.fill(
                    disc,
                    ring == 1 ? palette.accent() : palette.ground().mixed(Color.WHITE, 0.055 * (RINGS + 1 - ring)));
        }
    }

    private void names() throws IOException {
        Passage publishers = design.display(List.of(design.text.publisher()), false, design.centred, 1.2);
        TextBlock publisher =
                design.fitted("publisher", PLACE, publishers, 12.5 * unit, 8 * unit, panel.measure(), 20 * unit);
        double top = panel.bandTop() + 20 * unit;
        double bottom = panel.foot() - (publisher.isEmpty() ? 0 : publisher.height() + 12 * unit);
        TextBlock authors = authors(bottom - top);
        double y =
                top + Math.min(0.45 * (bottom - top - authors.height()), publisher.isEmpty() ? 40 * unit : 18 * unit);
        design.draw(surface, panel, authors, y, design.align(), palette.bandInk());
        design.draw(surface, panel, publisher, panel.foot() - publisher.height(), design.align(), palette.bandInk());
    }

    /** Each has a line, unless running them on allows much larger type. */
    private TextBlock authors(double room) {
        List<String> names = design.text.authors();
        double largest = (names.size() > 1 ? 21 : 25) * unit;
        double smallest = 9 * unit;
        Passage stacked = design.display(names, !design.centred, false, 1.25);
        Optional<TextBlock> runOn = design.display(List.of(CoverDesign.listed(names)), !design.centred, false, 1.3)
                .fit(largest, smallest, panel.measure(), room);
        return runOn.map(block -> stacked.fit(largest, Math.max(smallest, 0.8 * block.size()), panel.measure(), room)
                        .orElse(block))
                .orElseGet(() -> design.fitted("authors", PLACE, stacked, largest, smallest, panel.measure(), room));
    }
}
