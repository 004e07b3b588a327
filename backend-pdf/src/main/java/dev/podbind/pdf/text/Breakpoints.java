package dev.podbind.pdf.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The places where the lines of some text may end, each with the width of all that stands before it. */
final class Breakpoints {
    /** How hard the search for places is. Each effort finds those of the one before as well. */
    enum Effort {
        /** At spaces and the like. */
        PLAIN,
        /** With hyphens, and at the separators in names and URLs. */
        DIVIDING,
        /** Anywhere in a word that is wider than the line. */
        DESPERATE
    }

    // These are demerits, of which a line has 12,000 at its full stretch and 650,000 at twice that.
    private static final int COMPOUND = 2_000;
    private static final int BETWEEN_SYLLABLES = 2_000;
    private static final int HYPHEN = 8_000;
    private static final int HYPHEN_IN_A_COMPOUND = 60_000;
    private static final int HYPHEN_IN_THE_LAST_WORD = 400_000;
    private static final int AFTER_TWO_LETTERS = 10_000;
    private static final int IN_A_LONG_NAME = 20_000;
    private static final int AFTER_A_SLASH = 60_000;
    private static final int AT_A_SEPARATOR = 250_000;
    private static final int ANYWHERE = 50_000_000;

    private static final int SHORTEST_HYPHENATED = 6;

    /** No language has longer words, and the time to look one up grows with the square of its length. */
    private static final int LONGEST_HYPHENATED = 100;

    /** A name is divided only if it has this many characters, and at least {@link #SHORTEST_PART} in each part. */
    private static final int SHORTEST_DIVIDED = 10;

    private static final int SHORTEST_PART = 3;
    private static final String SEPARATORS = "/\\:._,;=&?|>(";

    /** A place. The line before it ends at {@code end}, and the line after it starts at {@code next}. */
    static final class Point {
        final int end;
        final int next;
        final Line.Ending ending;
        final int demerits;

        /** From the start of the text: to the end of the line before, with its hyphen; and to the line after. */
        long width;

        long stretch;
        long shrink;
        long widthAfter;
        long stretchAfter;
        long shrinkAfter;

        Point(int end, int next, Line.Ending ending, int demerits) {
            this.end = end;
            this.next = next;
            this.ending = ending;
            this.demerits = demerits;
        }
    }

    private final Paragraph paragraph;
    private final String text;
    private final int from;
    private final int to;
    private final int[] advances;

    /** The style of each character from {@code from}; null if it is left out. */
    private final @Nullable RunStyle[] styles;

    Breakpoints(Paragraph paragraph, int from, int to, PageNumbers pages) {
        this.paragraph = paragraph;
        this.text = paragraph.text.substring(from, to);
        this.from = from;
        this.to = to;
        advances = new int[text.length()];
        styles = new RunStyle[text.length()];
        for (int i = paragraph.spanAt(from); i < paragraph.spans.size(); i++) {
            Span span = paragraph.spans.get(i);
            int start = Math.max(span.start(), from) - from;
            int end = Math.min(span.end(), to) - from;
            if (start >= end) {
                break;
            } else if (!Paragraph.isLeftOut(span, pages)) {
                Arrays.fill(styles, start, end, span.style());
                Inset inset = span.inset();
                if (inset != null) {
                    advances[start] = Paragraph.width(inset, span.style(), pages);
                } else {
                    span.style()
                            .typeface()
                            .measure(text, start, end, span.style().size(), advances);
                }
            }
        }
    }

