package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.Position;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A line that starts a block or a directive.
 *
 * @param word what follows the equals sign
 * @param name the word after {@code begin}, {@code for} or {@code end}; else the same as {@code word}
 * @param rest what follows the name
 */
record Marker(String word, String name, Line rest, int indent, Position position) {
    private static final Set<String> DELIMITERS = Set.of("begin", "for", "end");
    private static final Set<String> DIRECTIVES =
            Set.of("alias", "config", "counter", "document", "place", "row", "column", "finish", "encoding");

    static @Nullable Marker of(Line line) {
        String text = line.text();
        int sign = line.skipSpace(0);
        if (!text.startsWith("=", sign)) {
            return null;
        }
        int end = Identifiers.end(text, sign + 1);
        if (end == sign + 1 || (end < text.length() && !Line.isSpace(text.charAt(end)))) {
            return null;
        }
        String word = text.substring(sign + 1, end);
        String name = word;
        if (DELIMITERS.contains(word)) {
            int start = line.skipSpace(end);
            end = Identifiers.end(text, start);
            name = text.substring(start, end);
        }
        return new Marker(word, name, line.after(end), line.indent(), line.position(sign));
    }

    /** Returns what follows the sign, if the line continues a marker's options or an alias. */
    static @Nullable Line continuation(Line line) {
        int sign = line.skipSpace(0);
        String text = line.text();
        boolean continues =
                text.startsWith("=", sign) && (sign + 1 == text.length() || Line.isSpace(text.charAt(sign + 1)));
        return continues ? line.part(sign + 1, text.length()) : null;
    }

    boolean is(String other) {
        return word.equals(other);
    }

    boolean isAbbreviated() {
        return !DELIMITERS.contains(word);
    }

    /** Returns the directive that the name stands for, with or without a mistaken {@code num}, or null. */
    @Nullable
    String directive() {
        String bare = name.startsWith("num") ? name.substring("num".length()) : name;
        return DIRECTIVES.contains(bare) ? bare : null;
    }

    BlockType type() {
        return BlockType.of(name);
    }

    boolean isStandard() {
        return !isAbbreviated() || directive() != null || type().isBuiltIn();
    }

    boolean closes(BlockType type) {
        return is("end") && type().equals(type);
    }
}
