package dev.podbind.pdf.text;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of a paragraph's text in one style, or the one character of an inset.
 *
 * @param tag where it belongs in the PDF's structure; null if it is an artifact, or the PDF has no tags
 * @param unlessOnPageOf the id of a target, if the text says on which page that is and is left out on that page
 */
record Span(
        int start,
        int end,
        RunStyle style,
        @Nullable Link link,
        @Nullable Object tag,
        @Nullable String unlessOnPageOf,
        @Nullable Inset inset) {

    Span endingAt(int other) {
        return new Span(start, other, style, link, tag, unlessOnPageOf, inset);
    }
}
