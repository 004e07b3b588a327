package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;
import java.util.Set;

/** Highlights the source of Pod and RakuDoc: directives, their options, and the delimiters of formatting codes. */
final class PodLexer {
    private static final Set<String> PERL_COMMANDS =
            Canvas.words("pod head1 head2 head3 head4 head5 head6 over item back begin end for encoding cut");
    private static final Set<String> WITH_OPTIONS = Canvas.words("begin end for config place");

    private PodLexer() {}

    static boolean isPerlCommand(String word) {
        return PERL_COMMANDS.contains(word);
    }

    static void paint(Canvas code) {
        boolean options = false;
        boolean comment = false;
        for (int start = 0; start < code.length(); start = code.lineEnd(start) + 1) {
            int at = code.afterBlanks(start);
            int end = code.lineEnd(start);
            boolean directive = code.at(at) == '=' && code.isLetter(at + 1);
            String name = directive ? code.text.substring(at + 1, RakuLexer.nameEnd(code, at + 1)) : "";
            options = directive ? WITH_OPTIONS.contains(name) : options && code.at(at) == '=' && code.isSpace(at + 1);
            comment = directive ? name.equals("comment") : comment && at < end;
            if (comment || (code.at(at) == '#' && code.isAnyOf(at + 1, "|="))) {
                code.paint(at, end, Token.COMMENT);
            } else if (options) {
                options(code, code.paint(at, at + 1 + name.length(), Token.KEYWORD), end);
            } else {
                codes(code, directive ? code.paint(at, at + 1 + name.length(), Token.KEYWORD) : at, end);
            }
        }
    }

    private static void options(Canvas code, int from, int to) {
        int at = code.afterBlanks(from);
        if (code.isLetter(at) && code.at(RakuLexer.nameEnd(code, at)) != ':') {
            at = code.paint(at, RakuLexer.nameEnd(code, at), Token.TYPE);
        }
        while (at < to) {
            if (code.at(at) == ':' && code.isSpace(at - 1)) {
                at = code.paint(at, RakuLexer.nameEnd(code, code.at(at + 1) == '!' ? at + 2 : at + 1), Token.VARIABLE);
                int close = Canvas.isBracket(code.at(at)) ? code.afterRepeatedPartner(at, false) : Canvas.NONE;
                at = close == Canvas.NONE || close > to ? at : code.paint(at, close, Token.STRING);
            } else {
                at++;
            }
        }
    }

    private static void codes(Canvas code, int from, int to) {
        for (int at = from; at < to; at++) {
            if (Character.isUpperCase(code.at(at)) && code.isAnyOf(at + 1, "<«")) {
                int close = code.afterRepeatedPartner(at + 1, false);
                int count = 1;
                while (code.at(at + 1 + count) == code.at(at + 1)) {
                    count++;
                }
                if (close != Canvas.NONE) {
                    code.paint(at, at + 1 + count, Token.FUNCTION);
                    code.paint(close - count, close, Token.FUNCTION);
                }
            }
        }
    }
}
