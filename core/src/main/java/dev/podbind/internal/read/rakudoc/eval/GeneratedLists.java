package dev.podbind.internal.read.rakudoc.eval;

import dev.podbind.Position;
import dev.podbind.internal.Limits;
import dev.podbind.internal.document.Element;
import dev.podbind.internal.document.Listing;
import dev.podbind.internal.read.rakudoc.syntax.BlockType;
import dev.podbind.internal.read.rakudoc.syntax.Numbers;
import dev.podbind.internal.read.source.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads what follows {@code toc:} and {@code index:}. */
final class GeneratedLists {
    private static final Pattern LEVELS = Pattern.compile("\\*|(\\d{1,9})(?:\\.\\.(\\d{1,9}|\\*))?");

    private GeneratedLists() {}

    /** Reads {@code *}, {@code 1..2}, {@code Diagrams,1} and the like, or S26's list of block types. */
    static List<Element> contents(String specification, DocumentMetadata metadata, Position position)
            throws Resources.Unavailable {
        if (specification.isEmpty() || specification.startsWith(",") || specification.endsWith(",")) {
            throw new Resources.Unavailable("expected a name, levels or both, as in toc:table,1..2");
        }
        Map<String, Set<Integer>> tables = new LinkedHashMap<>();
        String table = Listing.MAIN;
        for (String word : specification.split("[\\s,]+", -1)) {
            Matcher range = LEVELS.matcher(word);
            Set<Integer> levels = Set.of();
            if (range.matches()) {
                levels = levels(range);
            } else if (BlockType.of(word).isBuiltIn()) {
                table = BlockType.of(word).base();
                levels = table.equals(word) ? levels : Set.of(BlockType.of(word).level());
            } else {
                table = word.equals("listing") ? "code" : word;
            }
            tables.computeIfAbsent(table, unused -> new HashSet<>()).addAll(levels);
        }
        if (tables.containsKey(Listing.MAIN)) {
            metadata.placed("auto-toc");
        }
        List<Element> placed = new ArrayList<>();
        tables.forEach((name, levels) -> placed.add(new Element.PlacedContents(name, levels, position)));
        return placed;
    }

    static List<Element> index(String specification, DocumentMetadata metadata) {
        metadata.placed("auto-index");
        Matcher range = LEVELS.matcher(specification);
        Set<Integer> levels = range.matches() ? levels(range) : Set.of();
        return List.of(
                new Element.PlacedIndex(levels.isEmpty() ? Limits.LEVEL.most() : Math.max(1, Collections.max(levels))));
    }

    /** Returns no levels for all. */
    private static Set<Integer> levels(Matcher range) {
        if (range.group(1) == null) {
            return Set.of();
        }
        int from = Integer.parseInt(range.group(1));
        int to = range.group(2) == null ? from : Numbers.integer(range.group(2), Limits.LEVEL.most());
        return IntStream.rangeClosed(from, Math.max(from, Math.min(to, Limits.LEVEL.most())))
                .boxed()
                .collect(Collectors.toSet());
    }
}
