package dev.podbind.internal.passes;

import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Builds tables of contents. */
final class Outline {
    private Outline() {}

    /** Returns the chapter's lines of one table, nested by their levels. */
    static List<Contents.Entry> of(Anchors chapter, String table, Set<Integer> levels, TextLowering text) {
        Deque<Anchors.Listed> lines = new ArrayDeque<>();
        for (Anchors.Listed listed : chapter.listed()) {
            if (listed.listing().tables().contains(table)
                    && (levels.isEmpty() || levels.contains(listed.listing().level()))) {
                lines.add(listed);
            }
        }
        return below(Integer.MIN_VALUE, lines, text);
    }

    private static List<Contents.Entry> below(int level, Deque<Anchors.Listed> lines, TextLowering text) {
        List<Contents.Entry> entries = new ArrayList<>();
        while (!lines.isEmpty() && lines.element().listing().level() > level) {
            Anchors.Listed line = lines.remove();
            List<Inline> label = text.label(line.listing().text());
            entries.add(new Contents.Entry(
                    Contents.Kind.SECTION,
                    line.id(),
                    "",
                    label,
                    below(line.listing().level(), lines, text)));
        }
        return entries;
    }

    /** Returns the chapters' entries with those of a part beneath it. */
    static List<Contents.Entry> inParts(List<Chapter> chapters, List<Contents.Entry> entries) {
        List<Contents.Entry> top = new ArrayList<>();
        for (int first = 0, end; first < chapters.size(); first = end) {
            end = first + 1;
            while (end < chapters.size() && chapters.get(end).part() == null) {
                end++;
            }
            Chapter.Part part = chapters.get(first).part();
            if (part == null) {
                top.addAll(entries.subList(first, end));
            } else {
                top.add(new Contents.Entry(
                        Contents.Kind.PART, part.id(), part.number(), part.title(), entries.subList(first, end)));
            }
        }
        return top;
    }

    /** Keeps so many levels. Parts do not count as one. */
    static List<Contents.Entry> cut(List<Contents.Entry> entries, int depth) {
        if (depth == 0) {
            return List.of();
        }
        return entries.stream()
                .map(entry -> new Contents.Entry(
                        entry.kind(),
                        entry.id(),
                        entry.number(),
                        entry.text(),
                        cut(entry.children(), entry.kind() == Contents.Kind.PART ? depth : depth - 1)))
                .toList();
    }

    static String roman(int number) {
        int[] values = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
        String[] letters = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};
        StringBuilder roman = new StringBuilder();
        for (int i = 0, left = number; i < values.length; i++) {
            roman.append(letters[i].repeat(left / values[i]));
            left %= values[i];
        }
        return roman.toString();
    }
}
