package dev.podbind.internal.stages.resolve;

/**
 * A chapter whose places have ids, and whose links are still as the author wrote them.
 *
 * @param names what links may call its headings, items and other places
 * @param definitions the terms that it defines
 */
record IdentifiedChapter(
        ChapterSource source,
        String id,
        boolean titled,
        ChapterText text,
        Places places,
        LinkNames names,
        LinkNames definitions,
        Referents referents) {}
