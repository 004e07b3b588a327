package dev.podbind.pdf.fop;

import dev.podbind.pdf.fo.Hint;
import dev.podbind.pdf.pages.Galley;
import dev.podbind.pdf.pages.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.fop.layoutmgr.FlowLayoutManager;
import org.apache.fop.layoutmgr.KnuthBlockBox;
import org.apache.fop.layoutmgr.KnuthBox;
import org.apache.fop.layoutmgr.KnuthElement;
import org.apache.fop.layoutmgr.KnuthGlue;
import org.apache.fop.layoutmgr.KnuthPenalty;
import org.apache.fop.layoutmgr.LayoutContext;
import org.apache.fop.layoutmgr.LayoutManager;
import org.apache.fop.layoutmgr.LeafPosition;
import org.apache.fop.layoutmgr.ListElement;
import org.apache.fop.layoutmgr.NonLeafPosition;
import org.apache.fop.layoutmgr.PageBreaker;
import org.apache.fop.layoutmgr.Position;
import org.apache.fop.layoutmgr.SpaceResolver;
import org.jspecify.annotations.Nullable;

/** Reads FOP's boxes, glue and penalties as a {@link Galley}. The handle of a break is the index of its penalty. */
final class GalleyReader {
    /** The part of a footnote between two places where it may be cut, as indexes of its elements. */
    record NotePiece(List<KnuthElement> note, int from, int to) {}

    final Galley galley = new Galley(-1);
    final List<NotePiece> notes = new ArrayList<>();

    /** In the order of the galley's floats; null for a barrier. */
    final List<@Nullable HeldLayout> floats = new ArrayList<>();

    /** The line that heads the next page, for each break that has one. */
    final Map<Integer, HeldLayout> continuations = new HashMap<>();

    private final FlowLayoutManager flow;
    private final LayoutContext context;
    private final ParagraphFilter filter;
    private final IdentityHashMap<LayoutManager, HeldLayout> continued = new IdentityHashMap<>();
    private @Nullable LayoutManager outermost;

    GalleyReader(List<ListElement> elements, FlowLayoutManager flow, LayoutContext context, ParagraphFilter filter) {
        this.flow = flow;
        this.context = context;
        this.filter = filter;
        for (int i = 0; i < elements.size(); i++) {
            if (elements.get(i) instanceof KnuthBox box) {
                box(box);
            } else if (elements.get(i) instanceof KnuthGlue glue) {
                galley.space(glue.getWidth(), glue.getStretch(), glue.getShrink());
            } else if (elements.get(i) instanceof KnuthPenalty penalty
                    && penalty.getPosition() instanceof SpaceResolver.SpaceHandlingBreakPosition position
                    && i < elements.size() - 1) {
                mayBreak(i, penalty, position.getOriginalBreakPosition());
            }
        }
        galley.end(elements.size() - 1);
    }

    @SuppressWarnings("ReferenceEquality") // Layout managers have no equality of their own.
    private void box(KnuthBox box) {
        Position position = box.getPosition();
        LayoutManager block = position instanceof NonLeafPosition && position.getPosition() != null
                ? position.getPosition().getLM()
                : null;
        if (block != null && block != outermost) {
            outermost = block;
            if (block instanceof HeldLayout own && own.isFloat() && own.isHeld()) {
                floats.add(own);
                galley.floating(own.height(), own.gap());
                return;
            } else if ((block instanceof HeldLayout own && own.isFloat())
                    || filter.hint(block.getFObj(), Hint.BARRIER) != null) {
                floats.add(null);
                galley.barrier();
            }
        }
        while (position instanceof NonLeafPosition) {
            position = position.getPosition();
        }
        if (position instanceof LeafPosition leaf && leaf.getLM() instanceof LinesLayout lines) {
            line(lines, leaf.getLeafPos(), box.getWidth());
        } else {
            galley.box(box.getWidth(), box.getWidth() > 0);
            if (position != null && position.getLM() instanceof HeldLayout own && !own.isFloat()) {
                continued.put(own.getParent(), own);
            }
        }
        if (box instanceof KnuthBlockBox marked && marked.hasAnchors()) {
            PageBreaker.getFootnoteKnuthElements(flow, context, marked.getFootnoteBodyLMs())
                    .forEach(note -> note(new ArrayList<>(note)));
        }
    }

    private void line(LinesLayout lines, int index, int height) {
        if (index == 0 && lines.isFlexible()) {
            galley.startParagraph(lines);
        }
        galley.line(height, lines.isVisible(index));
        if (index == lines.count() - 1) {
            galley.endParagraph();
        }
    }

    private void note(List<KnuthElement> note) {
        int from = 0;
        int height = 0;
        for (int i = 0; i < note.size(); i++) {
            KnuthElement element = note.get(i);
            height += element.isPenalty() ? 0 : element.getWidth();
            if (i == note.size() - 1 || (element.isPenalty() && element.getPenalty() < KnuthElement.INFINITE)) {
                galley.notePiece(height, from == 0);
                notes.add(new NotePiece(note, from, i + 1));
                from = i + 1;
                height = 0;
            }
        }
    }

    private void mayBreak(int index, KnuthPenalty penalty, @Nullable Position position) {
        Place place;
        if (position instanceof LeafPosition leaf && leaf.getLM() instanceof LinesLayout lines) {
            place = lines.placeAfter(leaf.getLeafPos(), 0);
        } else if (penalty.getPenalty() >= KnuthElement.INFINITE) {
            place = Place.ALWAYS_KEPT;
        } else {
            place = penalty.getPenalty() > 0 ? Place.RATHER_KEPT : Place.BETWEEN_BLOCKS;
        }
        HeldLayout head = null;
        for (LayoutManager around = position == null || continued.isEmpty() ? null : position.getLM();
                around != null && head == null;
                around = around.getParent()) {
            head = continued.get(around);
        }
        if (head != null) {
            continuations.put(index, head);
        }
        galley.mayBreak(index, place, penalty.getWidth(), head == null ? 0 : head.height());
    }
}
