package dev.podbind.internal.stages.resolve;

import org.jspecify.annotations.Nullable;

/**
 * A chapter with an id on each place, a target on each link that leads somewhere, and no regions left.
 *
 * @param number from 1, in reading order
 * @param label its number as the reader sees it, or empty
 * @param part the part that starts with it, if one does
 * @param titled whether the title is anything but the file's name
 */
public record ResolvedChapter(
        ChapterSource source,
        String id,
        int number,
        String label,
        @Nullable Part part,
        boolean titled,
        ChapterText text,
        Places places) {
    ResolvedChapter withText(ChapterText other) {
        return new ResolvedChapter(source, id, number, label, part, titled, other, places);
    }

    /** A group of chapters, numbered "I", "II" and so on. */
    public record Part(String id, String number, String title) {}
}
