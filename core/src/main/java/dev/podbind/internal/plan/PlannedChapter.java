package dev.podbind.internal.plan;

import dev.podbind.layout.Matter;
import java.nio.file.Path;

/**
 * A document's place in the book that a folder makes.
 *
 * @param part the title of the part that it is in, or empty
 */
record PlannedChapter(Path file, String part, Matter matter) {
    PlannedChapter(Path file, String part) {
        this(file, part, Matter.BODY);
    }
}
