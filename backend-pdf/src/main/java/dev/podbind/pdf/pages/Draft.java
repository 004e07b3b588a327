package dev.podbind.pdf.pages;

import dev.podbind.pdf.pages.Galley.Anchor;
import dev.podbind.pdf.pages.Galley.Break;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A trial of one column: what it would hold between two breaks, how its spaces would be set, and what that costs. */
final class Draft {
    private static final int EACH_COLUMN = 200;
    private static final int FULL_STRETCH = 100;
    private static final int LONG_OR_SHORT = 400;
    private static final int CHANGED_PARAGRAPH = 80;
    private static final int DEFERRED_FLOAT = 300;
    private static final int DIVIDED_NOTE = 2_500;
    private static final int UNEVEN = 2_500;
    private static final int HYPHEN_AT_A_TURN = 40_000;
    private static final int STUB = 25_000;
    private static final double OVERFULL = 1e8;

    /** A page that is this many lines short can be seen to be so beside the one that faces it. */
    private static final double NOTICED = 0.35;

    /** So short a page is not stretched at all: it would still be short, and its spaces would gape. */
    private static final int HOPELESS = 4;

    private static final int FEWEST_LAST_LINES = 5;
    private static final int MOST_CHANGES = 2;

    /** With more floats waiting than this, the text would run far ahead of them. */
    private static final int MOST_WAITING = 3;

    private final Galley galley;
    private final TextArea area;
    private final Cut from;
    private final Break start;
    private final Break end;
    private final int to;
    private final int change;
    private final int extraLines;
    private final int depth;

    private List<Column.Floated> floats = List.of();
    private Map<FlexibleParagraph, Integer> changes = Map.of();
    private long natural;
    private long stretch;
    private long shrink;
    private int floatsSet;
    private int notesSet;
    private double cost;
    private boolean possible = true;

    /** The column runs {@code extraLines} long, and the paragraph in which it ends gains {@code change} lines. */
    Draft(Galley galley, TextArea area, Cut from, int to, int change, int extraLines) {
        this.galley = galley;
        this.area = area;
        this.from = from;
        this.to = to;
        this.change = change;
        this.extraLines = extraLines;
        start = galley.breaks.get(from.at());
        end = galley.breaks.get(to);
        depth = area.heightOf(from.columns()) + extraLines * area.leading();
        floatsSet = from.floats();
        notesSet = from.notes();
        if (floatsSet < end.floats) {
            addFloats();
        }
        if (hasText()) {
            natural += end.end.natural() - start.start.natural() + linesGainedAtTop();
            stretch += end.end.stretch() - start.start.stretch();
            shrink += end.end.shrink() - start.start.shrink();
        }
        if (notesSet < end.notes) {
            addNotes();
        }
    }

    private boolean hasText() {
        return to > from.at();
    }

    private long linesGainedAtTop() {
        return from.change() == 0
                ? 0
                : (long) from.change()
                        * galley.paragraphs.get(start.paragraphsEnded).lineHeight();
    }

    /** Those that wait come first. Once a float has to wait, so do all after it, since they keep their order. */
    private void addFloats() {
        floats = new ArrayList<>();
        for (; floatsSet < start.floats; floatsSet++) {
            Anchor anchor = galley.anchors.get(floatsSet);
            if (!floats.isEmpty() && natural + anchor.height > depth) {
                break;
            }
            add(true, 0, hasText() ? anchor.gap * 3 / 2 : anchor.gap);
        }
        if (!hasText() && !floats.isEmpty()) {
            natural -= floats.get(floats.size() - 1).after();
        }
        for (boolean waiting = floatsSet < start.floats; !waiting && floatsSet < end.floats; ) {
            Anchor anchor = galley.anchors.get(floatsSet);
            long above = anchor.position.natural() - start.start.natural();
            boolean follows = floatsSet > start.floats
                    && galley.anchors.get(floatsSet - 1).position.natural() == anchor.position.natural();
            int before = above == 0 || follows ? 0 : anchor.gap;
            long notes = anchor.notes > notesSet ? area.separator() + galley.notesBetween(notesSet, anchor.notes) : 0;
            long least = natural + above + linesGainedAtTop() + before + anchor.height + notes;
            waiting = anchor.moves
                    && (natural > 0 || above > 0)
                    && least - (anchor.position.shrink() - start.start.shrink()) > depth;
            if (!waiting) {
                boolean last = end.afterFloat && floatsSet == end.floats - 1;
                add(false, before, last ? 0 : (int) Math.max(0, anchor.gap - anchor.spaceAfter));
                floatsSet++;
            }
        }
        possible = end.floats - floatsSet <= MOST_WAITING;
        for (int i = floatsSet; i < end.floats && possible; i++) {
            possible = galley.anchors.get(i).moves;
            cost += DEFERRED_FLOAT;
        }
        // The break before that float gives the same page, and knows what is kept with it.
        possible &= !(hasText() && end.afterFloat && floatsSet < end.floats);
    }

    private void add(boolean atTop, int before, int after) {
        floats.add(new Column.Floated(floatsSet, atTop, before, after));
        natural += before + galley.anchors.get(floatsSet).height + after;
        stretch += (before + after) / 2;
    }

