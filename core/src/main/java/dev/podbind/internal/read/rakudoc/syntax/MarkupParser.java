package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.internal.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the markup codes of a passage.
 *
 * <p>Brackets inside a code must balance. A code that is never closed by that rule is read again by laxer ones, so that
 * a stray bracket does not restyle the rest of its paragraph. Such second readings have a budget, which keeps time linear.
 */
public final class MarkupParser {
    /** Tells which codes are recognised inside a code, given those recognised around it. */
    public interface Nesting {
        Predicate<String> inside(String letter, Predicate<String> around);
    }

    public static final Predicate<String> ALL_CODES = letter -> true;

    private static final String WITH_BAR = "ADEFGLMPXYΔ";
    private static final int REREADINGS = 16;
    private static final int MOST_ANGLES = 20;

    /** The brackets of a code: one guillemet, or any number of angles. */
    private record Brackets(char opener, char closer, int count) {
        String closing() {
            return String.valueOf(closer).repeat(count);
        }
    }

    private final Passage passage;
    private final String text;
    private final Nesting nesting;
    private long budget;
    private int at;
    private int depth;

    private MarkupParser(Passage passage, Nesting nesting) {
        this.passage = passage;
        this.text = passage.text();
        this.nesting = nesting;
        budget = (long) REREADINGS * text.length();
    }

    public static List<Markup> parse(Passage passage, Predicate<String> recognised, Nesting nesting) {
        return new MarkupParser(passage, nesting).all(recognised);
    }

    private List<Markup> all(Predicate<String> recognised) {
        List<Markup> pieces = new ArrayList<>();
        int start = 0;
        while (at < text.length()) {
            if (startsCode(at) && recognised.test(letterAt(at))) {
                addText(pieces, start, at);
                pieces.add(code(recognised));
                start = at;
            } else {
                at++;
            }
        }
        addText(pieces, start, at);
        return pieces;
    }

    private Markup.Code code(Predicate<String> around) {
        int start = at;
        Limits.NESTED_CODES.check(++depth, passage.position(start));
        String letter = letterAt(start);
        int first = start + letter.length();
        Brackets brackets = text.charAt(first) == '«'
                ? new Brackets('«', '»', 1)
                : new Brackets('<', '>', run(first, '<', MOST_ANGLES));
        Predicate<String> inside = nesting.inside(letter, around);
        Reading reading = new Reading(start, brackets, inside, true);
        String fault = "";
        if (!reading.closed) {
            String opening = letter + String.valueOf(brackets.opener()).repeat(brackets.count());
            fault = opening + " is not closed";
            Reading lax = reread(start, brackets, inside);
            if (lax != null) {
                reading = lax;
                fault = "the angle brackets in " + opening + " do not balance; write " + letter + "«...»";
            }
        }
        depth--;
        at = reading.end;
        return new Markup.Code(letter, reading.pieces, reading.source, reading.meta, fault, passage.range(start, at));
    }

    private @Nullable Reading reread(int start, Brackets brackets, Predicate<String> inside) {
        Brackets single = new Brackets(brackets.opener(), brackets.closer(), 1);
        for (int attempt = 0; attempt < (brackets.count() > 1 ? 3 : 1); attempt++) {
            budget -= text.length() - start;
            if (budget < 0) {
                return null;
            }
            Reading reading = new Reading(start, attempt == 0 ? brackets : single, inside, attempt == 1);
            if (reading.closed) {
                return reading;
            }
        }
        return null;
    }

    /** One attempt to read a code. */
    private final class Reading {
        final List<Markup> pieces = new ArrayList<>();
        final Brackets brackets;
        final String letter;
        String source = "";

        @Nullable
        String meta;

        boolean closed;
        int end;

        Reading(int start, Brackets brackets, Predicate<String> recognised, boolean balanced) {
            this.brackets = brackets;
            letter = letterAt(start);
            int from = start + letter.length() + brackets.count();
            at = from;
            content(from, recognised, balanced);
            source = text.substring(from, at);
            if (text.startsWith("|", at)) {
                int metaStart = at + 1;
                at = rawEnd(metaStart);
                meta = text.substring(metaStart, at);
            }
            closed = at < text.length();
            end = closed ? at + brackets.count() : at;
        }

