package dev.podbind.pdf.pages;

import dev.podbind.pdf.pages.Galley.Break;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Cuts a galley into pages, as a whole: of all the ways to do so, the one whose pages cost least wins. Its means, from
 * the mildest on, are to stretch or shrink the spaces between blocks, to set a paragraph a line longer or shorter, to run
 * both pages of a spread a line long or short, and to give up a keep that has a strength.
 */
public final class MakeUp {
    /**
     * Around a column that costs more than this, paragraphs are tried with a line more or less: at first near one that so
     * much as runs long, and then again near one that is still visibly short.
     */
    private static final List<Integer> FLAWED = List.of(590, 2_500);

    /** How many columns before a flawed one can help it. */
    private static final int REACH = 3;

    /** A way is given up if it costs this much more than one that has come further. */
    private static final int HOPELESS = 3_000;

    private static final int BREAKS_AHEAD = 30;

    /** Once a column ends at a decent place, it is tried a line or two shorter; and so many, near the end. */
    private static final double SHORTEST_AT_THE_END = 5;

    private final Galley galley;
    private final TextArea area;

    /** The paragraphs that may change. It is costly to find out how, so at first none may. */
    private final BitSet offered = new BitSet();

    private final List<List<Cut>> cuts = new ArrayList<>();

    private MakeUp(Galley galley, TextArea area) {
        this.galley = galley;
        this.area = area;
    }

    /** Returns the columns, of which there is at least one. */
    public static List<Column> of(Galley galley, TextArea area) {
        MakeUp makeUp = new MakeUp(galley, area);
        List<Cut> way = makeUp.search();
        for (int flawed : FLAWED) {
            way = makeUp.offerParagraphsNear(flawed, way) ? makeUp.search() : way;
        }
        List<Column> columns = new ArrayList<>();
        way.stream().skip(1).forEach(cut -> columns.add(Objects.requireNonNull(cut.column())));
        if (area.columns() == 2 && galley.anchors.isEmpty() && galley.noteHeights.size() == 1) {
            makeUp.balance(way.get((columns.size() - 1) / 2 * 2), columns);
        }
        return columns;
    }

    /** Returns whether any of them is new. */
    private boolean offerParagraphsNear(int flawed, List<Cut> way) {
        int before = offered.cardinality();
        for (int i = 1; i < way.size() && area.columns() == 1; i++) {
            if (way.get(i).cost() - way.get(i - 1).cost() > flawed) {
                offered.set(
                        galley.breaks.get(way.get(Math.max(0, i - 1 - REACH)).at()).paragraphsEnded,
                        galley.breaks.get(
                                        way.get(Math.min(way.size() - 1, i + 1)).at())
                                .paragraphsBegun);
            }
        }
        return offered.cardinality() > before;
    }

    /** Returns the best way, from the top of the galley to its end. */
    private List<Cut> search() {
        int last = galley.breaks.size() - 1;
        cuts.clear();
        cuts.addAll(Collections.nCopies(last + 1, List.of()));
        double[] least = new double[last + 1];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        offer(Cut.TOP, least);
        Cut best = null;
        for (int at = 0; at <= last; at++) {
            if (cuts.get(at).isEmpty()) {
                continue;
            }
            double bound = least[at];
            for (int later = at + 1; later < Math.min(last, at + BREAKS_AHEAD); later++) {
                bound = Math.min(bound, least[later]);
            }
            // Near the end, a costly way may be the only one that leaves the last page enough lines.
            bound = at + 5 * BREAKS_AHEAD < last ? bound + HOPELESS : Double.POSITIVE_INFINITY;
            // A page of floats or footnotes alone adds a way to the same break.
            while (!cuts.get(at).isEmpty()) {
                Cut cut = cuts.get(at).remove(0);
                if (at == last && !hasWaiting(cut)) {
                    best = best == null || cut.cost() < best.cost() ? cut : best;
                } else if (cut.cost() <= bound) {
                    extend(cut, least);
                }
            }
            cuts.set(at, List.of());
        }
        List<Cut> way = new ArrayList<>();
        for (Cut cut = best; cut != null; cut = cut.previous()) {
            way.add(cut);
        }
        Collections.reverse(way);
        return way;
    }

    private boolean hasWaiting(Cut cut) {
        Break point = galley.breaks.get(cut.at());
        return cut.floats() < point.floats || cut.notes() < point.notes;
    }

