package dev.podbind.internal.stages.assemble;

import dev.podbind.internal.read.Readers;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Puts the chapters' outlines together. */
final class Outline {
    private Outline() {}

    /** Returns the chapters' entries with those of a part beneath it. */
    static List<Contents.Entry> inParts(List<Chapter> chapters, List<Contents.Entry> entries) {
        List<Contents.Entry> top = new ArrayList<>();
        for (int first = 0, end; first < chapters.size(); first = end) {
            end = first + 1;
            while (end < chapters.size()
                    && chapters.get(end).part() == null
                    && chapters.get(end).matter() == chapters.get(first).matter()) {
                end++;
            }
            Chapter.Part part = chapters.get(first).part();
            List<Contents.Entry> nested = inNamespaces(chapters.subList(first, end), entries.subList(first, end));
            if (part == null) {
                top.addAll(nested);
            } else {
                top.add(new Contents.Entry(Contents.Kind.PART, part.id(), part.number(), part.title(), nested));
            }
        }
        return top;
    }

    /** Puts {@code Tea::Pot} beneath {@code Tea}, after its sections, where it follows that chapter. */
    private static List<Contents.Entry> inNamespaces(List<Chapter> chapters, List<Contents.Entry> entries) {
        List<Contents.Entry> top = new ArrayList<>();
        for (int first = 0, end; first < chapters.size(); first = end) {
            end = first + 1;
            while (end < chapters.size() && isWithin(chapters.get(end), chapters.get(first))) {
                end++;
            }
            Contents.Entry entry = entries.get(first);
            List<Contents.Entry> children = new ArrayList<>(entry.children());
            children.addAll(inNamespaces(chapters.subList(first + 1, end), entries.subList(first + 1, end)));
            top.add(new Contents.Entry(entry.kind(), entry.id(), entry.number(), entry.text(), children));
        }
        return top;
    }

    private static boolean isWithin(Chapter inner, Chapter outer) {
        return inner.page().name().startsWith(outer.page().name() + "::")
                || inner.source().startsWith(Readers.stem(outer.source()) + File.separator);
    }

    /** Keeps so many levels. Parts do not count as one, and a chapter is at the first however deep its namespace. */
    static List<Contents.Entry> cut(List<Contents.Entry> entries, int depth, Set<String> requested) {
        return cut(entries, depth, depth, requested);
    }

    private static List<Contents.Entry> cut(List<Contents.Entry> entries, int depth, int left, Set<String> requested) {
        List<Contents.Entry> kept = new ArrayList<>();
        for (Contents.Entry entry : entries) {
            int own = entry.kind() == Contents.Kind.SECTION ? left : depth;
            List<Contents.Entry> children = cut(entry.children(), depth, own - 1, requested);
            if (own > 0 || requested.contains(entry.id()) || !children.isEmpty()) {
                kept.add(new Contents.Entry(entry.kind(), entry.id(), entry.number(), entry.text(), children));
            }
        }
        return kept;
    }
}
