package dev.podbind.internal.read.rakudoc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Reads Raku's pairs and literals as data. Nothing is evaluated. */
final class ValueReader {
    enum Outcome {
        READ,
        NOT_AN_OPTION,
        NOT_CONSTANT,
        UNKNOWN_CHARACTER,
        UNCLOSED
    }

    private static final String OPENERS = "([{<«'\"｢‘“";
    private static final String CLOSERS = ")]}>»'\"｣’”";
    private static final String LIST_OPENERS = "([{";
    private static final int DEEPEST = 20;
    private static final int LONGEST_PATH = 500;

    private final StringBuilder text;
    private final BooleanSupplier joinNextLine;
    private final Map<String, Value> values;
    private int at;
    private int depth;
    private Outcome outcome = Outcome.READ;

    ValueReader(StringBuilder text, BooleanSupplier joinNextLine, Map<String, Value> values) {
        this.text = text;
        this.joinNextLine = joinNextLine;
        this.values = values;
    }

    int offset() {
        return at;
    }

    /** Moves to the next option, and tells whether there is one before the end of the line or a comment. */
    boolean skipSeparators() {
        while (Line.isSpace(peek()) || peek() == ',') {
            at++;
        }
        return at < text.length() && peek() != '#';
    }

    Outcome option() {
        outcome = Outcome.READ;
        return pair("") ? outcome : Outcome.NOT_AN_OPTION;
    }

    private boolean pair(String path) {
        int start = at;
        if (peek() == ':' ? colonPair(path) : arrowPair(path)) {
            return true;
        }
        at = start;
        return false;
    }

    private boolean colonPair(String path) {
        at++;
        boolean negated = peek() == '!';
        at += negated ? 1 : 0;
        int digits = at;
        while (Character.isDigit(peek())) {
            at++;
        }
        String count = text.substring(digits, at);
        String name = identifier();
        if (name.isEmpty()) {
            return false;
        }
        if ("([{<«".indexOf(peek()) >= 0) {
            store(path + name, term(path + name + "."));
        } else {
            store(path + name, !count.isEmpty() ? bare(count) : negated ? Value.FALSE : Value.TRUE);
        }
        return true;
    }

    private boolean arrowPair(String path) {
        String name = identifier();
        if (name.isEmpty() || !skipArrow()) {
            return false;
        }
        store(path + name, term(path + name + "."));
        return true;
    }

    private boolean skipArrow() {
        skipSpace();
        if (peek() != '=' || at + 1 >= text.length() || text.charAt(at + 1) != '>') {
            return false;
        }
        at += 2;
        skipSpace();
        return true;
    }

    private void store(String name, Value value) {
        if (outcome == Outcome.READ) {
            values.put(name, value);
        }
    }

    private Value term(String path) {
        char opener = peek();
        if (peek() == 'Q' && at + 1 < text.length() && "[{|/<".indexOf(text.charAt(at + 1)) >= 0) {
            at++;
            return Value.string(quoted(false));
        }
        if (LIST_OPENERS.indexOf(opener) >= 0) {
            return list(path);
        }
        return switch (opener) {
            case '<' -> angled(quoted(true));
            case '«' -> Value.words(interpolated(quoted(true)));
            case '"', '“' -> Value.string(interpolated(quoted(true)));
            case '\'', '‘' -> Value.string(Escapes.literal(quoted(true), "'"));
            case '｢' -> Value.string(quoted(false));
            default -> bare(word());
        };
    }

    private Value angled(String inside) {
        boolean doubled = inside.startsWith("<") && inside.indexOf('>') == inside.length() - 1;
        return Value.words(
                doubled ? interpolated(inside.substring(1, inside.length() - 1)) : Escapes.literal(inside, "<>"));
    }

    private String interpolated(String inside) {
        String result = Escapes.interpolated(inside);
        if (result == null) {
            fail(Outcome.UNKNOWN_CHARACTER);
        }
        return result == null ? "" : result;
    }

    private Value list(String path) {
        if (depth >= DEEPEST || path.length() > LONGEST_PATH) {
            fail(Outcome.NOT_CONSTANT);
            return Value.string(quoted(false));
        }
        char closer = closerOf(text.charAt(at++));
        List<Value> items = new ArrayList<>();
        boolean afterItem = false;
        depth++;
        while (outcome != Outcome.UNCLOSED && hasMore() && peek() != closer) {
            if (peek() == ',' || peek() == ';' || Line.isSpace(peek())) {
                afterItem &= Line.isSpace(text.charAt(at++));
            } else if (!pair(path)) {
                if (afterItem) {
                    fail(Outcome.NOT_CONSTANT);
                }
                Value item = term(path);
                if (skipArrow()) {
                    store(path + item.text(), term(path + item.text() + "."));
                } else {
                    items.add(item);
                }
                afterItem = true;
            }
        }
        depth--;
        at = Math.min(at + 1, text.length());
        return Value.list(items);
    }

    /** Reads from a delimiter to its match, and returns what is between them. */
    private String quoted(boolean escapes) {
        char opener = text.charAt(at++);
        char closer = closerOf(opener);
        int start = at;
        for (int open = 1; hasMore(); at++) {
            char c = peek();
            if (c == '\\' && escapes && at + 1 < text.length()) {
                at++;
            } else if (c == closer && --open == 0) {
                return text.substring(start, at++);
            } else if (c == opener) {
                open++;
            }
        }
        return "";
    }

    private String word() {
        int start = at;
        while (at < text.length() && !Line.isSpace(peek()) && ",;()[]{}".indexOf(peek()) < 0) {
            at++;
        }
        if (at == start && at < text.length()) {
            at++;
        }
        return text.substring(start, at);
    }

    /** Reads a number, a truth value or a version. Another bare word is taken as a string, and a variable is not. */
    private Value bare(String word) {
        double number = Numbers.parse(word);
        if (!Double.isNaN(number)) {
            return new Value(word, List.of(word), number != 0);
        }
        if (!Identifiers.startsAt(word, 0) && !word.equals("*")) {
            fail(Outcome.NOT_CONSTANT);
        }
        return switch (word) {
            case "True" -> Value.TRUE;
            case "False", "Nil" -> Value.FALSE;
            default -> Value.string(word);
        };
    }

    private String identifier() {
        int start = at;
        at = Identifiers.end(text, at);
        return text.substring(start, at);
    }

    private boolean hasMore() {
        if (at < text.length() || joinNextLine.getAsBoolean()) {
            return true;
        }
        outcome = Outcome.UNCLOSED;
        return false;
    }

    private void fail(Outcome fault) {
        if (outcome == Outcome.READ) {
            outcome = fault;
        }
    }

    private void skipSpace() {
        while (Line.isSpace(peek())) {
            at++;
        }
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private static char closerOf(char opener) {
        int index = OPENERS.indexOf(opener);
        return index < 0 ? opener : CLOSERS.charAt(index);
    }
}
