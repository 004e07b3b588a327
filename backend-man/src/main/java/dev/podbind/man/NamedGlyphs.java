package dev.podbind.man;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The characters for which groff and mandoc share a name of two letters, and which groff can typeset. */
final class NamedGlyphs {
    private static final Map<Integer, String> NAMES = load();

    private NamedGlyphs() {}

    static @Nullable String nameOf(int character) {
        return NAMES.get(character);
    }

    static Map<Integer, String> all() {
        return NAMES;
    }

    private static Map<Integer, String> load() {
        try (InputStream table = Objects.requireNonNull(NamedGlyphs.class.getResourceAsStream("glyphs.txt"))) {
            Map<Integer, String> names = new HashMap<>();
            String text = new String(table.readAllBytes(), StandardCharsets.UTF_8);
            for (int start = 0; start < text.length(); start = text.indexOf('\n', start) + 1) {
                if (text.charAt(start) != '#') {
                    names.put(text.codePointAt(start), text.substring(start + 2, start + 4));
                }
            }
            return Collections.unmodifiableMap(names);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
