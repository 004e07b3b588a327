package dev.podbind.internal.stages.fit;

import dev.podbind.backend.Medium;
import dev.podbind.layout.Chapter;
import dev.podbind.layout.Inline;
import java.util.ArrayList;
import java.util.List;

/** Numbers notes through the whole book. Where chapters run on, one page could otherwise have two notes 1. */
final class RunningNotes extends LayoutRewriter {
    private int before;
    private int last;

    RunningNotes(Medium medium) {
        super(medium);
    }

    @Override
    void enter(Chapter chapter) {
        before = last;
    }

    @Override
    List<Inline> text(List<Inline> text, int columns) {
        List<Inline> numbered = new ArrayList<>(text);
        for (int i = 0; i < text.size(); i++) {
            if (text.get(i) instanceof Inline.Note note) {
                numbered.set(i, new Inline.Note(note.id(), before + note.number(), note.content()));
                last = Math.max(last, before + note.number());
            }
        }
        return numbered;
    }
}
