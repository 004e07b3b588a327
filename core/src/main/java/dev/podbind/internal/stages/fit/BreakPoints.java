package dev.podbind.internal.stages.fit;

import dev.podbind.backend.Medium;
import dev.podbind.internal.document.Unspaced;
import dev.podbind.internal.text.Clusters;
import dev.podbind.internal.text.Runs;
import dev.podbind.internal.text.language.LineBreaks;
import dev.podbind.layout.Direction;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps names and URLs from being hyphenated, and lets those that are too long break without a hyphen. */
final class BreakPoints extends LayoutRewriter {
    /** A longer word that could not break would leave a very short or loose line before it. */
    private static final int LONGEST_WHOLE_WORD = 36;

    private static final int LONGEST_REAL_WORD = 100;
    private static final int FORCED_PIECE = 8;
    private static final String BREAK_AFTER = "/._-:,;=&?|+>)]}\u00a0";
    private static final String BREAKING_SIGNS = "-+/|%!?\\";
    private static final String LEADING_PUNCTUATION = "([\"'“‘«";
    private static final String TRAILING_PUNCTUATION = ")]\"'”’».,;:!?";

    private final boolean marksUnspaced;
    private final boolean dividesWords;
    private final Map<String, Direction> directions = new HashMap<>();
    private @Nullable LineBreaks lineBreaks;

    BreakPoints(Medium medium) {
        super(medium);
        dividesWords = medium.has(Medium.Trait.DIVIDES_LONG_WORDS);
        marksUnspaced = medium.has(Medium.Trait.BREAKS_UNSPACED_TEXT);
    }

    private BitSet unspacedBreaks(String text) {
        if (!Unspaced.occursIn(text)) {
            return new BitSet(0);
        }
        if (lineBreaks == null) {
            lineBreaks = new LineBreaks();
        }
        return lineBreaks.in(text);
    }

    private boolean isRightToLeft() {
        Direction direction = directions.get(language());
        if (direction == null) {
            direction = Direction.of(language());
            directions.put(language(), direction);
        }
        return direction == Direction.RIGHT_TO_LEFT;
    }

    @Override
    List<Inline> text(List<Inline> text, int columns) {
        List<Inline> inner = new ArrayList<>(text.size());
        for (Inline inline : text) {
            inner.add(aside(inline));
        }
        Words words = new Words(inner, Math.max(1, columns));
        return words.breaks.isEmpty() && words.literal.isEmpty() ? inner : Runs.map(inner, words::cut);
    }

    /** The words of one paragraph, which may each run through several styles. */
    private final class Words {
        private final String text;
        private final char[] characters;
        private final int columns;
        private final float[] breadths;
        private final BitSet breaks = new BitSet();
        private final BitSet literal = new BitSet();
        private int offset;

        Words(List<Inline> inlines, int columns) {
            this.text = Runs.characters(inlines);
            this.characters = text.toCharArray();
            this.columns = columns;
            this.breadths = new float[text.length()];
            measure(inlines);
            offset = 0;
            BitSet unspaced = unspacedBreaks(text);
            if (marksUnspaced) {
                breaks.or(unspaced);
            }
            for (int start = 0, end; start < text.length(); start = end + 1) {
                end = text.indexOf(' ', start);
                end = end < 0 ? text.length() : end;
                int from = start;
                for (int at = unspaced.nextSetBit(from + 1); at >= 0 && at < end; at = unspaced.nextSetBit(at + 1)) {
                    word(from, at);
                    from = at;
                }
                word(from, end);
                // TeX and FOP end no line at a space that follows other glue, which a no-break space is to them.
                if (end > start && end + 1 < text.length() && text.charAt(end - 1) == '\u00a0') {
                    breaks.set(end + 1);
                }
            }
        }

        /** Gives the first character of each cluster its breadth, and leaves the rest at 0. */
        private void measure(List<Inline> inlines) {
            for (Inline inline : inlines) {
                if (inline instanceof Inline.Link link) {
                    measure(link.content());
                } else if (inline instanceof Inline.Text run) {
                    Clusters.measure(run.text(), run.styles(), breadths, offset);
                    offset += run.text().length();
                }
            }
        }

