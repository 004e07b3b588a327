package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;

/** Highlights Raku's regexes, in which strings, comments, character classes and code can hide the delimiter. */
final class RakuRegexes {
    private final RakuLexer lexer;
    private final Canvas code;

    RakuRegexes(RakuLexer lexer) {
        this.lexer = lexer;
        code = lexer.code;
    }

    /** Returns the place after the delimiter that closes the regex, or {@link Canvas#NONE}. */
    int end(int open) {
        char opener = code.at(open);
        char closer = Canvas.closerOf(opener);
        int depth = 1;
        int at = open + 1;
        while (code.reaches(at)) {
            if (code.at(at) == closer && --depth == 0) {
                return at + 1;
            }
            int next = code.at(at) == closer ? at + 1 : partEnd(at);
            depth += code.at(at) == opener && next == at + 1 ? 1 : 0;
            at = next;
        }
        // Perhaps it is a regex of Perl 5, or a faulty one that is shown as a warning.
        int end = code.afterPartner(open, true);
        return end == Canvas.NONE || code.spansLines(open, end) ? Canvas.NONE : end;
    }

    /** Returns the end of the part of a regex that starts here. */
    private int partEnd(int at) {
        int end = switch (code.at(at)) {
            case '\\' -> at + 2;
            case '#' -> code.isSpace(at - 1) ? commentEnd(at) : Canvas.NONE;
            case '\'', '"', '｢', '‘', '“' -> within(at, code.afterPartner(at, code.at(at) != '｢'));
            case '{' -> code.afterPartner(at, true);
            case '[' -> startsClass(at) ? classEnd(at) : Canvas.NONE;
            default -> Canvas.NONE;
        };
        return end == Canvas.NONE ? at + 1 : end;
    }

    private int commentEnd(int at) {
        if (code.at(at + 1) == '`' && Canvas.isBracket(code.at(at + 2))) {
            return code.afterRepeatedPartner(at + 2, false);
        }
        int end = at;
        while (code.at(end) != '\n' && code.reaches(end)) {
            end++;
        }
        return Math.max(end, at + 1);
    }

    private int within(int open, int end) {
        return end == Canvas.NONE || code.spansLines(open, end) ? Canvas.NONE : end;
    }

    private boolean startsClass(int bracket) {
        int before = code.at(bracket - 1) == ' ' && code.isAnyOf(bracket - 2, "+-") ? bracket - 2 : bracket - 1;
        return code.at(before) == '<' || (code.isAnyOf(before, "+-?!") && code.isAnyOf(before - 1, "<] ?!"));
    }

    private int classEnd(int open) {
        for (int at = open + 1; code.at(at) != '\n' && code.reaches(at); at++) {
            if (code.at(at) == ']') {
                return at + 1;
            }
            at += code.at(at) == '\\' ? 1 : 0;
        }
        return Canvas.NONE;
    }

    int paint(int start, int open, int end) {
        lexer.term(start, end, Token.REGEX);
        int at = open + 1;
        while (at < end - 1) {
            int next = Math.min(partEnd(at), end - 1);
            if (code.isAnyOf(at, "$@") && (code.isWordPart(at + 1) || code.isAnyOf(at + 1, "<*"))) {
                next = Math.min(lexer.variableEnd(at), end - 1);
                code.paint(at, next, next > at + 1 ? Token.VARIABLE : Token.REGEX);
            } else if (next > at + 1 && code.at(at) == '{') {
                lexer.embedded(at, next);
            } else if (next > at + 1 && !code.isAnyOf(at, "\\[")) {
                code.paint(at, next, code.at(at) == '#' ? Token.COMMENT : Token.STRING);
            }
            at = next;
        }
        return end;
    }
}
