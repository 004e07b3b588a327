package dev.podbind.internal.content.math;

import dev.podbind.internal.content.math.Term.Symbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The list of symbols, read from {@code symbols.txt}. */
final class Symbols {
    private static final Map<String, Symbol> BY_NAME = new LinkedHashMap<>();

    static {
        for (char c = 'a'; c <= 'z'; c++) {
            add(String.valueOf(c), String.valueOf(c), Role.LETTER);
            add(String.valueOf(Character.toUpperCase(c)), String.valueOf(Character.toUpperCase(c)), Role.LETTER);
        }
        for (char c = '0'; c <= '9'; c++) {
            add(String.valueOf(c), String.valueOf(c), Role.NUMBER);
        }
        add("\\ ", "0.333em", Role.SPACE);
        try (InputStream in = Objects.requireNonNull(Symbols.class.getResourceAsStream("symbols.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> addAll(line.split(" ", -1)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Symbols() {}

    private static void addAll(String[] words) {
        for (int i = 1; i < words.length; i += 2) {
            if (words[0].equals("ALIAS")) {
                BY_NAME.put(words[i], of(words[i + 1]));
            } else {
                add(words[i], words[i + 1], Role.valueOf(words[0]));
            }
        }
    }

    private static void add(String tex, String glyph, Role role) {
        Symbol symbol = new Symbol(tex, glyph, role);
        BY_NAME.put(tex, symbol);
        if (glyph.length() == 1 && glyph.charAt(0) > '~') {
            BY_NAME.putIfAbsent(glyph, symbol);
        }
    }

    /** Finds a symbol by its command or its character. */
    static Optional<Symbol> find(String token) {
        return Optional.ofNullable(BY_NAME.get(token));
    }

    /** Returns a symbol that is known to be listed. */
    static Symbol of(String token) {
        return find(token).orElseThrow();
    }

    static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }
}