        private void word(int start, int end) {
            double breadth = breadth(start, end);
            // What the author tied together with no-break spaces stays whole for as long as a line can hold it.
            boolean tooLong = breadth > columns
                    || (breadth > LONGEST_WHOLE_WORD
                            && text.substring(start, end).indexOf('\u00a0') < 0);
            boolean plain = isSmallLetters(start, end) || isPlainWord(start, end);
            if (tooLong
                    && plain
                    && dividesWords
                    && end - start <= LONGEST_REAL_WORD
                    && text.substring(start, end).indexOf('\u00a0') < 0) {
                return;
            }
            if (tooLong || !plain) {
                markLiteral(start, end);
            }
            if (!tooLong) {
                return;
            }
            int piece = start;
            for (int at = start + 1; at <= end; at++) {
                if (at == end
                        || (breadths[at] > 0
                                && isBoundary(at)
                                && (at - piece > 1 || piece > start || columns < FORCED_PIECE))) {
                    force(piece, at);
                    if (at < end) {
                        breaks.set(at);
                    }
                    piece = at;
                }
            }
        }

        /** The punctuation around a name belongs to the sentence, which matters where the two differ in direction. */
        private void markLiteral(int from, int to) {
            int start = from;
            int end = to;
            if (isRightToLeft()) {
                while (start < end && LEADING_PUNCTUATION.indexOf(text.charAt(start)) >= 0) {
                    start++;
                }
                while (end > start
                        && TRAILING_PUNCTUATION.indexOf(text.charAt(end - 1)) >= 0
                        && !text.startsWith("()", end - 2)) {
                    end--;
                }
            }
            literal.set(start, end);
        }

        /** Between tokens: after a run of punctuation, or between ideographs. */
        private boolean isBoundary(int at) {
            char before = text.charAt(at - 1);
            int next = text.codePointAt(at);
            return before == '\u00a0'
                    ? next != '\u00a0'
                    : (BREAK_AFTER.indexOf(before) >= 0
                                    && BREAK_AFTER.indexOf(next) < 0
                                    && TRAILING_PUNCTUATION.indexOf(next) < 0)
                            || (Character.isIdeographic(next) && Character.isLetter(before));
        }

        /** Cuts a piece that has no boundary and is wider than the line. */
        private void force(int start, int end) {
            if (breadth(start, end) <= columns) {
                return;
            }
            double used = 0;
            for (int at = start; at < end; at++) {
                if (used > 0 && breadths[at] > 0 && used + breadths[at] > Math.min(columns, FORCED_PIECE)) {
                    breaks.set(at);
                    used = 0;
                }
                used += breadths[at];
            }
        }

        private double breadth(int start, int end) {
            double breadth = 0;
            for (int at = start; at < end; at++) {
                breadth += breadths[at];
            }
            return breadth;
        }

        /** The common case of {@link #isPlainWord}. */
        private boolean isSmallLetters(int start, int end) {
            int at = start;
            while (at < end && characters[at] >= 'a' && characters[at] <= 'z') {
                at++;
            }
            return at == end;
        }

        /** Whether it is letters alone, as a dictionary has them. One with soft hyphens breaks only at those. */
        private boolean isPlainWord(int from, int to) {
            int start = from;
            int end = to;
            while (start < end && LEADING_PUNCTUATION.indexOf(text.charAt(start)) >= 0) {
                start++;
            }
            while (end > start && TRAILING_PUNCTUATION.indexOf(text.charAt(end - 1)) >= 0) {
                end--;
            }
            // Formatters do not hyphenate words this short, but they would cut -v or C++ at a sign.
            if (end - start <= 4) {
                return end - start <= 1 || !hasBreakingSign(start, end);
            }
            for (int at = start; at < end; at++) {
                char c = text.charAt(at);
                boolean inner = at > start && (c == '-' || c == '\'' || c == '’' || c == '—' || c == '\u00a0');
                if (Character.isLetter(c)
                        ? at > start && Character.isUpperCase(c)
                        : !inner && breadths[at] + (c == '\u00ad' ? 1 : 0) > 0) {
                    return false;
                }
            }
            return true;
        }

        private boolean hasBreakingSign(int start, int end) {
            for (int at = start; at < end; at++) {
                if (BREAKING_SIGNS.indexOf(text.charAt(at)) >= 0) {
                    return true;
                }
            }
            return false;
        }

        void cut(Inline.Text run, List<Inline> out) {
            int end = offset + run.text().length();
            boolean hyphenated = run.styles().hyphenated();
            for (int start = offset, stop; start < end; start = stop) {
                if (breaks.get(start)) {
                    out.add(new Inline.BreakPoint());
                }
                stop = start + 1;
                while (stop < end && !breaks.get(stop) && (!hyphenated || literal.get(stop) == literal.get(start))) {
                    stop++;
                }
                Styles styles = hyphenated && literal.get(start) ? run.styles().with(Style.UNHYPHENATED) : run.styles();
                out.add(new Inline.Text(text.substring(start, stop), styles, run.face(), run.token()));
            }
            offset = end;
        }
    }
}
