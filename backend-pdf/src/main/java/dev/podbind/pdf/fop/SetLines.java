package dev.podbind.pdf.fop;

import dev.podbind.pdf.text.Line;
import dev.podbind.pdf.text.LinePainter;
import dev.podbind.pdf.text.PageNumbers;
import org.apache.fop.area.LineArea;

/** The lines that a paragraph has on one page, as an area in FOP's tree. */
@SuppressWarnings("serial") // FOP's areas are serialisable for a page cache that is not used.
final class SetLines extends LineArea {
    private final boolean refersToPages;
    private final boolean hanging;
    private LinePainter.Passage passage;

    /** If they are {@code hanging}, they take no room, and the next lines stand beside them. */
    SetLines(LinePainter.Passage passage, boolean refersToPages, boolean hanging) {
        this.passage = passage;
        this.refersToPages = refersToPages;
        this.hanging = hanging;
        setIPD(passage.measure());
        setBPD(height());
    }

    /** Returns the lines, broken again for what is now known of the pages that they refer to. */
    LinePainter.Passage settled(PageNumbers pages) {
        if (refersToPages) {
            passage = new LinePainter.Passage(
                    passage.paragraph(),
                    passage.paragraph().settled(passage.lines(), passage.measure(), pages),
                    passage.measure(),
                    passage.artifact());
        }
        return passage;
    }

    /** Returns the room that the lines need now, which after {@link #settled} may be less than the area has. */
    int height() {
        int height = 0;
        for (Line line : passage.lines()) {
            height += line.height();
        }
        return hanging ? 0 : height;
    }
}
