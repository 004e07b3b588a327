package dev.podbind.internal.content.math;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The source of a formula as tokens: a command with its backslash, or one character. The end is the empty token. */
final class TokenReader {
    private final String source;
    private int at;

    TokenReader(String source) {
        this.source = Normalizer.normalize(source, Normalizer.Form.NFC);
    }

    /** Returns the next token that is not space or a comment. */
    String peek() {
        while (at < source.length()) {
            // After a number, the author meant a percent sign, and would not want to lose the rest of the line.
            if (source.charAt(at) == '%' && (at == 0 || !Character.isDigit(source.charAt(at - 1)))) {
                int end = source.indexOf('\n', at);
                at = end < 0 ? source.length() : end;
            } else if (isSpace(source.charAt(at))) {
                at++;
            } else {
                break;
            }
        }
        return token();
    }

    String next() {
        peek();
        return nextVerbatim();
    }

    /** Returns the next token, even if it is a space. */
    String nextVerbatim() {
        String token = token();
        at += token.length();
        return token;
    }

    boolean skip(String token) {
        boolean found = peek().equals(token);
        if (found) {
            next();
        }
        return found;
    }

    /** Skips text that follows at once, without space. */
    boolean skipAdjacent(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(at, source.length());
        boolean found = matcher.lookingAt();
        if (found) {
            at = matcher.end();
        }
        return found;
    }

    void expect(String token, String owner) throws BadFormula {
        if (!skip(token)) {
            throw new BadFormula(owner + " lacks its " + token + (peek().isEmpty() ? "" : " before " + peek()));
        }
    }

    /** Reads an argument in braces that is a name or a measure, not mathematics. */
    String word(String owner) throws BadFormula {
        expect("{", owner);
        int end = source.indexOf('}', at);
        if (end < 0) {
            throw new BadFormula(owner + " lacks its }");
        }
        String word = source.substring(at, end).replaceAll("\\s", "");
        at = end + 1;
        return word;
    }

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private String token() {
        if (at == source.length()) {
            return "";
        }
        int end = source.offsetByCodePoints(at, 1);
        if (source.charAt(at) == '\\' && end < source.length()) {
            if (isSpace(source.charAt(end))) {
                return "\\ ";
            }
            while (end < source.length() && source.charAt(end) < 0x80 && Character.isLetter(source.charAt(end))) {
                end++;
            }
            end = end == at + 1 ? source.offsetByCodePoints(end, 1) : end;
        }
        return source.substring(at, end);
    }
}