        private void content(int from, Predicate<String> recognised, boolean balanced) {
            boolean takesBar = WITH_BAR.contains(letter) || letter.charAt(0) > 'Z';
            int start = from;
            int open = 0;
            int shortOpen = 0;
            while (at < text.length()) {
                char c = text.charAt(at);
                if (startsCode(at) && recognised.test(letterAt(at))) {
                    addText(pieces, start, at);
                    pieces.add(code(recognised));
                    start = at;
                } else if (c == '|' && takesBar && isBar(from, start)) {
                    break;
                } else if (c == '|' && takesBar && text.charAt(at - 1) == '\\') {
                    addText(pieces, start, at - 1);
                    start = at++;
                } else if (c == '«' && c == brackets.opener()) {
                    open += open > 0 || (budget > 0 && rawEnd(at) > text.indexOf('»', at)) ? 1 : 0;
                    at++;
                } else if (c == brackets.opener()) {
                    int length = run(at, c);
                    open += balanced ? length / brackets.count() : 0;
                    shortOpen += length % brackets.count();
                    at += length;
                } else if (c == brackets.closer()) {
                    int length = run(at, c, brackets.count() + 1);
                    // In C<<%h<a>>> the first closer ends the subscript, unless an outer code may need it.
                    boolean surplus = length > brackets.count() && shortOpen > 0 && depth == 1;
                    if (length < brackets.count() || surplus) {
                        int taken = surplus ? 1 : length;
                        shortOpen = Math.max(0, shortOpen - taken);
                        at += taken;
                    } else if (open-- > 0) {
                        at += brackets.count();
                    } else {
                        break;
                    }
                } else {
                    at++;
                }
            }
            addText(pieces, start, at);
        }

        /** Whether the bar at hand parts the text from the metadata. The text from {@code pending} on is in no piece yet. */
        private boolean isBar(int from, int pending) {
            boolean escaped = text.charAt(at - 1) == '\\';
            if (!escaped && !letter.equals("F")) {
                return true;
            }
            budget -= at - from;
            if (budget < 0) {
                return false;
            }
            boolean last = text.substring(at + 1, rawEnd(at + 1)).indexOf('|') < 0;
            if (!letter.equals("F")) {
                // The Raku documentation has X<\|...>, where the backslash is the text.
                return last;
            }
            // Bars are common in formulas: F<|x|> and F<P(A|B)> have no alternative text.
            StringBuilder outsideCodes = new StringBuilder();
            for (Markup piece : pieces) {
                outsideCodes.append(piece instanceof Markup.Text plain ? plain.text() : "");
            }
            String before = outsideCodes.append(text, pending, at).toString();
            boolean inGroup = before.lastIndexOf('(') > before.lastIndexOf(')')
                    || before.lastIndexOf('{') > before.lastIndexOf('}');
            boolean spaced = Line.isSpace(text.charAt(at - 1)) && text.startsWith(" ", at + 1);
            return !inGroup && before.indexOf('\\') < 0 && before.indexOf('|') < 0 && (last || spaced);
        }

        /**
         * Finds the end of text that holds no codes. Rakudo stops at the first closer; here brackets may balance, if
         * that does not swallow another code.
         */
        private int rawEnd(int from) {
            String closing = brackets.closing();
            int first = text.indexOf(closing, from);
            if (first < 0) {
                budget -= text.length() - from;
                return text.length();
            }
            int open = 0;
            // An index entry that has one code, with something in it, may have more.
            boolean marked = false;
            for (int i = from; i < text.length() && --budget > 0 && (marked || !(i > first && startsCode(i))); i++) {
                marked |= letter.equals("X") && i + 2 < first && startsCode(i);
                if (open == 0 && text.startsWith(closing, i)) {
                    return i;
                }
                char c = text.charAt(i);
                open += c == brackets.opener() ? 1 : c == brackets.closer() && open > 0 ? -1 : 0;
            }
            return first;
        }
    }

    private boolean startsCode(int index) {
        int letter = text.codePointAt(index);
        int next = index + Character.charCount(letter);
        return next < text.length()
                && (text.charAt(next) == '<' || text.charAt(next) == '«')
                && Character.isUpperCase(letter);
    }

    private String letterAt(int index) {
        return Character.toString(text.codePointAt(index));
    }

    private int run(int from, char c) {
        return run(from, c, Integer.MAX_VALUE);
    }

    private int run(int from, char c, int most) {
        int length = 0;
        while (length < most && from + length < text.length() && text.charAt(from + length) == c) {
            length++;
        }
        return length;
    }

    private void addText(List<Markup> pieces, int from, int to) {
        if (to > from) {
            pieces.add(new Markup.Text(text.substring(from, to), passage.range(from, to)));
        }
    }
}
