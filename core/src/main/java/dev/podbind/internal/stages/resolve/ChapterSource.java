package dev.podbind.internal.stages.resolve;

import dev.podbind.internal.document.Document;
import dev.podbind.internal.read.source.Resources;
import dev.podbind.layout.ManualPage;
import dev.podbind.layout.Matter;

/**
 * A parsed document, and its place in the book.
 *
 * @param file its name in diagnostics
 * @param part the title of the part that starts with it, or empty
 */
public record ChapterSource(
        Document document, String file, ManualPage page, Resources resources, String part, Matter matter) {
    public ChapterSource(Document document, String file, ManualPage page, Resources resources, String part) {
        this(document, file, page, resources, part, Matter.BODY);
    }

    public ChapterSource withDocument(Document other) {
        return new ChapterSource(other, file, page, resources, part, matter);
    }
}
