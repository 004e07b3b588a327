package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;

/** Highlights Perl 5. */
final class PerlLexer extends Lexer {
    private static final String PUNCTUATION_VARIABLES = "&`'+!@/\\,;.<>()[]$?|\"~=%:-^*#";

    private final PerlQuotes quotes = new PerlQuotes(this);

    /** The end of the last {@code ->}, and of the last operator after which a regex may run over several lines. */
    private int arrowEnd = Canvas.NONE;

    private int bindingEnd = Canvas.NONE;
    private int subNameEnd = Canvas.NONE;

    PerlLexer(Canvas code) {
        this(code, 0);
    }

    private PerlLexer(Canvas code, int depth) {
        super(code, depth);
    }

    @Override
    Lexer inner(Canvas block, int depth) {
        return new PerlLexer(block, depth);
    }

    @Override
    int pod(int at) {
        if (!PodLexer.isPerlCommand(code.text.substring(at + 1, code.wordEnd(at + 1)))) {
            return at;
        }
        int cut = code.findLine(at, line -> line.startsWith("=cut"));
        return code.paint(at, cut == Canvas.NONE ? code.length() : code.lineEnd(cut), Token.COMMENT);
    }

    @Override
    int token(int at) {
        char c = code.at(at);
        if (code.isLetter(at)) {
            return word(at);
        }
        if (code.isDigit(at) || (c == '.' && termExpected && code.isDigit(at + 1) && code.at(at - 1) != '.')) {
            return number(at);
        }
        return switch (c) {
            case '#' -> code.paint(at, code.lineEnd(at), Token.COMMENT);
            case '$', '@' -> variable(at);
            case '%', '&', '*' -> sigilOrOperator(at);
            case '\'', '"', '`' -> quotes.string(at);
            case '/' -> slash(at);
            case '<' -> angle(at);
            case ')', ']', '}' -> term(at, at + 1, Token.PLAIN);
            case '(', ':' -> opener(at);
            default -> punctuation(at);
        };
    }

    private int opener(int at) {
        if (code.at(at) == '(') {
            int end = at + 1;
            while (code.isAnyOf(end, "$@%&*;\\[]+_") && code.reaches(end)) {
                end++;
            }
            if (inSubHeader(at) && code.at(end) == ')') {
                return term(at, end + 1, Token.PLAIN);
            }
            bindingEnd = code.afterSpace(at + 1);
        }
        return operator(at + 1);
    }

    /** Tells a prototype such as {@code ($;$)} from a use of the variables {@code $;} and {@code $)}. */
    private boolean inSubHeader(int at) {
        return lastWord.equals("sub") || lastWord.equals("prototype") || subNameEnd == at;
    }

    private int punctuation(int at) {
        if (code.has(at, "->")) {
            arrowEnd = at + 2;
        } else if (code.has(at, "=~") || code.has(at, "!~")) {
            bindingEnd = code.afterSpace(at + 2);
        } else if (code.has(at, "++") || code.has(at, "--")) {
            return at + 2;
        } else if (termExpected
                && code.at(at) == '-'
                && code.isAnyOf(at + 1, "rwxoRWXOezsfdlpSbctugkTBMAC")
                && !code.isWordPart(at + 2)
                && !code.has(code.afterBlanks(at + 2), "=>")) {
            return operator(code.paint(at, at + 2, Token.FUNCTION));
        } else {
            return operator(at + 1);
        }
        return operator(at + 2);
    }

    private int slash(int at) {
        int end = termExpected || startsLine(at) ? quotes.bareRegex(at, at == bindingEnd) : Canvas.NONE;
        return end != Canvas.NONE ? end : operator(code.at(at + 1) == '/' ? at + 2 : at + 1);
    }

    /** Examples list one regex to a line without semicolons, and blocks end in a brace as subscripts do. */
    private boolean startsLine(int at) {
        return code.startsLine(at) && !code.isSpace(at + 1) && !code.has(at, "// ");
    }

    private int angle(int at) {
        if (code.has(at, "<<")) {
            int end = quotes.heredoc(at);
            return end != Canvas.NONE
                    ? end
                    : code.has(at, "<<>>") ? term(at, at + 4, Token.VARIABLE) : operator(at + 2);
        }
        int end = at + 1;
        while (termExpected && (code.isWordPart(end) || code.isAnyOf(end, "$*./~?:-")) && code.reaches(end)) {
            end++;
        }
        if (termExpected && code.at(end) == '>') {
            boolean handle = code.wordEnd(code.at(at + 1) == '$' ? at + 2 : at + 1) == end;
            return term(at, end + 1, handle ? Token.VARIABLE : Token.STRING);
        }
        return operator(at + 1);
    }

