package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Span;
import dev.podbind.internal.document.Subject;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The things of one chapter that any chapter may refer to by name, and how a reference to each reads. */
final class Referents {
    /** The ways to name a thing. */
    enum By {
        ID,
        ALIAS,
        TERM
    }

    /**
     * A thing, as a reference shows it.
     *
     * @param text its label, else its caption or heading
     * @param number null unless the text is a label such as "Figure 2.1"
     */
    record Referent(String id, List<Span> text, boolean captioned, Subject.@Nullable Numeral number) {}

    private final Map<By, Map<String, Referent>> named = new EnumMap<>(By.class);
    private final Map<String, Referent> byId = new HashMap<>();

    /** The aliases, by the name under which the chapter's own links know their blocks. */
    private final Map<String, Referent> aliasesByPlace = new HashMap<>();

    void add(Referent referent) {
        byId.putIfAbsent(referent.id(), referent);
    }

    void name(By by, String name, Referent referent) {
        named.computeIfAbsent(by, unused -> new HashMap<>()).putIfAbsent(key(by, name), referent);
    }

    void alias(Element.NumberAlias alias, Referent referent) {
        name(By.ALIAS, alias.name(), referent);
        aliasesByPlace.put(alias.place(), referent);
    }

    Map<String, Referent> all(By by) {
        return named.getOrDefault(by, Map.of());
    }

    @Nullable
    Referent withId(String id) {
        return byId.get(id);
    }

    @Nullable
    Referent aliasAt(String place) {
        return aliasesByPlace.get(place);
    }

    static String key(By by, String name) {
        return by == By.TERM ? Span.oneLine(name).toLowerCase(Locale.ROOT) : Span.oneLine(name);
    }
}
