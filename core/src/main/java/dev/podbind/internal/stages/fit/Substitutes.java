package dev.podbind.internal.stages.fit;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.Transliterator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What may stand in for a cluster that a medium cannot show, closest first. */
final class Substitutes {
    /** Pairs of a character and its stand-ins, for those that ICU has none for, or a poor one. */
    private static final String TABLE = """
            ｢ ⌜ ⌈ [
            ｣ ⌟ ⌋ ]
            「 ⌜ ⌈ [
            」 ⌟ ⌋ ]
            ␤ ↵ [NL]
            ␉ ⇥ [HT]
            ␊ [LF]
            ␍ [CR]
            ␀ [NUL]
            ␣ _
            • *
            ◦ o
            ‣ >
            · .
            — --
            → ->
            ← <-
            ↔ <->
            ⇒ =>
            ⇐ <=
            ⇔ <=>
            ≤ <=
            ≥ >=
            ≠ !=
            ≡ ==
            ≈ ~
            × x
            ÷ /
            ∞ Inf
            € EUR
            £ GBP
            ¥ JPY
            ° deg
            ✔ ✓
            ✘ ✗
            ☐ □ [_]
            ☑ [✓] [v]
            ☒ [x]
            ☺ :-)
            ☹ :-(
            〈 ⟨ <
            〉 ⟩ >
            《 ⟪ <<
            》 ⟫ >>
            ⟨ <
            ⟩ >
            ─ -
            ━ -
            ═ =
            │ |
            ┃ |
            ║ |
            ┆ |
            ┊ |
            ┌ +
            ┐ +
            └ +
            ┘ +
            ├ +
            ┤ +
            ┬ +
            ┴ +
            ┼ +
            """;

    private static final Map<String, List<String>> LISTED = listed();

    private Substitutes() {}

    /** Loaded only when the table and the compatibility form have both failed: it takes a while. */
    private static final class Latin {
        static final Transliterator TO_ASCII = Transliterator.getInstance("Latin-ASCII");
        static final Transliterator FROM_ALPHABETS = Transliterator.getInstance("Greek-Latin; Cyrillic-Latin");
    }

    /** Returns the closest stand-in that {@code shown} accepts, or null. */
    static @Nullable String find(String cluster, Predicate<String> shown) {
        String bare = withoutInvisible(cluster);
        if (bare.isEmpty() || shown.test(bare)) {
            return bare;
        }
        for (String listed : LISTED.getOrDefault(bare, List.of())) {
            if (shown.test(listed)) {
                return listed;
            }
        }
        String compatible = compatibilityForm(bare);
        if (shown.test(compatible)) {
            return compatible;
        }
        // Only alphabets: one Han or Arabic character, spelt out alone, would mislead more than its number does.
        synchronized (Latin.TO_ASCII) {
            String latin = Latin.FROM_ALPHABETS.transliterate(compatible);
            String ascii = Latin.TO_ASCII.transliterate(latin);
            return latin.isEmpty()
                    ? null
                    : shown.test(latin) ? latin : !ascii.isEmpty() && shown.test(ascii) ? ascii : null;
        }
    }

    /** The plain form of a raised or lowered character gets a sign, or x² would read as x2. */
    private static String compatibilityForm(String cluster) {
        String form = Normalizer2.getNFKCInstance().normalize(cluster).replace('\u2044', '/');
        String name = Objects.toString(Character.getName(cluster.codePointAt(0)), "");
        if (form.equals(cluster)) {
            return form;
        }
        return name.contains("SUPERSCRIPT") ? "^" + form : name.contains("SUBSCRIPT") ? "_" + form : form;
    }

    /** Drops joiners, direction marks and variation selectors, which have no shape of their own. */
    private static String withoutInvisible(String cluster) {
        StringBuilder visible = new StringBuilder();
        cluster.codePoints()
                .filter(c ->
                        !(c >= 0x200b && c <= 0x200f) && c != 0x2060 && c != 0xfeff && !(c >= 0xfe00 && c <= 0xfe0f))
                .forEach(visible::appendCodePoint);
        return visible.toString();
    }

    private static Map<String, List<String>> listed() {
        Map<String, List<String>> listed = new HashMap<>();
        TABLE.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .forEach(row -> listed.put(row.get(0), row.subList(1, row.size())));
        return listed;
    }
}
