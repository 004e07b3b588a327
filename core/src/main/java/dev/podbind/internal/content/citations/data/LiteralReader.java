package dev.podbind.internal.content.citations.data;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Reads CSL-JSON and CSL-Raku, which differ in little but their punctuation. Nothing is evaluated, and numbers stay
 * text. A comma may end a list, as it does in the specification's examples.
 */
final class LiteralReader {
    private static final String OPENING_QUOTES = "\"'｢“‘";
    private static final String CLOSING_QUOTES = "\"'｣”’";
    private static final int HEX_DIGITS = 4;

    private final String text;
    private int at;
    private int line;

    LiteralReader(String text) {
        this.text = text;
    }

    void readInto(Works works) throws BadData {
        char opener = peek();
        char closer = opener == '[' ? ']' : opener == '(' ? ')' : '\0';
        at += closer == '\0' ? 0 : 1;
        while (peek() != closer) {
            int start = line;
            works.add(value(1), start);
            endItem(closer);
        }
        at++;
        if (peek() != '\0' && peek() != ';') {
            throw expected("the end of the data");
        }
    }

    private Object value(int depth) throws BadData {
        if (depth > Works.DEEPEST) {
            throw new BadData(line, "it is nested more than " + Works.DEEPEST + " deep");
        }
        if (peek() == '$' || peek() == '%') {
            at += at + 1 < text.length() && "[({".indexOf(text.charAt(at + 1)) >= 0 ? 1 : 0;
        }
        char c = peek();
        if (c == '{' || c == '[' || c == '(') {
            at++;
            return items(c == '{' ? '}' : c == '[' ? ']' : ')', depth);
        } else if (c == '<') {
            List<String> words = List.of(quoted('>', false).strip().split("\\s+", -1));
            return words.size() == 1 ? words.get(0) : String.join(" ", words);
        } else if (OPENING_QUOTES.indexOf(c) >= 0) {
            return quoted(CLOSING_QUOTES.charAt(OPENING_QUOTES.indexOf(c)), c == '"' || c == '“');
        }
        String word = word();
        return switch (word) {
            case "True", "False" -> word.toLowerCase(Locale.ROOT);
            case "null", "Nil", "Any" -> "";
            default -> word;
        };
    }

    /** Reads the inside of any brackets: a map if it holds pairs, else a list. */
    private Object items(char closer, int depth) throws BadData {
        Map<String, Object> pairs = new LinkedHashMap<>();
        List<Object> values = new ArrayList<>();
        while (peek() != closer) {
            if (peek() == ':') {
                colonPair(pairs, depth);
                if (peek() == ':') {
                    continue;
                }
            } else {
                Object first = value(depth + 1);
                if (peek() == ':' || text.startsWith("=>", at)) {
                    at += peek() == ':' ? 1 : 2;
                    pairs.put(first.toString(), value(depth + 1));
                } else if (closer == '}') {
                    throw expected("\":\" or \"=>\"");
                } else {
                    values.add(first);
                }
            }
            endItem(closer);
        }
        at++;
        if (closer == '}' || !pairs.isEmpty()) {
            return pairs;
        }
        return closer == ')' && values.size() == 1 ? values.get(0) : values;
    }

    private void colonPair(Map<String, Object> pairs, int depth) throws BadData {
        boolean negated = text.startsWith("!", ++at);
        at += negated ? 1 : 0;
        String name = word();
        boolean hasValue = at < text.length() && "([{<".indexOf(text.charAt(at)) >= 0;
        pairs.put(name, hasValue ? value(depth + 1) : String.valueOf(!negated));
    }

    private void endItem(char closer) throws BadData {
        if (peek() == ',' || peek() == ';') {
            at++;
        } else if (peek() != closer) {
            throw expected(closer == '\0' ? "a comma" : "a comma or \"" + closer + "\"");
        }
    }

    private String word() throws BadData {
        int start = at;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "-_.+".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        if (at == start) {
            throw expected("a constant");
        }
        return text.substring(start, at);
    }

    private String quoted(char closer, boolean interprets) throws BadData {
        int first = line;
        StringBuilder value = new StringBuilder();
        for (at++; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == closer) {
                at++;
                return value.toString();
            } else if (c == '\\' && closer != '｣' && at + 1 < text.length()) {
                char next = text.charAt(++at);
                value.append(
                        interprets
                                ? escaped(next)
                                : next == closer || next == '\\' ? String.valueOf(next) : "\\" + next);
            } else {
                value.append(c);
            }
            line += text.charAt(at) == '\n' ? 1 : 0;
        }
        throw new BadData(first, "a string has no closing quote");
    }

    private String escaped(char letter) {
        int end = at + 1 + HEX_DIGITS;
        if (letter == 'u'
                && end <= text.length()
                && text.substring(at + 1, end).chars().allMatch(HexFormat::isHexDigit)) {
            at = end - 1;
            return String.valueOf((char) HexFormat.fromHexDigits(text, end - HEX_DIGITS, end));
        }
        return "nrtbf".indexOf(letter) >= 0 ? " " : String.valueOf(letter);
    }

    /** Skips white space and comments, and returns the next character or 0. */
    private char peek() {
        boolean inComment = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            inComment = c == '#' || (inComment && c != '\n');
            if (!inComment && !Character.isWhitespace(c)) {
                return c;
            }
            line += c == '\n' ? 1 : 0;
        }
        return '\0';
    }

    private BadData expected(String what) {
        return new BadData(
                line,
                "expected " + what
                        + (at < text.length()
                                ? " before \"" + Character.toString(text.codePointAt(at)) + "\""
                                : " at its end"));
    }
}
