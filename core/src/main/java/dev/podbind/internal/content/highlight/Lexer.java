package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;
import java.util.ArrayDeque;
import java.util.Deque;

/** What the lexers of Perl and Raku share: lines, heredocs, numbers, and whether a term or an operator comes next. */
abstract class Lexer {
    private record Heredoc(String terminator, boolean interpolates) {}

    private static final int MOST_DEPTH = 4;

    final Canvas code;

    /** How many strings and regexes lie around this code. */
    private final int depth;

    /** Whether a slash would start a regex, rather than divide. */
    boolean termExpected = true;

    /** The token before, if it was a word; else empty. */
    String lastWord = "";

    private final Deque<Heredoc> heredocs = new ArrayDeque<>();

    Lexer(Canvas code, int depth) {
        this.code = code;
        this.depth = depth;
    }

    /** Returns a lexer of the same language, for code within a string or regex. */
    abstract Lexer inner(Canvas block, int depth);

    /** Paints the token at a place that is not space, and returns its end. */
    abstract int token(int at);

    /** Paints documentation that starts with an equals sign at the start of a line, and returns its end. */
    abstract int pod(int at);

    /** Paints the variables in a string. */
    abstract void interpolate(int from, int to);

    /** Highlights a block of code within a string or regex. */
    final void embedded(int from, int to) {
        if (depth < MOST_DEPTH) {
            // On a canvas of its own, nothing that is left open in the block can reach past it.
            Canvas block = new Canvas(code.text.substring(from, to));
            inner(block, depth + 1).run();
            System.arraycopy(block.tokens, 0, code.tokens, from, to - from);
        }
    }

    final void run() {
        int at = 0;
        boolean lineStart = true;
        while (at < code.length()) {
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

    /** Tells whether a word is one letter and a number, as the version v5 and the repetition x80 are. */
    static boolean isNumbered(String word, char letter) {
        return word.length() > 1
                && word.charAt(0) == letter
                && word.chars().skip(1).allMatch(Character::isDigit);
    }
}
