package dev.podbind.man;

import dev.podbind.backend.Medium;
import dev.podbind.backend.Repertoire;
import dev.podbind.layout.Block;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Publication;
import java.util.Set;

/** A document as text for a terminal, measured as a man page is. */
public final class TerminalPage {
    /** How far text stands in from the headings. */
    static final int MARGIN = 4;

    private TerminalPage() {}

    /** Returns the medium to lay a document out for. Code is highlighted only where that will show. */
    public static Medium medium(int columns, boolean coloured) {
        Medium medium =
                new Medium(columns - MARGIN, 0, Set.of(Medium.Trait.MANUAL_PAGES), Set.of("text"), Repertoire.ANY);
        return coloured ? medium.with(Medium.Trait.HIGHLIGHTS_CODE) : medium;
    }

    /** Returns the lines for a publication of one chapter. */
    public static String write(Publication publication, int columns, boolean styled, boolean coloured) {
        Screen screen = new Screen(styled, coloured);
        TerminalText runs = new TerminalText();
        TerminalBlocks blocks = new TerminalBlocks(screen, runs, columns);
        Chapter chapter = publication.chapters().get(0);
        if (chapter.titled() && !NameSection.isIn(chapter.blocks())) {
            blocks.heading(new Block.Heading(chapter.id(), 1, 1, chapter.title()));
            blocks.paragraph(new Block.Paragraph(chapter.subtitle()));
        }
        blocks.write(chapter.blocks());
        blocks.write(GeneratedBlocks.notes(runs.notes(), publication.labels().notes(), chapter.blocks()));
        return screen.toString();
    }
}
