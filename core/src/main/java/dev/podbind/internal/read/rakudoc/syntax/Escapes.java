package dev.podbind.internal.read.rakudoc.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The backslash sequences of Raku's strings. */
public final class Escapes {
    private static final Pattern SEQUENCE =
            Pattern.compile("\\\\(?:([cxo])\\[([^\\]\\\\]*)]|x([0-9a-fA-F]+)|(.))", Pattern.DOTALL);

    private Escapes() {}

    /** Reads text in which a backslash escapes only itself and the characters of {@code escapable}. */
    public static String literal(String text, String escapable) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            boolean escape = text.charAt(at) == '\\'
                    && at + 1 < text.length()
                    && (text.charAt(at + 1) == '\\' || escapable.indexOf(text.charAt(at + 1)) >= 0);
            at += escape ? 1 : 0;
            result.append(text.charAt(at++));
        }
        return result.toString();
    }

    /** Reads text in double quotes, leaving variables as they are. Returns null if it names an unknown character. */
    static @Nullable String interpolated(String text) {
        StringBuilder result = new StringBuilder();
        Matcher matcher = SEQUENCE.matcher(text);
        int done = 0;
        while (matcher.find()) {
            String characters = characters(matcher);
            if (characters == null) {
                return null;
            }
            result.append(text, done, matcher.start()).append(characters);
            done = matcher.end();
        }
        return result.append(text, done, text.length()).toString();
    }

    private static @Nullable String characters(Matcher sequence) {
        String kind = sequence.group(1);
        if (kind != null) {
            String prefix = kind.equals("c") ? "" : "0" + kind;
            return CharacterNames.sequence(
                    prefix.isEmpty()
                            ? sequence.group(2)
                            : prefix + sequence.group(2).replace(" ", "").replace(",", "," + prefix));
        }
        if (sequence.group(3) != null) {
            return CharacterNames.sequence("0x" + sequence.group(3));
        }
        return switch (sequence.group(4)) {
            case "n" -> "\n";
            case "t" -> "\t";
            default -> Identifiers.startsAt(sequence.group(4), 0) ? sequence.group() : sequence.group(4);
        };
    }
}
