package dev.podbind.internal.read.rakudoc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The options of a block or a directive. An entry of a hash is under its path, as in {@code config.caption}.
 *
 * @param layers the first that has a name gives its value
 */
public record Options(List<Map<String, Value>> layers) {
    public static final Options NONE = new Options(List.of());

    /** Returns these options, with {@code defaults} for those that they lack. */
    public Options over(Options defaults) {
        if (defaults.layers.isEmpty() || layers.isEmpty()) {
            return layers.isEmpty() ? defaults : this;
        }
        List<Map<String, Value>> both = new ArrayList<>(layers);
        both.addAll(defaults.layers);
        return new Options(both);
    }

    public @Nullable Value get(String name) {
        for (Map<String, Value> layer : layers) {
            Value value = layer.get(name);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    public boolean has(String name) {
        return get(name) != null;
    }

    public boolean flag(String name, boolean otherwise) {
        Value value = get(name);
        return value == null ? otherwise : value.truth();
    }

    public String text(String name) {
        Value value = get(name);
        return value == null ? "" : value.text();
    }

    public List<String> items(String name) {
        Value value = get(name);
        return value == null ? List.of() : value.items();
    }

    public int integer(String name, int otherwise) {
        return Numbers.integer(text(name), otherwise);
    }

    /** Returns about how many characters the options hold. */
    public long size() {
        long size = 0;
        for (Map<String, Value> layer : layers) {
            for (Value value : layer.values()) {
                size += value.text().length() + 1;
            }
        }
        return size;
    }

    /** Returns every option, sorted by name. */
    public Map<String, Value> all() {
        Map<String, Value> all = new TreeMap<>();
        layers.forEach(layer -> layer.forEach(all::putIfAbsent));
        return all;
    }
}
