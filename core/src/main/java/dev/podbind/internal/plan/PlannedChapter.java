package dev.podbind.internal.plan;

import dev.podbind.internal.read.ParsedFile;
import dev.podbind.layout.Matter;

/**
 * A document's place in the book that a folder makes.
 *
 * @param part the title of the part that it is in, or empty
 */
record PlannedChapter(ParsedFile document, String part, Matter matter) {
    PlannedChapter(ParsedFile document, String part) {
        this(document, part, Matter.BODY);
    }
}