    private int sigilOrOperator(int at) {
        if (code.has(at, "&&") || code.has(at, "**")) {
            return operator(at + 2);
        }
        boolean named = code.isLetter(at + 1) || code.isAnyOf(at + 1, "${") || code.has(at + 1, "::");
        boolean special = code.at(at) == '%' && code.isAnyOf(at + 1, "+-!^") && termExpected;
        if (special || (named && (termExpected || code.isSpace(at - 1)))) {
            int end = variable(at);
            return code.at(at) == '&' && code.isLetter(at + 1) ? code.paint(at, end, Token.FUNCTION) : end;
        }
        return operator(at + 1);
    }

    private int variable(int at) {
        int end = variableEnd(at);
        if (end > at + 1) {
            return term(at, end, Token.VARIABLE);
        }
        boolean punctuation = code.at(at) == '$' ? code.isAnyOf(end, PUNCTUATION_VARIABLES) : code.isAnyOf(end, "+-!*");
        return term(at, punctuation ? end + 1 : end, Token.VARIABLE);
    }

    /** Returns the end of a variable with a name, or of its sigils alone. */
    private int variableEnd(int sigil) {
        int name = sigil + 1;
        if (code.has(sigil, "$#") && (code.isLetter(name + 1) || code.isAnyOf(name + 1, "{$"))) {
            name++;
        }
        while (code.at(name) == '$') {
            name++;
        }
        if (code.at(name) == '{') {
            int end = nameEnd(code.at(name + 1) == '^' ? name + 2 : name + 1);
            return code.at(end) == '}' && end > name + 1 ? end + 1 : name;
        }
        return code.at(name) == '^' && Character.isUpperCase(code.at(name + 1)) ? name + 2 : nameEnd(name);
    }

    private int nameEnd(int start) {
        int end = code.wordEnd(start);
        while (code.has(end, "::") && (end > start || code.isLetter(end + 2))) {
            end = code.wordEnd(end + 2);
        }
        return end;
    }

    private int word(int at) {
        int end = nameEnd(at);
        String word = code.text.substring(at, end);
        if (at == arrowEnd) {
            return term(at, end, Token.FUNCTION);
        }
        int next = code.afterBlanks(end);
        if (code.has(next, "=>") || (code.at(next) == '}' && code.isAnyOf(at - 1, "{-"))) {
            return term(at, end, Token.PLAIN);
        }
        if (lastWord.equals("sub") || lastWord.equals("method")) {
            subNameEnd = next;
            return term(at, end, Token.FUNCTION);
        }
        if (isNumbered(word, 'v')) {
            return code.paint(at, number(at + 1), Token.NUMBER);
        }
        if (!termExpected && isNumbered(word, 'x')) {
            return operator(code.paint(at, at + 1, Token.KEYWORD));
        }
        int quoted = PerlWords.QUOTES.contains(word) ? quotes.operator(at, word) : Canvas.NONE;
        if (quoted != Canvas.NONE) {
            return quoted;
        }
        Token token = classify(word, next);
        term(at, end, token);
        lastWord = word;
        termExpected = (token == Token.KEYWORD || token == Token.FUNCTION) && !PerlWords.TERMS.contains(word);
        return word.equals("__END__") || word.equals("__DATA__") ? data(at, end) : end;
    }

    private Token classify(String word, int next) {
        if (PerlWords.BEFORE_MODULE.contains(lastWord)) {
            return Token.TYPE;
        }
        if (PerlWords.KEYWORDS.contains(word)) {
            return word.equals("x") && termExpected ? Token.PLAIN : Token.KEYWORD;
        }
        if (PerlWords.FUNCTIONS.contains(word) || code.at(next) == '(') {
            return Token.FUNCTION;
        }
        if (word.contains("::") || code.has(next, "->")) {
            return Token.TYPE;
        }
        return PerlWords.HANDLES.contains(word) ? Token.VARIABLE : Token.PLAIN;
    }

    /** Skips what follows the end of a program, but for its documentation. */
    private int data(int start, int end) {
        if (!code.startsLine(start) || code.at(code.afterBlanks(end)) != '\n') {
            return end;
        }
        int at = end;
        while (at < code.length()) {
            int first = code.afterBlanks(at);
            at = code.lineEnd(code.at(first) == '=' ? pod(first) : first) + 1;
        }
        return code.length();
    }

    @Override
    void interpolate(int from, int to) {
        for (int at = from; at < to; at++) {
            if (code.at(at) == '\\') {
                at++;
            } else if (code.isAnyOf(at, "$@")) {
                boolean special = code.at(at) == '$' && code.isAnyOf(at + 1, "!@&");
                int end = Math.min(to, special ? at + 2 : variableEnd(at));
                if (end > at + 1) {
                    at = code.paint(at, end, Token.VARIABLE) - 1;
                }
            }
        }
    }
}