    /** The last footnote may run on to the next page, but it starts on the page of its mark. */
    private void addNotes() {
        int first = notesSet;
        if (!hasText() && natural > 0 && natural + area.separator() + galley.notesBetween(first, first + 1) > depth) {
            return;
        }
        natural += area.separator();
        notesSet = end.notes;
        if (natural + galley.notesBetween(first, notesSet) - shrink > depth) {
            notesSet = Math.max(first + 1, end.leastNotes);
            while (natural + galley.notesBetween(first, Math.min(end.notes, notesSet + 1)) <= depth) {
                notesSet++;
            }
            cost += notesSet < end.notes ? DIVIDED_NOTE : 0;
        }
        natural += galley.notesBetween(first, notesSet);
    }

    /** Returns by how many lines it is too deep, even with its spaces at their least; negative if it is not. */
    double linesOver() {
        return (double) (natural - shrink - depth) / area.leading();
    }

    /** Returns by how many lines it is too short, even with its spaces at their most. */
    double linesShort() {
        return (double) (depth - natural - stretch) / area.leading();
    }

    boolean isPossible() {
        return possible;
    }

    /** Sets a paragraph or two a line longer or shorter, of those that are {@code offered}, where that pays. */
    void changeParagraphs(BitSet offered) {
        for (int round = 0; round < MOST_CHANGES && fitCost(natural) > CHANGED_PARAGRAPH; round++) {
            int wanted = natural > depth ? -1 : 1;
            FlexibleParagraph best = null;
            double least = fitCost(natural);
            for (int i = offered.nextSetBit(start.paragraphsBegun);
                    i >= 0 && i < end.paragraphsEnded;
                    i = offered.nextSetBit(i + 1)) {
                FlexibleParagraph paragraph = galley.paragraphs.get(i);
                double total = fitCost(natural + (long) wanted * paragraph.lineHeight());
                if (total + CHANGED_PARAGRAPH < least
                        && !changes.containsKey(paragraph)
                        && total + costOf(paragraph, wanted) < least) {
                    best = paragraph;
                    least = total + costOf(paragraph, wanted);
                }
            }
            if (best == null) {
                return;
            }
            change(best, wanted);
            natural += (long) wanted * best.lineHeight();
        }
    }

    private void change(FlexibleParagraph paragraph, int lines) {
        changes = new HashMap<>(changes);
        changes.put(paragraph, lines);
        cost += costOf(paragraph, lines);
    }

    private static double costOf(FlexibleParagraph paragraph, int change) {
        double looseness = paragraph.looseness(change).orElse(Double.POSITIVE_INFINITY);
        return CHANGED_PARAGRAPH + FULL_STRETCH * looseness * looseness * looseness;
    }

    /** Whether no text follows, so that the column need not be filled. */
    private boolean isLast() {
        return to == galley.breaks.size() - 1;
    }

    private int lines() {
        return end.lines - start.lines + from.change();
    }

    private boolean isStub() {
        return isLast()
                && from.columns() > 0
                && from.columns() % area.columns() == 0
                && lines() < FEWEST_LAST_LINES
                && natural < 2L * FEWEST_LAST_LINES * area.leading();
    }

    /** Returns the cost of filling the column with text of this height. */
    private double fitCost(long height) {
        long spare = depth - height;
        if (spare < -shrink) {
            return OVERFULL - spare;
        }
        double ratio = spare == 0 ? 0 : spare < 0 ? (double) -spare / shrink : Math.min(1, (double) spare / stretch);
        if (spare >= 0 && isLast()) {
            return 0;
        }
        double lines = Math.max(0, (double) (spare - stretch) / area.leading());
        double gap = lines < 0.01 ? 0 : 300 * lines + 400 * lines * lines;
        boolean seen = lines > NOTICED && (area.sides() != TextArea.Sides.ONE || area.columns() > 1);
        // Without stretch, a page that is all but full costs nothing for it.
        return (spare > 0 && spare < area.leading() / 20 ? 0 : FULL_STRETCH * ratio * ratio * ratio)
                + gap
                + (seen ? UNEVEN : 0);
    }

    /** Returns the way that ends with this column, which ends at a place of this kind. */
    Cut cut(Place place) {
        if (change != 0) {
            change(galley.paragraphs.get(end.paragraphsEnded), change);
        }
        boolean faces = area.facesNext(from.columns());
        double total = cost
                + EACH_COLUMN
                + fitCost(natural)
                + (hasText() ? place.cost : 0)
                + (extraLines == 0 ? 0 : LONG_OR_SHORT)
                + (hasText() && place == Place.AFTER_A_HYPHEN && !faces ? HYPHEN_AT_A_TURN : 0)
                + (isStub() && floats.isEmpty() ? STUB * (FEWEST_LAST_LINES - lines()) : 0);
        return new Cut(
                to,
                hasText() ? change : from.change(),
                from.columns() + 1,
                faces ? extraLines : 0,
                floatsSet,
                notesSet,
                from.cost() + total,
                from,
                column(!isLast()));
    }

    Column column(boolean filled) {
        long spare = depth - natural;
        double ratio = 0;
        if (spare < 0 && shrink > 0) {
            ratio = Math.max(-1, (double) spare / shrink);
        } else if (spare > 0 && stretch > 0 && filled && linesShort() < HOPELESS) {
            ratio = Math.min(1, (double) spare / stretch);
        }
        double growth = 1 + Math.max(0, ratio) / 2;
        return new Column(
                start.handle,
                end.handle,
                ratio,
                depth,
                spare - Math.round(ratio * (ratio < 0 ? shrink : stretch)),
                floats.isEmpty()
                        ? List.of()
                        : floats.stream()
                                .map(own -> new Column.Floated(
                                        own.index(), own.atTop(), (int) (own.before() * growth), (int)
                                                (own.after() * growth)))
                                .toList(),
                from.notes(),
                notesSet,
                changes);
    }
}