    private void extend(Cut from, double[] least) {
        boolean tied = area.columns() > 1 || (from.columns() > 0 && area.facesNext(from.columns() - 1));
        // A single page may run long to save a page, but has nothing to gain by running short.
        int fewest = tied ? from.extraLines() : area.facesNext(from.columns()) ? -1 : 0;
        int most = tied ? from.extraLines() : area.mayRunLong() ? 1 : 0;
        for (int extraLines = fewest; extraLines <= most; extraLines++) {
            boolean fits = tryBreaks(from, extraLines, least);
            Draft bare = hasWaiting(from) ? new Draft(galley, area, from, from.at(), 0, extraLines) : null;
            if (bare != null && (!fits || from.floats() < galley.breaks.get(from.at()).floats)) {
                offer(bare.cut(Place.BETWEEN_BLOCKS), least);
            } else if (!fits) {
                offer(new Draft(galley, area, from, from.at() + 1, 0, extraLines).cut(Place.BETWEEN_BLOCKS), least);
            }
        }
    }

    /** Tries the breaks at which the next column may end, from the last on. Returns whether any fits. */
    private boolean tryBreaks(Cut from, int extraLines, double[] least) {
        boolean fits = false;
        boolean decent = false;
        int reach = lastInReach(from, extraLines);
        // Near the end, a shorter column may be the only way to leave the last one enough lines.
        double shortest =
                reach + BREAKS_AHEAD / 3 >= galley.breaks.size() ? SHORTEST_AT_THE_END : offered.isEmpty() ? 1 : 2;
        for (int to = reach; to > from.at(); to--) {
            Draft draft = new Draft(galley, area, from, to, 0, extraLines);
            if (decent && draft.linesShort() > shortest) {
                break;
            } else if (!draft.isPossible() || draft.linesOver() > (offered.isEmpty() ? 0 : 2)) {
                continue;
            }
            Break end = galley.breaks.get(to);
            boolean sameParagraph =
                    end.isInParagraph() && end.paragraphsEnded < galley.breaks.get(from.at()).paragraphsBegun;
            boolean flexible = end.isInParagraph() && !sameParagraph && offered.get(end.paragraphsEnded);
            for (int change = flexible ? -1 : 0; change <= (flexible ? 1 : 0); change++) {
                Place place =
                        change == 0 ? end.place : placeIn(galley.paragraphs.get(end.paragraphsEnded), end, change);
                if ((place.isLastResort() && (decent || change != 0)) || (sameParagraph && from.change() != 0)) {
                    continue;
                }
                Draft own = flexible ? new Draft(galley, area, from, to, change, extraLines) : draft;
                own.changeParagraphs(offered);
                if (own.linesOver() <= 0) {
                    offer(own.cut(place), least);
                    fits = true;
                    decent |= !place.isLastResort() && place != Place.AFTER_A_HYPHEN && to < galley.breaks.size() - 1;
                }
            }
        }
        return fits;
    }

    private static Place placeIn(FlexibleParagraph paragraph, Break point, int change) {
        return paragraph.looseness(change).isPresent() ? paragraph.placeAfter(point.line, change) : Place.ALWAYS_KEPT;
    }

    /** Returns the last break whose text alone could fit, if two paragraphs lost a line. */
    private int lastInReach(Cut from, int extraLines) {
        Galley.Extent start = galley.breaks.get(from.at()).start;
        long room = area.heightOf(from.columns()) + (extraLines + (offered.isEmpty() ? 0L : 3L)) * area.leading();
        int low = from.at();
        for (int high = galley.breaks.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            // Where the next page would start never decreases, as the end of this one can.
            Galley.Extent end = galley.breaks.get(middle - 1).start;
            if (end.natural() - start.natural() - (end.shrink() - start.shrink()) <= room) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private void offer(Cut cut, double[] least) {
        if (cuts.get(cut.at()).isEmpty()) {
            cuts.set(cut.at(), new ArrayList<>(4));
        }
        if (!hasWaiting(cut)) {
            least[cut.at()] = Math.min(least[cut.at()], cut.cost());
        }
        List<Cut> rivals = cuts.get(cut.at());
        for (int i = 0; i < rivals.size(); i++) {
            if (rivals.get(i).isLike(cut, area)) {
                rivals.set(i, cut.cost() < rivals.get(i).cost() ? cut : rivals.get(i));
                return;
            }
        }
        rivals.add(cut);
    }

    /** Shares the text of the last page between its two columns, of which the first may be the deeper. */
    private void balance(Cut top, List<Column> columns) {
        int last = galley.breaks.size() - 1;
        double least = Double.POSITIVE_INFINITY;
        for (int at = top.at() + 1; at < last; at++) {
            Place place = galley.breaks.get(at).place;
            Draft left = new Draft(galley, area, top, at, 0, 0);
            Draft right = new Draft(galley, area, left.cut(place), last, 0, 0);
            long difference = right.column(false).spare() - left.column(false).spare();
            double cost = 100.0 * Math.max(difference, -2 * difference) / area.leading() + place.cost;
            if (cost < least && !place.isLastResort() && left.linesOver() <= 0 && right.linesOver() <= 0) {
                least = cost;
                columns.subList(top.columns(), columns.size()).clear();
                columns.addAll(List.of(left.column(false), right.column(false)));
            }
        }
    }
}
