package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;

/** Highlights Raku. */
final class RakuLexer extends Lexer {
    private static final String TWIGILS = "*!.^:?=~";

    private static final int LONGEST_REDUCTION = 6;

    private final RakuQuotes quotes = new RakuQuotes(this);

    /** Whether the next block is the body of a regex, token or rule. */
    private boolean regexDeclared;

    RakuLexer(Canvas code) {
        this(code, 0);
    }

    private RakuLexer(Canvas code, int depth) {
        super(code, depth);
    }

    @Override
    Lexer inner(Canvas block, int depth) {
        return new RakuLexer(block, depth);
    }

    static int nameEnd(Canvas code, int start) {
        int end = code.wordEnd(start);
        while (true) {
            if (end > start && code.isAnyOf(end, "-'") && code.isLetter(end + 1)) {
                end = code.wordEnd(end + 1);
            } else if (code.has(end, "::") && code.isLetter(end + 2)) {
                end = code.wordEnd(end + 2);
            } else {
                return end;
            }
        }
    }

    @Override
    int pod(int at) {
        int nameEnd = nameEnd(code, at + 1);
        if (!code.isSpace(nameEnd)) {
            return at;
        }
        int last = Canvas.NONE;
        if (code.has(at, "=begin ")) {
            int type = code.afterBlanks(nameEnd);
            String name = code.text.substring(type, nameEnd(code, type));
            last = code.findLine(
                    at,
                    line -> line.startsWith("=end ")
                            && line.substring(5).strip().equals(name));
        } else if (!code.has(at, "=finish")) {
            last = code.has(at, "=end ") ? at : code.findLine(at, String::isEmpty);
        }
        return code.paint(at, last == Canvas.NONE ? code.length() : code.lineEnd(last), Token.COMMENT);
    }

    @Override
    int token(int at) {
        char c = code.at(at);
        if (code.isLetter(at)) {
            return word(at);
        }
        if (code.isDigit(at) || (c == '.' && termExpected && code.isDigit(at + 1) && code.at(at - 1) != '.')) {
            int end = number(at);
            return code.at(end) == 'i' && !code.isWordPart(end + 1) ? term(at, end + 1, Token.NUMBER) : end;
        }
        return switch (c) {
            case '#' -> comment(at);
            case '$', '@' -> term(at, variableEnd(at), Token.VARIABLE);
            case '%', '&' -> sigilOrOperator(at);
            case '\'', '"', '｢', '“', '„', '”', '‘', '‚' -> quotes.string(at);
            case '/' -> slash(at);
            case '<', '«' -> quotes.wordsOrOperator(at);
            case '.' -> dot(at);
            case ':' -> pair(at);
            case '*' -> star(at);
            case '[', '(' -> bracket(at);
            case '{' -> block(at);
            case ')', ']', '}' -> term(at, at + 1, Token.PLAIN);
            case '∞' -> term(at, at + 1, Token.NUMBER);
            default -> punctuation(at);
        };
    }

    private int punctuation(int at) {
        if (code.has(at, "++") || code.has(at, "--")) {
            return code.at(at + 2) == '>' ? operator(at + 3) : at + 2;
        }
        if (Character.getType(code.at(at)) == Character.OTHER_NUMBER) {
            return term(at, at + 1, Token.NUMBER);
        }
        regexDeclared &= code.at(at) != ';';
        // The rest of an operator such as +< or »/» must not be taken for the start of a quote.
        boolean infix = !termExpected && ((code.isAnyOf(at, "+~") && code.at(at + 1) == '<') || code.isAnyOf(at, ">»"));
        int end = at + 1;
        while (infix && code.isAnyOf(end, "<>«»/*+-~=")) {
            end++;
        }
        return operator(end);
    }

    int comment(int at) {
        boolean embedded = code.isAnyOf(at + 1, "`|=") && Canvas.isBracket(code.at(at + 2));
        int end = embedded ? code.afterRepeatedPartner(at + 2, false) : Canvas.NONE;
        return code.paint(at, end == Canvas.NONE ? code.lineEnd(at) : end, Token.COMMENT);
    }

    /** Tells whether a name before this place, which may be a routine or a constant, is spaced like a routine. */
    boolean startsArgument(int at) {
        return termExpected || (!lastWord.isEmpty() && code.isSpace(at - 1) && !code.isSpace(at + 1));
    }

    private int slash(int at) {
        if (code.at(at + 1) == '/') {
            return operator(at + 2);
        }

        int end = startsArgument(at) || code.startsLine(at) ? quotes.bareRegex(at) : Canvas.NONE;
        return end == Canvas.NONE ? operator(at + 1) : end;
    }

    private int star(int at) {
        int end = code.at(at + 1) == '*' ? at + 2 : at + 1;
        boolean whatever = termExpected && !code.isAnyOf(end, "@%$&");
        return whatever ? term(at, end, Token.PLAIN) : operator(end);
    }

    /** Skips a reduction such as {@code [<]}, or a set operator such as {@code (<=)}. */
    private int bracket(int at) {
        int end = at + 1;
        while (end < at + LONGEST_REDUCTION && code.isAnyOf(end, "\\/<>=+-%&|^.«»RZX")) {
            end++;
        }
        boolean operator = end > at + 1 && code.at(end) == Canvas.closerOf(code.at(at)) && code.isSpace(at - 1);
        return operator(operator ? end + 1 : at + 1);
    }

    private int block(int at) {
        int end = regexDeclared && !code.has(at, "{*}") ? quotes.regexBlock(at) : Canvas.NONE;
        regexDeclared = false;
        return end == Canvas.NONE ? operator(at + 1) : end;
    }