    /** Returns the places in order: first the start of the text, and last its end, which is like {@code last}. */
    List<Point> find(Effort effort, int measure, @Nullable Line last) {
        List<Point> points = new ArrayList<>();
        points.add(new Point(from, from, Line.Ending.FORCED, 0));
        boolean wraps = paragraph.style.wraps();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = start;
            while (end < text.length() && !endsWord(end, wraps)) {
                end++;
            }
            if (wraps && end - start > 1) {
                within(start, end, effort, measure, points);
            }
            if (end < text.length()) {
                end = between(end, points);
            }
        }
        points.add(
                new Point(to, last == null ? to : last.next(), last == null ? Line.Ending.FORCED : last.ending(), 0));
        addWidths(points);
        return points;
    }

    private boolean endsWord(int at, boolean wraps) {
        char c = text.charAt(at);
        return c == ' ' ? wraps && styles[at] != null : Characters.endsLine(c);
    }

    /** Adds the place at a space or a line break, and returns the last offset that it takes. */
    private int between(int at, List<Point> points) {
        int last = at;
        // A space before a line break would otherwise be a place of its own, and give an empty line.
        if (text.charAt(at) == ' ' && at + 1 < text.length() && Characters.endsLine(text.charAt(at + 1))) {
            last++;
        }
        boolean forced = Characters.endsLine(text.charAt(last));
        if (forced || last + 1 < text.length()) {
            points.add(new Point(from + at, from + last + 1, forced ? Line.Ending.FORCED : Line.Ending.SPACE, 0));
        }
        return last;
    }

    private void within(int start, int end, Effort effort, int measure, List<Point> points) {
        BitSet hyphens = effort == Effort.PLAIN ? null : hyphenPoints(start, end);
        boolean overlong = false;
        if (effort == Effort.DESPERATE) {
            long width = Math.abs(paragraph.style.indent());
            for (int at = start; at < end; at++) {
                width += advances[at];
            }
            overlong = width > measure;
        }
        for (int at = start + 1; at < end; at++) {
            char before = text.charAt(at - 1);
            char after = text.charAt(at);
            RunStyle style = styles[at - 1];
            boolean letters = before >= 'a' && before <= 'z' && after >= 'a' && after <= 'z';
            if (style == null
                    || (letters && hyphens == null)
                    || (!letters && Characters.clings(text.codePointAt(at)))) {
                continue;
            }
            boolean hyphen = hyphens != null && (before == Characters.SOFT_HYPHEN || hyphens.get(at - start));
            int demerits = hyphen
                    ? hyphenDemerits(start, at, end)
                    : letters ? -1 : jointDemerits(start, at, end, style, effort != Effort.PLAIN);
            if (demerits < 0 && overlong && advances[at] > 0 && before != '\u200d') {
                demerits = ANYWHERE;
                hyphen = !style.isLiteral()
                        && style.typeface() instanceof PlainTypeface
                        && Character.isLowerCase(before)
                        && Character.isLowerCase(after);
            }
            if (demerits >= 0) {
                Line.Ending ending = hyphen
                        ? Line.Ending.HYPHEN
                        : before == '-' || before == '\u2010' ? Line.Ending.COMPOUND : Line.Ending.JOINT;
                points.add(new Point(from + at, from + at, ending, demerits));
            }
        }
    }

    private int hyphenDemerits(int start, int at, int end) {
        if (from + end == paragraph.text.length()) {
            return HYPHEN_IN_THE_LAST_WORD;
        }
        for (int i = Math.max(start, at - LONGEST_HYPHENATED); i < Math.min(end, at + LONGEST_HYPHENATED); i++) {
            if (text.charAt(i) == '-') {
                return HYPHEN_IN_A_COMPOUND;
            }
        }
        return (paragraph.style.justified() ? HYPHEN : 2 * HYPHEN) + (at - start < 3 ? AFTER_TWO_LETTERS : 0);
    }

    /** Returns the demerits of a break without a hyphen between two characters of a word, or -1 if there may be none. */
    private int jointDemerits(int start, int at, int end, RunStyle style, boolean dividing) {
        char before = text.charAt(at - 1);
        char after = text.charAt(at);
        if (before == Characters.BREAK_POINT) {
            // Core marks both the joints of a long name and the places between the words of Chinese or Thai.
            return after < 0x80 && at - 2 >= start && text.charAt(at - 2) < 0x80 ? IN_A_LONG_NAME : 0;
        } else if (isHangul(before) && isHangul(after)) {
            return BETWEEN_SYLLABLES;
        } else if (before >= '\u2000' && before <= '\u200a' && before != '\u2007') {
            return 0;
        } else if (style.breaking() != RunStyle.Breaking.WHOLE && at - start > 1) {
            boolean dash = before == '—' || before == '–';
            boolean joins = before == '-' || before == '\u2010' || (before == '/' && !style.isLiteral());
            boolean twoLetters = at - start > 2 && end - at > 1 && Character.isLetter(text.charAt(at - 2));
            if (Character.isLetter(after) ? dash || (joins && twoLetters) : before == '—' && after == '“') {
                return COMPOUND;
            }
        }
        if (!dividing
                || !style.isLiteral()
                || end - start < SHORTEST_DIVIDED
                || Math.min(at - start, end - at) < SHORTEST_PART
                || SEPARATORS.indexOf(before) < 0
                || !(Character.isLetterOrDigit(after) || "$@%~".indexOf(after) >= 0)
                || (Character.isDigit(after) && Character.isDigit(text.charAt(at - 2)) && before != '/')) {
            return -1;
        }
        return before == '/' || (before == ':' && text.charAt(at - 2) == ':') ? AFTER_A_SLASH : AT_A_SEPARATOR;
    }

    private static boolean isHangul(char c) {
        return c >= '\uac00' && c <= '\ud7a3';
    }

    /** Returns where the patterns let a word be hyphenated, counted from its start. It may run through several styles. */
    private BitSet hyphenPoints(int start, int end) {
        BitSet points = new BitSet();
        for (int first = start, after; first + SHORTEST_HYPHENATED <= end; first = after + 1) {
            boolean allowed = true;
            for (after = first; after < end && isPartOfAWord(text.charAt(after)); after++) {
                RunStyle style = styles[after];
                allowed &= style != null
                        && style.breaking() == RunStyle.Breaking.HYPHENATED
                        && style.typeface() instanceof PlainTypeface;
            }
            if (allowed && after - first >= SHORTEST_HYPHENATED && after - first <= LONGEST_HYPHENATED) {
                for (int point : paragraph.style.hyphenator().apply(text.substring(first, after))) {
                    points.set(first - start + point);
                }
            }
        }
        return points;
    }

    private static boolean isPartOfAWord(char c) {
        return Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    /** A hyphen may undo a ligature, and leave a wider f. */
    private int hyphenWidth(RunStyle style, int at) {
        return style.width("-") + (text.charAt(at - 1) == 'f' ? Math.max(0, style.width("f") - advances[at - 1]) : 0);
    }

    private void addWidths(List<Point> points) {
        long width = 0;
        long stretch = 0;
        long shrink = 0;
        int at = 0;
        for (Point point : points) {
            for (int side = 0; side < 2; side++) {
                for (int limit = Math.min(side == 0 ? point.end : point.next, to) - from; at < limit; at++) {
                    RunStyle style = styles[at];
                    width += advances[at];
                    if (style != null && Characters.isSpace(text.charAt(at))) {
                        width += style.spacing().word();
                        stretch += style.spacing().stretch();
                        shrink += style.spacing().shrink();
                    } else if (style != null && advances[at] > 0) {
                        stretch += style.spacing().letterStretch();
                    }
                }
                if (side == 0) {
                    RunStyle hyphen = point.ending == Line.Ending.HYPHEN ? styles[at - 1] : null;
                    point.width = width
                            + (hyphen == null ? 0 : hyphenWidth(hyphen, at))
                            - paragraph.hangAtEnd(point.end, point.ending);
                    point.stretch = stretch;
                    point.shrink = shrink;
                }
            }
            point.widthAfter =
                    width + paragraph.hangAtStart(point.next) - (point.next == 0 ? paragraph.style.indent() : 0);
            point.stretchAfter = stretch;
            point.shrinkAfter = shrink;
        }
    }
}
