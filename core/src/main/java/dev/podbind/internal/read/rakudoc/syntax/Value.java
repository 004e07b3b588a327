package dev.podbind.internal.read.rakudoc.syntax;

import java.util.List;

/**
 * The value of an option.
 *
 * @param text the value as one string; empty for a bare flag
 * @param items the value as a list
 * @param truth what Raku would make of it in a condition
 */
public record Value(String text, List<String> items, boolean truth) {
    static final Value TRUE = new Value("", List.of(), true);
    static final Value FALSE = new Value("", List.of(), false);

    static Value string(String text) {
        return new Value(text, List.of(text), !text.isEmpty());
    }

    public static Value words(String text) {
        String stripped = text.strip();
        return stripped.isEmpty() ? FALSE : new Value(stripped, List.of(stripped.split("\\s+", -1)), true);
    }

    static Value list(List<Value> values) {
        if (values.size() == 1) {
            return values.get(0);
        }
        List<String> items = values.stream().map(Value::text).toList();
        return new Value(String.join(" ", items), items, !items.isEmpty());
    }
}