    private int dot(int at) {
        if (code.at(at + 1) == '.') {
            return operator(code.at(at + 2) == '.' ? at + 3 : at + 2);
        }
        int name = code.isAnyOf(at + 1, "^?+*=") ? at + 2 : at + 1;
        return code.isLetter(name) ? term(name, nameEnd(code, name), Token.FUNCTION) : term(at, at + 1, Token.PLAIN);
    }

    /** Leaves the key of a pair plain, whatever else the word may mean. */
    private int pair(int at) {
        if (code.at(at + 1) == ':') {
            return code.isLetter(at + 2) ? term(at, nameEnd(code, at), Token.TYPE) : operator(at + 2);
        }
        int name = code.at(at + 1) == '!' ? at + 2 : at + 1;
        if (code.isDigit(name)) {
            name = number(name);
        }
        return code.isLetter(name)
                ? term(name, nameEnd(code, name), Token.PLAIN)
                : name > at + 2 ? name : operator(at + 1);
    }

    private int sigilOrOperator(int at) {
        int end = variableEnd(at);
        if (code.at(at + 1) == code.at(at)) {
            return operator(at + 2);
        }
        if (end > at + 1 ? termExpected || code.isSpace(at - 1) : termExpected && code.isAnyOf(end, "(),{")) {
            return term(at, code.at(at) == '&' ? categoryEnd(end) : end, Token.VARIABLE);
        }
        return operator(at + 1);
    }

    int variableEnd(int sigil) {
        int name = sigil + 1;
        if (code.isAnyOf(name, TWIGILS) && code.isLetter(name + 1)) {
            name++;
        }
        if (code.isWordPart(name) || code.has(name, "::")) {
            return code.isDigit(name) ? code.wordEnd(name) : nameEnd(code, name);
        }
        if (code.at(name) == '<' && code.isLetter(name + 1) && code.at(nameEnd(code, name + 1)) == '>') {
            return nameEnd(code, name + 1) + 1;
        }
        return code.at(sigil) == '$' && code.isAnyOf(name, "/!¢") ? name + 1 : name;
    }

    /** Extends a name over a part such as the {@code :<+>} of {@code infix:<+>}, or {@code :sym<if>}. */
    private int categoryEnd(int nameEnd) {
        int open = code.has(nameEnd, ":sym") ? nameEnd + 4 : nameEnd + 1;
        boolean quoted = code.at(nameEnd) == ':' && code.isAnyOf(open, "<«");
        int end = quoted ? code.afterRepeatedPartner(open, true) : Canvas.NONE;
        return end == Canvas.NONE || code.spansLines(open, end) ? nameEnd : end;
    }

    private int word(int at) {
        int end = nameEnd(code, at);
        String word = code.text.substring(at, end);
        if (code.has(code.afterBlanks(end), "=>") || code.at(at - 1) == '\\') {
            return term(at, end, Token.PLAIN);
        }
        boolean declarator = RakuWords.BEFORE_ROUTINE.contains(word) && !lastWord.equals("method") && code.isSpace(end);
        if ((RakuWords.BEFORE_ROUTINE.contains(lastWord) && !declarator)
                || (code.at(at - 1) == '!' && code.isWordPart(at - 2))) {
            return term(at, categoryEnd(end), Token.FUNCTION);
        }
        if (isNumbered(word, 'v')) {
            end = number(at + 1);
            return term(
                    at,
                    code.at(end) == '.' && code.isAnyOf(end + 1, "cde*") && !code.isWordPart(end + 2) ? end + 2 : end,
                    Token.NUMBER);
        }
        if (!termExpected && RakuWords.INFIXES.contains(word) && !RakuWords.BEFORE_TYPE.contains(lastWord)) {
            code.paint(at, end, Token.KEYWORD);
            return operator(word.length() == 1 && code.isAnyOf(end, "/<") ? end + 1 : end);
        }
        int quoted = RakuWords.BEFORE_TYPE.contains(lastWord) ? Canvas.NONE : quotes.operator(at, word);
        if (quoted != Canvas.NONE) {
            return quoted;
        }
        Token token = classify(word, end);
        if (token == Token.TYPE && code.at(end) == ':' && code.isAnyOf(end + 1, "DU_") && !code.isWordPart(end + 2)) {
            end += 2;
        } else if (word.endsWith("fix") && categoryEnd(end) > end) {
            return term(at, categoryEnd(end), Token.FUNCTION);
        }
        term(at, end, token);
        if (!RakuWords.CONSTANTS.contains(word)) {
            lastWord = word;
            termExpected = token == Token.KEYWORD || token == Token.FUNCTION;
        }
        regexDeclared |= token == Token.KEYWORD && RakuWords.REGEX_DECLARATORS.contains(word);
        return end;
    }

    private Token classify(String word, int end) {
        boolean called = code.at(end) == '(';
        if (RakuWords.CONSTANTS.contains(word) || (RakuWords.KEYWORDS.contains(word) && !called)) {
            return Token.KEYWORD;
        }
        if (RakuWords.FUNCTIONS.contains(word)) {
            return Token.FUNCTION;
        }
        if (Character.isUpperCase(word.charAt(0))
                || RakuWords.NATIVE_TYPES.contains(word)
                || RakuWords.BEFORE_TYPE.contains(lastWord)) {
            return Token.TYPE;
        }
        return called ? Token.FUNCTION : Token.PLAIN;
    }

    @Override
    void interpolate(int from, int to) {
        quotes.interpolate(from, to);
    }
}
