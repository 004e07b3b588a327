package dev.podbind.pdf.fop;

import dev.podbind.pdf.pages.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fop.fo.flow.Block;
import org.apache.fop.layoutmgr.BlockLayoutManager;
import org.apache.fop.layoutmgr.ElementListUtils;
import org.apache.fop.layoutmgr.FootenoteUtil;
import org.apache.fop.layoutmgr.KnuthBox;
import org.apache.fop.layoutmgr.KnuthElement;
import org.apache.fop.layoutmgr.LayoutContext;
import org.apache.fop.layoutmgr.LeafPosition;
import org.apache.fop.layoutmgr.ListElement;
import org.apache.fop.layoutmgr.Position;
import org.apache.fop.layoutmgr.PositionIterator;
import org.apache.fop.layoutmgr.SpaceElement;
import org.apache.fop.layoutmgr.SpaceResolver;
import org.apache.fop.layoutmgr.UnresolvedListElementWithLength;
import org.apache.fop.traits.MinOptMax;
import org.jspecify.annotations.Nullable;

/**
 * A block that the make-up places itself: a float, or the line that heads each further page of a table. In the flow it
 * leaves only an anchor, of no height.
 */
final class HeldLayout extends BlockLayoutManager {
    /** For a float, its distance from the text; otherwise null. */
    private final @Nullable Integer gap;

    private List<ListElement> held = List.of();
    private Column.@Nullable Floated inPlace;

    HeldLayout(Block block, @Nullable Integer gap) {
        super(block);
        this.gap = gap;
    }

    boolean isFloat() {
        return gap != null;
    }

    int gap() {
        return Objects.requireNonNull(gap);
    }

    /** A float that is taller than a page, or that has footnotes, stays in the flow. */
    boolean isHeld() {
        return !held.isEmpty();
    }

    int height() {
        return ElementListUtils.calcContentLength(held);
    }

    @Override
    public List<ListElement> getNextKnuthElements(LayoutContext context, int alignment) {
        List<ListElement> elements = super.getNextKnuthElements(context, alignment);
        // The make-up sets the space around it, which differs with where it stands.
        List<ListElement> inner = new ArrayList<>(elements);
        while (inner.get(0) instanceof SpaceElement) {
            inner.remove(0);
        }
        while (inner.get(inner.size() - 1) instanceof SpaceElement) {
            inner.remove(inner.size() - 1);
        }
        if (gap != null && staysInFlow(inner)) {
            return elements;
        }
        held = inner;
        SpaceResolver.resolveElementList(held);
        return new ArrayList<>(List.of(new KnuthBox(0, new LeafPosition(this, 0), false)));
    }

    private boolean staysInFlow(List<ListElement> elements) {
        long height = 0;

        for (ListElement element : elements) {

            if (element instanceof UnresolvedListElementWithLength space) {
                height += space.getLength().getOpt();
            } else if (element.isBox() || element.isGlue()) {
                height += ((KnuthElement) element).getWidth();
            }
        }
        return height > getCurrentPV().getBodyRegion().getBPD()
                || !FootenoteUtil.getFootnotes(elements).isEmpty();
    }

    /** Says that it stands at its anchor. */
    void keepInPlace(Column.Floated place) {
        inPlace = place;
    }

    @Override
    public void addAreas(PositionIterator positions, LayoutContext context) {
        if (!isHeld()) {
            super.addAreas(positions, context);
            return;
        }
        while (positions.hasNext()) {
            positions.next();
        }
        if (inPlace != null) {
            place(inPlace.before(), inPlace.after());
        }
    }

    /** Adds it to the page, with this space around it. */
    void place(int before, int after) {
        addBlockSpacing(0, MinOptMax.getInstance(before));
        SpaceResolver.performConditionalsNotification(held, 0, held.size() - 1, -1);
        List<Position> positions = new ArrayList<>();
        for (ListElement element : held) {
            if (element.getPosition() != null) {
                positions.add(element.getPosition());
            }
        }
        super.addAreas(new PositionIterator(positions.iterator()), LayoutContext.newInstance());
        addBlockSpacing(0, MinOptMax.getInstance(after));
    }
}
