package dev.podbind.internal.passes;

import dev.podbind.internal.document.Document;
import dev.podbind.internal.source.Resources;
import dev.podbind.layout.ManualPage;

/**
 * A document on its way to being a chapter.
 *
 * @param source the name of its file in diagnostics
 * @param part the title of the part that starts with it, or empty
 */
public record Draft(Document document, String source, ManualPage page, Resources resources, String part) {}
