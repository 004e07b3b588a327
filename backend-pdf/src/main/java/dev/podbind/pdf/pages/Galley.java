package dev.podbind.pdf.pages;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of a chapter as one long column, with the places where it may be cut. It is built from top to bottom. */
public final class Galley {
    /** A height, and how much more or less it may be. */
    record Extent(long natural, long stretch, long shrink) {}

    /** A place where a page may end. What it counts is counted from the top of the galley. */
    static final class Break {
        /** What the caller knows it by. */
        int handle;

        Place place = Place.BETWEEN_BLOCKS;

        /** Where a page ends here, and where the next one starts: the space between the two is dropped. */
        Extent end = new Extent(0, 0, 0);

        Extent start = end;
        int lines;

        /** The pieces of the footnotes whose marks stand before it, and the fewest of them that must be set by now. */
        int notes;

        int leastNotes;
        int floats;
        boolean afterFloat;
        int paragraphsBegun;
        int paragraphsEnded;

        /** If it is within a flexible paragraph: how many lines of that stand before it. */
        int line;

        boolean isInParagraph() {
            return paragraphsBegun > paragraphsEnded;
        }
    }

    /** A figure or table at its place in the text. One that may not move has no height here, since it is in the text. */
    static final class Anchor {
        final Extent position;
        final int notes;
        final int height;
        final int gap;
        final boolean moves;

        /** The space that the text after it has of its own. */
        long spaceAfter;

        Anchor(Extent position, int notes, int height, int gap, boolean moves) {
            this.position = position;
            this.notes = notes;
            this.height = height;
            this.gap = gap;
            this.moves = moves;
        }
    }

    final List<Break> breaks = new ArrayList<>(List.of(new Break()));
    final List<Anchor> anchors = new ArrayList<>();
    final List<FlexibleParagraph> paragraphs = new ArrayList<>();

    /** The height of the first so many pieces of footnotes. */
    final List<Long> noteHeights = new ArrayList<>(List.of(0L));

    private long natural;
    private long stretch;
    private long shrink;
    private int lines;
    private int leastNotes;
    private int paragraphsEnded;
    private int linesOfParagraph;
    private int repeated;
    private @Nullable Break open = breaks.get(0);
    private @Nullable Anchor lastAnchor;

    /** {@code handle} stands for the top. */
    public Galley(int handle) {
        breaks.get(0).handle = handle;
    }

    /** Adds something that cannot be cut. It counts as a line of text if {@code visible}. */
    public void box(int height, boolean visible) {
        if (open != null) {
            open.start = new Extent(natural - repeated, stretch, shrink);
            open = null;
        }
        if (lastAnchor != null && height != 0) {
            lastAnchor.spaceAfter = natural - lastAnchor.position.natural;
            lastAnchor = null;
        }
        natural += height;
        lines += visible ? 1 : 0;
    }

    /** Adds a line of a paragraph. */
    public void line(int height, boolean visible) {
        box(height, visible);
        linesOfParagraph++;
    }

    public void space(int height, int more, int less) {
        natural += height;
        stretch += more;
        shrink += less;
    }

    /**
     * Adds a place where a page may end.
     *
     * @param added to the page that ends here, as is {@code addedToNext} to the top of the next
     */
    public void mayBreak(int handle, Place place, int added, int addedToNext) {
        if (open != null) {
            // Nothing stands between this place and the one before.
            return;
        }
        Break point = new Break();
        point.handle = handle;
        point.place = place;
        point.end = new Extent(natural + added, stretch, shrink);
        point.start = new Extent(natural, stretch, shrink);
        point.lines = lines;
        point.notes = noteHeights.size() - 1;
        point.leastNotes = leastNotes;
        point.floats = anchors.size();
        point.afterFloat = lastAnchor != null;
        point.paragraphsBegun = paragraphs.size();
        point.paragraphsEnded = paragraphsEnded;
        point.line = linesOfParagraph;
        breaks.add(point);
        open = point;
        repeated = addedToNext;
    }

    /** Says that the next lines, up to {@link #endParagraph}, are those of a paragraph that may change its length. */
    public void startParagraph(FlexibleParagraph paragraph) {
        paragraphs.add(paragraph);
        linesOfParagraph = 0;
    }

    public void endParagraph() {
        paragraphsEnded = paragraphs.size();
    }

    /** Adds the next piece of a footnote whose mark is in the last box. A footnote may be cut between its pieces. */
    public void notePiece(int height, boolean first) {
        noteHeights.add(noteHeights.get(noteHeights.size() - 1) + height);
        leastNotes = first ? noteHeights.size() - 1 : leastNotes;
    }

    /** Adds something that stands here if it fits, and else at the top of a later page, {@code gap} from the text. */
    public void floating(int height, int gap) {
        box(0, false);
        lastAnchor = new Anchor(new Extent(natural, stretch, shrink), noteHeights.size() - 1, height, gap, true);
        anchors.add(lastAnchor);
    }

    /** Adds a place that no float may pass. It counts as one of the floats. */
    public void barrier() {
        box(0, false);
        anchors.add(new Anchor(new Extent(natural, stretch, shrink), noteHeights.size() - 1, 0, 0, false));
    }

    /** {@code handle} stands for the bottom. */
    public void end(int handle) {
        box(0, false);
        mayBreak(handle, Place.BETWEEN_BLOCKS, 0, 0);
    }

    long notesBetween(int from, int to) {
        return noteHeights.get(to) - noteHeights.get(from);
    }
}
