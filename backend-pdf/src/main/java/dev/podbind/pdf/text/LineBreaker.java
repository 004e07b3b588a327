package dev.podbind.pdf.text;

import dev.podbind.pdf.text.Breakpoints.Effort;
import dev.podbind.pdf.text.Breakpoints.Point;
import dev.podbind.pdf.text.Line.Ending;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Breaks a paragraph as a whole, by the method of Knuth and Plass: of all the ways to break it, the one with the fewest
 * demerits wins. A line earns them by stretching or shrinking its spaces, and by how it ends.
 */
final class LineBreaker {
    /** The most that spaces may stretch, as a share of their stretch: without hyphens, with them, and in a variant. */
    private static final double EASY = 0.9;

    private static final double TOLERABLE = 2.5;
    private static final double VARIED = 1.7;

    /** How far short of the margin a ragged line may end at little cost, in ems. */
    private static final long RAG = 3;

    /** A last line of fewer ems than this looks like a stray word. */
    private static final double RUNT = 2.6;

    private static final int LONGEST_LADDER = 2;
    private static final double LINE = 10;
    private static final double SECOND_HYPHEN = 25_000;
    private static final double LOOSE_BESIDE_TIGHT = 10_000;
    private static final double RUNT_DEMERITS = 40_000;
    private static final double LADDER = 1e12;

    /** A way to reach a place. {@code rungs} counts the lines in a row that end with a hyphen. */
    private record Node(
            Point point,
            @Nullable Node previous,
            int lines,
            int fitness,
            int rungs,
            double demerits,
            double looseness,
            int overflow) {}

    private final Paragraph paragraph;
    private final ParagraphStyle style;
    private final Breakpoints breakpoints;
    private final int measure;
    private @Nullable Line last;

    /** Breaks the text between two offsets. */
    LineBreaker(Paragraph paragraph, int from, int to, int measure, PageNumbers pages) {
        this.paragraph = paragraph;
        this.style = paragraph.style;
        this.measure = measure;
        this.breakpoints = new Breakpoints(paragraph, from, to, pages);
    }

    /** Says that the text ends as this line does, and so perhaps not with the paragraph. */
    LineBreaker endingAs(Line line) {
        last = line;
        return this;
    }

    List<Line> best() {
        List<Point> plain = breakpoints.find(Effort.PLAIN, measure, last);
        Point end = plain.get(plain.size() - 1);
        if (end.width - plain.get(0).widthAfter <= measure && hasNoLineBreak(plain)) {
            return List.of(line(plain.get(0), end, 0));
        }
        Node best = search(plain, style.wraps() ? EASY : Double.POSITIVE_INFINITY, 0);
        if (best == null || (style.wraps() && isRunt(best))) {
            best = search(breakpoints.find(Effort.DIVIDING, measure, last), TOLERABLE, 0);
        }
        if (best == null) {
            best = search(breakpoints.find(Effort.DESPERATE, measure, last), Double.POSITIVE_INFINITY, 0);
        }
        return lines(Objects.requireNonNull(best));
    }

    Optional<Paragraph.Setting> withLines(int count) {
        Node best = search(breakpoints.find(Effort.DIVIDING, measure, last), VARIED, count);
        return best == null || isRunt(best) || (best.previous != null && best.previous.point.ending == Ending.HYPHEN)
                ? Optional.empty()
                : Optional.of(new Paragraph.Setting(lines(best), best.looseness));
    }

    private static boolean hasNoLineBreak(List<Point> points) {
        for (int i = 1; i < points.size() - 1; i++) {
            if (points.get(i).ending == Ending.FORCED) {
                return false;
            }
        }
        return true;
    }

    private boolean isRunt(Node end) {
        return end.previous != null && isRunt(end.previous.point, end.point);
    }

    private boolean isRunt(Point start, Point end) {
        return end.ending == Ending.FORCED
                && start.ending != Ending.FORCED
                && end.width - start.widthAfter < Math.min(RUNT * style.size(), measure / 6.0);
    }

