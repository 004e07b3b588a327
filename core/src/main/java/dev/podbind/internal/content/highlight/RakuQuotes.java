package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;
import java.util.HashSet;
import java.util.Set;

/** Highlights Raku's strings, word lists, heredocs and quoting constructs. */
final class RakuQuotes {
    private static final String DELIMITERS = "/|!^~%@'\"`";

    private final RakuLexer lexer;
    private final Canvas code;
    private final RakuRegexes regexes;

    RakuQuotes(RakuLexer lexer) {
        this.lexer = lexer;
        code = lexer.code;
        regexes = new RakuRegexes(lexer);
    }

    int string(int open) {
        boolean interpolates = code.isAnyOf(open, "\"“„”");
        int end = switch (code.at(open)) {
            case '"' -> doubleQuotedEnd(open);
            case '„', '”' -> after(open, "“”");
            case '‚' -> after(open, "‘’");
            default -> code.afterPartner(open, code.at(open) != '｢');
        };
        if (!lexer.closes(open, end)) {
            return open + 1;
        }
        lexer.term(open, end, Token.STRING);
        if (interpolates) {
            interpolate(open + 1, end - 1);
        }
        return end;
    }

    private int after(int open, String closers) {
        for (int at = open + 1; code.reaches(at); at++) {
            if (code.isAnyOf(at, closers)) {
                return at + 1;
            }
        }
        return Canvas.NONE;
    }

    /** Finds the closing quote, past those in embedded blocks and in the arguments of interpolated calls. */
    private int doubleQuotedEnd(int open) {
        for (int at = open + 1; code.reaches(at); at++) {
            char c = code.at(at);
            if (c == '"') {
                return at + 1;
            } else if (c == '\\') {
                at++;
            } else if (c == '{') {
                int close = code.afterPartner(at, true);
                at = close == Canvas.NONE || !hasPairedQuotes(at, close) ? at : close - 1;
            } else if (code.isAnyOf(at, "$@%&") && code.isLetter(at + 1)) {
                at = callsEnd(lexer.variableEnd(at)) - 1;
            }
        }
        return Canvas.NONE;
    }

    private int callsEnd(int variableEnd) {
        int end = variableEnd;
        while (code.at(end) == '.' && code.isLetter(end + 1)) {
            end = RakuLexer.nameEnd(code, end + 1);
        }
        int close = code.at(end) == '(' ? code.afterPartner(end, true) : Canvas.NONE;
        return close != Canvas.NONE && hasPairedQuotes(end, close) ? close : variableEnd;
    }

    private boolean hasPairedQuotes(int from, int to) {
        return code.text.substring(from, to).chars().filter(c -> c == '"').count() % 2 == 0;
    }

    void interpolate(int from, int to) {
        int at = from;
        while (at < to) {
            int end = at + 1;
            if (code.at(at) == '\\') {
                end++;
            } else if (code.at(at) == '{') {
                int close = code.afterPartner(at, true);
                if (close != Canvas.NONE && close <= to) {
                    lexer.embedded(at, close);
                    end = close;
                }
            } else if (code.isAnyOf(at, "$@%&")) {
                end = Math.min(to, lexer.variableEnd(at));
                // Only scalars interpolate without a subscript or a call.
                boolean subscripted = code.isAnyOf(end, "[{<(") || callsEnd(end) > end;
                if (end > at + 1 && (code.at(at) == '$' || (subscripted && !code.isDigit(at + 1)))) {
                    code.paint(at, end, Token.VARIABLE);
                }
            }
            at = end;
        }
    }

    /** Paints a list of words or a subscript such as {@code <a b>}, unless the bracket is an operator. */
    int wordsOrOperator(int open) {
        boolean subscript = !code.isSpace(open - 1) && !lexer.termExpected;
        boolean list = lexer.startsArgument(open);
        if ((subscript || list) && !code.has(open, "<->") && !code.has(open, "<=") && !isHyper(open)) {
            int end = code.afterRepeatedPartner(open, true);
            if (end != Canvas.NONE && (list || isSubscript(open, end))) {
                return lexer.term(open, end, Token.STRING);
            }
        }
        int end = open + 1;
        while (code.isAnyOf(end, "<>«»=-+*/~")) {
            end++;
        }
        return lexer.operator(end);
    }

