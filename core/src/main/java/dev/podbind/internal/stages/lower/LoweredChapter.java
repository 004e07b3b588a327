package dev.podbind.internal.stages.lower;

import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Contents;
import dev.podbind.layout.Inline;
import java.util.List;
import java.util.Map;

/**
 * A chapter of the layout model, with its lines for the contents.
 *
 * @param label its title, without notes or marks
 * @param captions its lines for the lists of figures, tables and listings
 */
public record LoweredChapter(
        Chapter chapter,
        List<Inline> label,
        List<Contents.Entry> sections,
        Map<Block.Figure.Kind, List<Contents.Entry>> captions) {
    public LoweredChapter {
        label = List.copyOf(label);
        sections = List.copyOf(sections);
    }
}
