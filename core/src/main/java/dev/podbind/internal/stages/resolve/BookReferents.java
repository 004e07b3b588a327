package dev.podbind.internal.stages.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds an id, the alias of a number or a defined term in the chapters of a whole book. */
final class BookReferents {
    /** A thing, and the chapter that has it. */
    record Found(IdentifiedChapter chapter, Referents.Referent referent) {}

    private final Map<Referents.By, Map<String, List<Found>>> named = new EnumMap<>(Referents.By.class);

    BookReferents(List<IdentifiedChapter> chapters) {
        for (Referents.By by : Referents.By.values()) {
            Map<String, List<Found>> all = new HashMap<>();
            for (IdentifiedChapter chapter : chapters) {
                chapter.referents()
                        .all(by)
                        .forEach((name, referent) -> all.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(new Found(chapter, referent)));
            }
            named.put(by, all);
        }
    }

    /** Returns each chapter's thing of this name, in reading order. */
    List<Found> find(Referents.By by, String name) {
        return named.getOrDefault(by, Map.of()).getOrDefault(Referents.key(by, name), List.of());
    }
}
