package dev.podbind.cover;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The title from the head of the spine, and the authors down to the band. Sizes are in points. */
final class Spine {
    private record Setting(TextBlock title, TextBlock authors) {}

    private static final double SMALLEST = 5;
    private static final double LARGEST = 24;
    private static final double STEP = 0.25;
    private static final double AUTHORS_SCALE = 0.66;

    /** Down to this size, one line is better than several. */
    private static final double SINGLE_LINE = 15;

    /** Below this size, the names of several authors are cut to their last words, and are not coloured. */
    private static final double SMALL = 9;

    private static final int MOST_LINES = 3;

    private final CoverDesign design;
    private final Surface surface;
    private final double room;
    private final double start;
    private final double end;

    /** The room is the width of the spine without its clearances, and has the x axis in its middle. */
    Spine(CoverDesign design, Surface surface, Panel panel, double room) {
        this.design = design;
        this.surface = surface;
        this.room = room;
        start = Math.max(panel.safe() + 4, 0.06 * panel.height());
        end = panel.bandTop() - 18 * panel.unit();
    }

    void draw() throws IOException {
        Passage title = design.title(!design.centred);
        List<String> names = design.text.authors();
        Passage full = names(names);
        if (!fitsAcross(title.at(SMALLEST, Double.MAX_VALUE)) || !fitsAcross(full.at(SMALLEST, Double.MAX_VALUE))) {
            return;
        }
        Setting setting = largest(title, full, 1, SINGLE_LINE);
        if (setting == null) {
            setting = largest(title, full, MOST_LINES, SMALLEST);
        }
        if (names.size() > 1 && (setting == null || setting.authors.size() < SMALL)) {
            Passage surnames = names(names.stream()
                    .map(name -> name.substring(name.lastIndexOf(' ') + 1))
                    .toList());
            Setting brief = largest(title, surnames, MOST_LINES, setting == null ? SMALLEST : setting.title.size() + 1);
            setting = brief == null ? setting : brief;
        }
        if (setting == null) {
            design.overflow.of(title.narrowest(1) >= full.narrowest(1) ? "title" : "authors", "spine");
            return;
        }
        double way = design.rightToLeft ? -1 : 1;
        setting.title.draw(
                surface, way * start, -setting.title.ink().getCenterY(), design.start(), design.palette.ink());
        setting.authors.draw(
                surface,
                way * end,
                -setting.authors.ink().getCenterY(),
                1 - design.start(),
                setting.authors.size() < SMALL ? design.palette.ink() : design.palette.accent());
    }

    private Passage names(List<String> names) {
        return design.display(List.of(CoverDesign.listed(names)), false, false, 1.15);
    }

    private @Nullable Setting largest(Passage title, Passage authors, int mostLines, double smallest)
            throws IOException {
        for (double size = LARGEST; size >= smallest; size -= STEP) {
            double small = Math.max(Math.min(size, 8), AUTHORS_SCALE * size);
            // On a wide spine, type that fills the room would look cramped.
            if (size > 8 + 0.4 * room) {
                continue;
            }
            for (int lines = 1; lines <= mostLines; lines++) {
                for (int nameLines = 1; nameLines <= (mostLines == 1 ? 1 : mostLines + 1); nameLines++) {
                    double titleLength = title.narrowest(lines) * size;
                    double namesLength = authors.narrowest(nameLines) * small;
                    if (titleLength + 1.5 * size + namesLength <= end - start) {
                        Setting setting =
                                new Setting(title.at(size, titleLength + 0.01), authors.at(small, namesLength + 0.01));
                        if (fitsAcross(setting.title) && fitsAcross(setting.authors)) {
                            return setting;
                        }
                    }
                }
            }
        }
        return null;
    }

    private boolean fitsAcross(TextBlock block) throws IOException {
        return block.height() - block.size() < room && block.ink().getHeight() <= room;
    }
}