    /**
     * Returns the best way to the last place, with {@code count} lines unless that is 0. It is null if each way has a line
     * that stretches by more than {@code tolerance}, or that is too wide; with an infinite one, there is always a way.
     */
    private @Nullable Node search(List<Point> points, double tolerance, int count) {
        List<Node> active = new ArrayList<>();
        List<Node> found = new ArrayList<>();
        active.add(new Node(points.get(0), null, 0, 1, 0, 0, 0, 0));
        boolean desperate = tolerance == Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size() && !active.isEmpty(); i++) {
            Point point = points.get(i);
            boolean isEnd = i == points.size() - 1;
            Node leastOverfull = null;
            int kept = 0;
            for (int n = 0; n < active.size(); n++) {
                Node node = active.get(n);
                double ratio = ratio(node.point, point, desperate);
                if (ratio >= -1 && ratio <= tolerance) {
                    offer(found, extend(node, point, ratio), count > 0);
                } else if (ratio < -1 && isLessOverfull(node, leastOverfull)) {
                    leastOverfull = node;
                }
                // Without the hyphen, the line might still reach a later place.
                boolean reaches =
                        ratio >= -1 || (point.ending == Ending.HYPHEN && excess(node.point, point) < style.size() / 2);
                if (!isEnd && point.ending != Ending.FORCED && reaches) {
                    active.set(kept++, node);
                }
            }
            active.subList(kept, active.size()).clear();
            if (desperate && kept == 0 && found.isEmpty() && leastOverfull != null) {
                found.add(overfull(leastOverfull, point));
            }
            for (Node node : found) {
                if ((desperate || node.rungs <= LONGEST_LADDER) && (count == 0 || node.lines <= count)) {
                    active.add(node);
                }
            }
            found.clear();
        }
        Node best = null;
        for (Node node : active) {
            if ((count == 0 || node.lines == count) && (best == null || node.demerits < best.demerits)) {
                best = node;
            }
        }
        return best;
    }

    private static boolean isLessOverfull(Node node, @Nullable Node other) {
        return other == null
                || node.point.next > other.point.next
                || (node.point.next == other.point.next && node.demerits < other.demerits);
    }

    /** Returns the share of its stretch that a line takes, or of its shrink if it is negative. */
    private double ratio(Point start, Point end, boolean desperate) {
        long slack = slack(start, end);
        if (slack < 0) {
            long shrink = style.justified() ? end.shrink - start.shrinkAfter : 0;
            return shrink > 0 ? (double) slack / shrink : Double.NEGATIVE_INFINITY;
        } else if (end.ending == Ending.FORCED) {
            return 0;
        }
        double stretch = style.justified() ? end.stretch - start.stretchAfter : RAG * style.size();
        // A line without spaces cannot be filled, but its ragged end is the less ugly the nearer it is to the margin.
        return slack / Math.max(stretch, desperate ? style.size() / 2.0 + 1 : 1);
    }

    /** Returns by how much a line is too wide, with its spaces at their least. */
    private long excess(Point start, Point end) {
        return -slack(start, end) - (style.justified() ? end.shrink - start.shrinkAfter : 0);
    }

    private long slack(Point start, Point end) {
        return measure
                + (end.end == paragraph.text.length() ? style.lastLineOverhang() : 0)
                - (end.width - start.widthAfter);
    }

    private Node extend(Node node, Point point, double ratio) {
        double badness = 100 * Math.abs(ratio * ratio * ratio);
        if (style.alignment() == ParagraphStyle.Alignment.CENTER) {
            // Centred lines look best when they are about equally long, the last one too.
            double spare = (double) slack(node.point, point) / Math.max(1, measure);
            badness = 300 * spare * spare;
        }
        int fitness = ratio < -0.5 ? 0 : ratio <= 0.5 ? 1 : ratio <= 1 ? 2 : 3;
        int rungs = point.ending == Ending.HYPHEN || point.ending == Ending.COMPOUND ? node.rungs + 1 : 0;
        double demerits = (LINE + badness) * (LINE + badness) + point.demerits;
        demerits += rungs > LONGEST_LADDER ? LADDER : rungs > 1 ? SECOND_HYPHEN : 0;
        demerits += style.justified() && Math.abs(fitness - node.fitness) > 1 ? LOOSE_BESIDE_TIGHT : 0;
        demerits += isRunt(node.point, point) ? RUNT_DEMERITS : 0;
        return new Node(
                point,
                node,
                node.lines + 1,
                style.justified() ? fitness : 1,
                Math.min(rungs, LONGEST_LADDER + 1),
                node.demerits + demerits,
                Math.max(node.looseness, Math.abs(ratio)),
                0);
    }

    /** Its demerits start afresh: all ways pass through it, and so large a sum would swallow those of later lines. */
    private Node overfull(Node node, Point point) {
        long overflow = excess(node.point, point);
        return new Node(point, node, node.lines + 1, 1, 0, 0, 1, (int) Math.min(Integer.MAX_VALUE, overflow));
    }

    /** Of the ways to one place that leave the same choices for the rest, only the best is kept. */
    private static void offer(List<Node> found, Node node, boolean counted) {
        for (int i = 0; i < found.size(); i++) {
            Node other = found.get(i);
            if (other.fitness == node.fitness && other.rungs == node.rungs && (!counted || other.lines == node.lines)) {
                found.set(i, node.demerits < other.demerits ? node : other);
                return;
            }
        }
        found.add(node);
    }

    private List<Line> lines(Node end) {
        Line[] lines = new Line[end.lines];
        for (Node node = end; node.previous != null; node = node.previous) {
            lines[node.lines - 1] = line(node.previous.point, node.point, node.overflow);
        }
        return List.of(lines);
    }

    /** A line grows only for a graphic that would reach out of it. */
    private Line line(Point start, Point end, int overflow) {
        int above = style.baseline();
        int below = style.lineHeight() - above;
        List<Span> spans = paragraph.spans;
        for (int i = paragraph.hasGraphic ? paragraph.spanAt(start.next) : spans.size();
                i < spans.size() && spans.get(i).start() < end.end;
                i++) {
            if (spans.get(i).inset() instanceof Inset.Graphic graphic) {
                int clearance = style.size() / 16;
                above = Math.max(above, graphic.height() - graphic.depth() + clearance);
                below = Math.max(below, graphic.depth() + clearance);
            }
        }
        return new Line(start.next, end.end, end.next, end.ending, above + below, above, overflow);
    }
}
