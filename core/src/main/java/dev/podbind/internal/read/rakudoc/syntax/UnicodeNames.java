package dev.podbind.internal.read.rakudoc.syntax;

import com.ibm.icu.lang.UCharacter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Unicode's names of characters. ICU's data loads when this class is first used. */
final class UnicodeNames {
    // ICU reads through all names for each search. After this many, a table of them has paid for itself.
    private static final int SEARCHES = 200;
    private static final Map<String, Integer> SEARCHED = new ConcurrentHashMap<>();

    private UnicodeNames() {}

    /** Returns the character with this name in capitals, or null. */
    static @Nullable String find(String name) {
        int code = SEARCHED.size() < SEARCHES
                ? SEARCHED.computeIfAbsent(name, UnicodeNames::search)
                : Table.CODES.getOrDefault(name, -1);
        return CharacterNames.numbered(code);
    }

    private static int search(String name) {
        int code = UCharacter.getCharFromName(name);
        return code >= 0 ? code : UCharacter.getCharFromNameAlias(name);
    }

    private static final class Table {
        static final Map<String, Integer> CODES = new HashMap<>();

        static {
            for (int code = 0; code <= Character.MAX_CODE_POINT; code++) {
                String name = UCharacter.isDefined(code) ? UCharacter.getName(code) : null;
                if (name != null) {
                    CODES.put(name, code);
                    CODES.put(Objects.requireNonNullElse(UCharacter.getNameAlias(code), name), code);
                }
            }
        }
    }
}
