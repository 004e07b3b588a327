package dev.podbind.internal.stages.lower;

import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import java.util.List;

/**
 * A chapter of the layout model, with its lines for the contents.
 *
 * @param label its title, without notes or marks
 */
public record LoweredChapter(Chapter chapter, List<Inline> label, List<Contents.Entry> sections) {
    public LoweredChapter {
        label = List.copyOf(label);
        sections = List.copyOf(sections);
    }
}
