package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.internal.read.source.Entities;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds characters by number or by name. */
public final class CharacterNames {
    private static final int LONGEST_NAME = 100;

    private CharacterNames() {}

    /** Returns the characters of a list parted by commas or semicolons, or null if one is unknown. */
    public static @Nullable String sequence(String list) {
        StringBuilder characters = new StringBuilder();
        for (String name : list.split("[,;]", -1)) {
            String found = name.isBlank() ? "" : named(name.strip());
            if (found == null) {
                return null;
            }
            characters.append(found);
        }
        return characters.isEmpty() ? null : characters.toString();
    }

    /** Returns the character with this number, or null if there is none. */
    static @Nullable String numbered(int code) {
        boolean valid = code > 0 && code <= Character.MAX_CODE_POINT && Character.getType(code) != Character.SURROGATE;
        return valid ? Character.toString(code) : null;
    }

    private static @Nullable String named(String name) {
        if (Character.isDigit(name.charAt(0))) {
            return numbered(Numbers.integer(name, -1));
        }
        String entity = Entities.named(name);
        return entity != null ? entity : unicode(name.replaceAll("\\s+", " ").toUpperCase(Locale.ROOT));
    }

    private static @Nullable String unicode(String name) {
        // ICU knows neither Unicode's abbreviations nor its names for control characters.
        return switch (name) {
            case "NL", "LF", "EOL", "NEL", "LINE FEED", "NEW LINE", "NEXT LINE" -> "\n";
            case "TAB", "HT", "CHARACTER TABULATION" -> "\t";
            case "SP" -> " ";
            case "NBSP" -> "\u00a0";
            case "NNBSP" -> "\u202f";
            case "SHY" -> "\u00ad";
            case "ZWSP" -> "\u200b";
            case "ZWNJ" -> "\u200c";
            case "ZWJ" -> "\u200d";
            case "WJ" -> "\u2060";
            case "VS15" -> "\ufe0e";
            case "VS16" -> "\ufe0f";
            default -> name.length() > LONGEST_NAME ? null : UnicodeNames.find(name);
        };
    }
}