    private boolean isHyper(int open) {
        return code.at(open) == '«' && code.isAnyOf(open - 1, "-+~!?") && code.isSpace(open + 1);
    }

    private boolean isSubscript(int open, int end) {
        boolean spaced = code.isSpace(open + 1) && !code.isSpace(end - 2);
        return !spaced && !code.spansLines(open, end) && !code.isAnyOf(end - 2, "=");
    }

    int bareRegex(int open) {
        int end = regexes.end(open);
        return lexer.closes(open, end) ? regexes.paint(open, open, end) : Canvas.NONE;
    }

    int regexBlock(int open) {
        int end = regexes.end(open);
        if (end != Canvas.NONE) {
            regexes.paint(open, open, end);
            code.paint(open, open + 1, Token.PLAIN);
            code.paint(end - 1, end, Token.PLAIN);
        }
        return end;
    }

    /** Paints a form such as {@code q:to/END/} or {@code s:g/a/b/}, or returns {@link Canvas#NONE}. */
    int operator(int start, String name) {
        boolean string = RakuWords.STRINGS.contains(name);
        if (!string && !RakuWords.MATCHES.contains(name) && !RakuWords.SUBSTITUTIONS.contains(name)) {
            return Canvas.NONE;
        }
        int nameEnd = start + name.length();
        Set<String> adverbs = new HashSet<>();
        int open = code.afterBlanks(nameEnd);
        while (code.at(open) == ':' && (code.isWordPart(open + 1) || code.at(open + 1) == '!')) {
            int end = code.wordEnd(open + 2);
            adverbs.add(code.text.substring(open + 1, Math.min(end, code.length())));
            int arguments = code.at(end) == '(' ? code.afterPartner(end, true) : Canvas.NONE;
            open = code.afterBlanks(Math.max(end, arguments));
        }
        boolean bracket = Canvas.isBracket(code.at(open)) && (code.at(open) != '(' || code.isSpace(open - 1));
        boolean adjacent = open == nameEnd || !adverbs.isEmpty();
        if (!bracket && !(code.isAnyOf(open, DELIMITERS) && (adjacent || code.isAnyOf(open, "/'\"")))) {
            return Canvas.NONE;
        }
        return string ? quote(start, open, name, adverbs) : regex(start, open, name);
    }

    private int quote(int start, int open, String name, Set<String> adverbs) {
        int end = code.afterRepeatedPartner(open, name.startsWith("q"));
        if (end == Canvas.NONE) {
            return end;
        }
        boolean interpolates = name.startsWith("qq") || adverbs.contains("qq");
        lexer.term(start, end, Token.STRING);
        if (name.endsWith("to") || adverbs.contains("to") || adverbs.contains("heredoc")) {
            lexer.awaitHeredoc(code.text.substring(open + 1, end - 1).strip(), interpolates);
        } else if (interpolates) {
            interpolate(open + 1, end - 1);
        }
        return end;
    }

    private int regex(int start, int open, String name) {
        boolean transliterates = name.equalsIgnoreCase("tr");
        int close = transliterates ? code.afterPartner(open, true) : regexes.end(open);
        if (close == Canvas.NONE) {
            return close;
        }
        if (RakuWords.MATCHES.contains(name) || Canvas.isBracket(code.at(open))) {
            return regexes.paint(start, open, close);
        }
        int end = code.afterPartner(close - 1, true);
        if (end == Canvas.NONE || transliterates) {
            return end == Canvas.NONE ? end : lexer.term(start, end, Token.REGEX);
        }
        regexes.paint(start, open, close);
        code.paint(close, end - 1, Token.STRING);
        interpolate(close, end - 1);
        return lexer.term(end - 1, end, Token.REGEX);
    }
}
