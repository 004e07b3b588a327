package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;

/** Highlights Perl's strings, heredocs, regexes and other quote-like operators. */
final class PerlQuotes {
    private static final String MODIFIERS = "msixpodualngcer";

    private final Lexer lexer;
    private final Canvas code;

    PerlQuotes(Lexer lexer) {
        this.lexer = lexer;
        code = lexer.code;
    }

    int string(int open) {
        boolean apostrophe = code.at(open) == '\''
                && code.isLetter(open - 1)
                && !PerlWords.FUNCTIONS.contains(lexer.lastWord)
                && !PerlWords.KEYWORDS.contains(lexer.lastWord);
        int end = apostrophe ? Canvas.NONE : code.afterPartner(open, true);
        if (!lexer.closes(open, end)) {
            return open + 1;
        }
        return paint(open, open, end, Token.STRING, true);
    }

    /** Paints a regex between slashes, or returns {@link Canvas#NONE} if there is none. */
    int bareRegex(int open, boolean mayBeLong) {
        int close = code.afterPartner(open, true);
        if (close == Canvas.NONE) {
            return close;
        }
        int end = modifiersEnd(close);
        boolean extended = code.text.substring(close, end).contains("x");
        if (code.isWordPart(end) || (!mayBeLong && !extended && code.spansLines(open, close))) {
            return Canvas.NONE;
        }
        paint(open, open, close, Token.REGEX, true);
        return finishRegex(open, close, close, end);
    }

    /** Paints a form such as {@code qw(...)} or {@code s{...}{...}}, or returns {@link Canvas#NONE}. */
    int operator(int start, String name) {
        int after = start + name.length();
        int open = code.afterSpace(after);
        if (code.isWordPart(open)
                || code.isSpace(open)
                || code.isAnyOf(open, ";)]}>")
                || code.at(open) > '~'
                || (open > after && !code.isAnyOf(open, "/({[<'\"|!"))
                || code.at(start - 1) == '\\') {
            return Canvas.NONE;
        }
        int close = code.afterPartner(open, true);
        if (close == Canvas.NONE || (code.isAnyOf(open, ",=.:-") && code.spansLines(open, close))) {
            return Canvas.NONE;
        }
        if (name.equals("q") || name.equals("qw") || name.equals("qq") || name.equals("qx")) {
            return paint(start, open, close, Token.STRING, name.equals("qq") || name.equals("qx"));
        }
        if (name.equals("m") || name.equals("qr")) {
            paint(start, open, close, Token.REGEX, true);
            return finishRegex(open, close, close, modifiersEnd(close));
        }
        int second = Canvas.isBracket(code.at(open)) ? code.afterSpace(close) : close - 1;
        int last = code.isWordPart(second) || (code.isAnyOf(second, "#;") && second >= close)
                ? Canvas.NONE
                : code.afterPartner(second, true);
        if (last == Canvas.NONE) {
            return second < close ? Canvas.NONE : paint(start, open, close, Token.REGEX, true);
        }
        paint(start, open, close, Token.REGEX, name.equals("s"));
        paint(second, second, last, Token.REGEX, name.equals("s"));
        int end = modifiersEnd(last);
        if (name.equals("s") && code.text.substring(last, end).contains("e")) {
            lexer.embedded(second + 1, last - 1);
        }
        return finishRegex(open, close, last, end);
    }

    /** Paints the {@code <<END} that announces a heredoc, or returns {@link Canvas#NONE}. */
    int heredoc(int start) {
        int name = code.at(start + 2) == '~' ? start + 3 : start + 2;
        int quote = code.afterBlanks(name);
        if (code.isAnyOf(quote, "\"'`")) {
            int end = code.afterPartner(quote, true);
            if (end == Canvas.NONE || code.spansLines(quote, end)) {
                return Canvas.NONE;
            }
            lexer.awaitHeredoc(code.text.substring(quote + 1, end - 1).strip(), code.at(quote) != '\'');
            return lexer.term(start, end, Token.STRING);
        }
        int word = code.at(name) == '\\' ? name + 1 : name;
        if (!code.isLetter(word) || code.isDigit(start - 1)) {
            return Canvas.NONE;
        }
        lexer.awaitHeredoc(code.text.substring(word, code.wordEnd(word)), word == name);
        return lexer.term(start, code.wordEnd(word), Token.STRING);
    }

    private int paint(int start, int open, int end, Token token, boolean interpolates) {
        lexer.term(start, end, token);
        if (interpolates && code.at(open) != '\'') {
            lexer.interpolate(open + 1, end - 1);
        }
        return end;
    }

    private int modifiersEnd(int start) {
        int end = start;
        while (code.isAnyOf(end, MODIFIERS) && code.reaches(end)) {
            end++;
        }
        return end;
    }

    /** Paints the modifiers, and under {@code x} the comments in the pattern. */
    private int finishRegex(int open, int close, int modifiers, int end) {
        if (code.text.substring(modifiers, end).contains("x")) {
            boolean comment = false;
            for (int at = open + 1; at < close - 1; at++) {
                comment = code.at(at) != '\n' && (comment || (code.at(at) == '#' && code.isSpace(at - 1)));
                if (comment) {
                    code.paint(at, at + 1, Token.COMMENT);
                }
            }
        }
        return lexer.term(modifiers, end, Token.REGEX);
    }
}
