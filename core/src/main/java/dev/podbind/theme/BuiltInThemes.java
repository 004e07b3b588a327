package dev.podbind.theme;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The themes that come with podbind. They keep to a corner of TOML, one value on each line, which is read here: starting
 * the TOML library would add a quarter to a short run. A test holds that both read the same.
 */
public final class BuiltInThemes {
    public static final String DEFAULT = "manual";
    public static final List<String> NAMES = List.of(DEFAULT, "book", "reference");

    private BuiltInThemes() {}

    /** Returns the file of a theme that is among {@link #NAMES}. */
    public static String text(String name) {
        try (InputStream in = Objects.requireNonNull(BuiltInThemes.class.getResourceAsStream(name + ".toml"), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns the values by their dotted keys. */
    static Map<String, Object> read(String name) {
        Map<String, Object> values = new LinkedHashMap<>();
        String table = "";
        for (String line : text(name).split("\n", -1)) {
            if (line.startsWith("[")) {
                table = line.substring(1, line.length() - 1) + ".";
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                pair(table, line, values);
            }
        }
        return values;
    }

    private static void pair(String table, String pair, Map<String, Object> values) {
        int equals = pair.indexOf('=');
        String key = table + pair.substring(0, equals).strip();
        String value = pair.substring(equals + 1).strip();
        if (value.startsWith("{")) {
            for (String inner : items(value)) {
                pair(key + ".", inner, values);
            }
        } else {
            values.put(key, value(value));
        }
    }

    private static Object value(String text) {
        if (text.startsWith("[")) {
            List<Object> values = new ArrayList<>();
            for (String item : items(text)) {
                values.add(value(item.strip()));
            }
            return values;
        } else if (text.startsWith("\"")) {
            return text.substring(1, text.length() - 1);
        }
        return Character.isDigit(text.charAt(0)) ? Double.valueOf(text) : Boolean.valueOf(text);
    }

    private static String[] items(String bracketed) {
        return bracketed.substring(1, bracketed.length() - 1).split(",", -1);
    }
}
