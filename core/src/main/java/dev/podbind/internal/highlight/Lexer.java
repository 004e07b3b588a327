package dev.podbind.internal.highlight;

import dev.podbind.layout.Token;
import java.util.ArrayDeque;
import java.util.Deque;

/** What the lexers of Perl and Raku share: lines, heredocs, numbers, and whether a term or an operator comes next. */
abstract class Lexer {
    private record Heredoc(String terminator, boolean interpolates) {}

    final Canvas code;

    /** Whether a slash would start a regex, rather than divide. */
    boolean termExpected = true;

    /** The token before, if it was a word; else empty. */
    String lastWord = "";

    private final Deque<Heredoc> heredocs = new ArrayDeque<>();

    Lexer(Canvas code) {
        this.code = code;
    }

    /** Paints the token at a place that is not space, and returns its end. */
    abstract int token(int at);

    /** Paints documentation that starts with an equals sign at the start of a line, and returns its end. */
    abstract int pod(int at);

    /** Paints the variables in a string. */
    abstract void interpolate(int from, int to);

    final void run() {
        run(0, code.length());
    }

    final void run(int from, int to) {
        int at = from;
        boolean lineStart = from == 0;
        while (at < to) {
            if (code.at(at) == '\n') {
                at = heredocBodies(at + 1);
                lineStart = true;
            } else if (code.isSpace(at)) {
                at++;
            } else {
                int end = lineStart && code.at(at) == '=' && code.isLetter(at + 1) ? pod(at) : at;
                at = end > at ? end : Math.max(at + 1, token(at));
                lineStart = false;
            }
        }
    }

    final int term(int from, int to, Token token) {
        termExpected = false;
        lastWord = "";
        return code.paint(from, to, token);
    }

    final int operator(int end) {
        termExpected = true;
        lastWord = "";
        return end;
    }

    final void awaitHeredoc(String terminator, boolean interpolates) {
        heredocs.add(new Heredoc(terminator, interpolates));
    }

    private int heredocBodies(int start) {
        int at = start;
        while (!heredocs.isEmpty()) {
            Heredoc heredoc = heredocs.remove();
            int last = code.findLine(at, heredoc.terminator()::equals);
            if (last != Canvas.NONE) {
                int end = code.paint(at, code.lineEnd(last), Token.STRING);
                if (heredoc.interpolates()) {
                    interpolate(at, last);
                }
                at = end + 1;
            }
        }
        return at;
    }

    /**
     * Tells whether a quote really ends at {@code end}. One that a fragment leaves open would find its partner in the
     * opener of the next string, and turn all that follows inside out.
     */
    final boolean closes(int open, int end) {
        return end != Canvas.NONE && !(code.isWordPart(end) && code.spansLines(open, end));
    }

    final int number(int start) {
        int end = digits(start);
        if (code.at(start) == '0' && code.isAnyOf(start + 1, "xXbBod") && code.isWordPart(start + 2)) {
            return term(start, code.wordEnd(start), Token.NUMBER);
        }
        while (code.at(end) == '.' && code.isDigit(end + 1)) {
            end = digits(end + 1);
        }
        int exponent = code.isAnyOf(end + 1, "+-") ? end + 2 : end + 1;
        if (code.isAnyOf(end, "eE") && code.isDigit(exponent)) {
            end = digits(exponent);
        }
        return term(start, end, Token.NUMBER);
    }

    private int digits(int start) {
        int end = start;
        while (code.isDigit(end) || (code.at(end) == '_' && code.isDigit(end + 1))) {
            end++;
        }
        return end;
    }

    static boolean isVersion(String word) {
        return word.length() > 1
                && word.charAt(0) == 'v'
                && word.chars().skip(1).allMatch(Character::isDigit);
    }
}
