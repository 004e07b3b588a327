package dev.podbind.pdf.fop;

import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.pages.Column;
import dev.podbind.pdf.pages.MakeUp;
import dev.podbind.pdf.pages.TextArea;
import dev.podbind.pdf.text.PageNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fop.area.AreaTreeHandler;
import org.apache.fop.area.Block;
import org.apache.fop.area.BodyRegion;
import org.apache.fop.area.Footnote;
import org.apache.fop.area.PageViewport;
import org.apache.fop.fo.Constants;
import org.apache.fop.fo.pagination.PageSequence;
import org.apache.fop.fo.pagination.RegionBody;
import org.apache.fop.layoutmgr.AreaAdditionUtil;
import org.apache.fop.layoutmgr.FlowLayoutManager;
import org.apache.fop.layoutmgr.KnuthElement;
import org.apache.fop.layoutmgr.KnuthPossPosIter;
import org.apache.fop.layoutmgr.LayoutContext;
import org.apache.fop.layoutmgr.ListElement;
import org.apache.fop.layoutmgr.PageSequenceLayoutManager;
import org.apache.fop.layoutmgr.SpaceResolver;
import org.apache.fop.traits.MinOptMax;
import org.jspecify.annotations.Nullable;

/**
 * Fills the pages of a sequence. FOP stacks the blocks and says where a page may end; {@link MakeUp} chooses among those
 * places, since FOP's own choice knows nothing of spreads, floats, or a paragraph's other settings.
 */
final class PageMaker extends PageSequenceLayoutManager {
    /** What all the sequences of a publication share. */
    record Shared(Design design, ParagraphFilter filter, RunningHeads heads, EventReporter events) {}

    private final Shared shared;
    private @Nullable FlowLayoutManager flow;
    private boolean refersToPages;

    PageMaker(AreaTreeHandler areas, PageSequence sequence, Shared shared) {
        super(areas, sequence);
        this.shared = shared;
    }

    RunningHeads heads() {
        return shared.heads;
    }

    ParagraphFilter filter() {
        return shared.filter;
    }

    EventReporter events() {
        return shared.events;
    }

    /** Returns what is known of pages so far, as seen from one of them or from none. */
    PageNumbers numbers(@Nullable PageViewport here) {
        return new KnownPages(idTracker, here, getCurrentPageNum());
    }

    /** Holds the current page back from being drawn until the page of this id is known. */
    void await(String id) {
        refersToPages = true;
        if (getFirstPVWithID(id) == null) {
            addUnresolvedArea(id, new KnownPages.Awaited(id));
        }
    }

    @Override
    public FlowLayoutManager getFlowLayoutManager() {
        return Objects.requireNonNull(flow);
    }

    @Override
    public void activateLayout() {
        initialize();
        var sequence = new org.apache.fop.area.PageSequence(null);
        sequence.setLocale(getPageSequence().getLocale());
        areaTreeHandler.getAreaTreeModel().startPageSequence(sequence);
        shared.heads.startSequence();
        curPage = makeNewPage(false);
        flow = getLayoutManagerMaker()
                .makeFlowLayoutManager(this, getPageSequence().getMainFlow());
        LayoutContext context = LayoutContext.newInstance();
        context.setStackLimitBP(MinOptMax.getInstance(body().getBPD()));
        while (!flow.isFinished()) {
            context.setRefIPD(getCurrentColumnWidth());
            context.signalSpanChange(Constants.NOT_SET);
            List<ListElement> elements = new ArrayList<>(flow.getNextKnuthElements(context, Constants.EN_START));
            if (!elements.isEmpty()) {
                fill(elements, context);
            }
            if (context.getNextSpan() != Constants.NOT_SET) {
                getCurrentPV().createSpan(context.getNextSpan() == Constants.EN_ALL);
            } else if (!flow.isFinished()) {
                nextColumn();
            }
        }
        finishPage();
    }

    @Override
    protected void finishPage() {
        super.finishPage();
        shared.heads.endPage();
    }

    private BodyRegion body() {
        return getCurrentPV().getBodyRegion();
    }

    private void nextColumn() {
        if (getCurrentPV().getCurrentSpan().hasMoreFlows()) {
            getCurrentPV().getCurrentSpan().moveToNextFlow();
        } else {
            makeNewPage(false);
        }
    }

    private void fill(List<ListElement> elements, LayoutContext context) {
        GalleyReader text = new GalleyReader(elements, getFlowLayoutManager(), context, shared.filter);
        Design design = shared.design;
        RegionBody region = (RegionBody) curPage.getSimplePageMaster().getRegion(Constants.FO_REGION_BODY);
        boolean running = curPage.getSimplePageMaster().getRegion(Constants.FO_REGION_AFTER) != null;
        List<Column> columns = MakeUp.of(
                text.galley,
                new TextArea(
                        body().getRemainingBPD(),
                        body().getBPD(),
                        getCurrentPV().getCurrentSpan().getColumnCount(),
                        !design.twoSided()
                                ? TextArea.Sides.ONE
                                : getCurrentPageNum() % 2 == 0 ? TextArea.Sides.LEFT_FIRST : TextArea.Sides.RIGHT_FIRST,
                        (int) Math.round(1000 * design.leading()),
                        design.mayRunLong() && running && Math.abs(body().getBPD() - 1000 * design.textHeight()) < 1000,
                        text.notes.isEmpty() ? 0 : separator().getBPD()));
        for (int i = 0; i < columns.size(); i++) {
            if (i > 0) {
                nextColumn();
            }
            fill(columns.get(i), elements, text, region.getDisplayAlign(), i == columns.size() - 1);
        }
    }

    private void fill(Column column, List<ListElement> elements, GalleyReader text, int align, boolean last) {
        column.changes().forEach((paragraph, change) -> ((LinesLayout) paragraph).change(change));
        for (Column.Floated floated : column.floats()) {
            HeldLayout figure = text.floats.get(floated.index());
            if (figure != null && floated.atTop()) {
                figure.place(floated.before(), floated.after());
            } else if (figure != null) {
                figure.keepInPlace(floated);
            }
        }
        int first = column.from() + 1;
        while (first <= column.to() && !elements.get(first).isBox()) {
            first++;
        }
        refersToPages = false;
        if (first <= column.to()) {
            LayoutContext context = LayoutContext.newInstance();
            context.setSpaceAdjust(column.ratio());
            int spare = (int) Math.max(0, column.spare());
            context.setSpaceBefore(align == Constants.EN_CENTER ? spare / 2 : align == Constants.EN_AFTER ? spare : 0);
            SpaceResolver.performConditionalsNotification(elements, first, column.to(), column.from());
            HeldLayout continuation = text.continuations.get(column.from());
            if (continuation != null) {
                continuation.place(0, 0);
            }
            getFlowLayoutManager().addAreas(new KnuthPossPosIter(elements, first, column.to() + 1), context);
        }
        notes(text.notes.subList(column.firstNote(), column.endNote()), column.depth());
        if (refersToPages) {
            Tightening.apply(getCurrentPV().getCurrentFlow(), numbers(getCurrentPV()), !last);
        }
        getCurrentPV().getPage().fakeNonEmpty();
        getCurrentPV().getCurrentSpan().notifyFlowsFinished();
        if (column.spare() < 0) {
            shared.events.overflow(-column.spare(), "text runs below the end of a page");
        }
    }

    private void notes(List<GalleyReader.NotePiece> pieces, int depth) {
        // Those in a table's header come again with it.
        List<List<KnuthElement>> repeated = getTableHeaderFootnotes();
        if (pieces.isEmpty() && repeated.isEmpty()) {
            return;
        }
        repeated.forEach(note -> note(note, 0, note.size()));
        clearTableHeadingFootnotes();
        for (int i = 0; i < pieces.size(); ) {
            GalleyReader.NotePiece first = pieces.get(i++);
            while (i < pieces.size() && pieces.get(i).from() > 0) {
                i++;
            }
            note(first.note(), first.from(), pieces.get(i - 1).to());
        }
        Footnote area = body().getFootnote();
        Block separator = separator();
        area.setSeparator(separator);
        area.setTop(depth - area.getBPD() - separator.getBPD());
    }

    private void note(List<KnuthElement> note, int from, int to) {
        SpaceResolver.performConditionalsNotification(note, from, to - 1, -1);
        AreaAdditionUtil.addAreas(null, new KnuthPossPosIter(note, from, to), LayoutContext.newInstance());
    }

    private Block separator() {
        return MarginLayout.lines(this, getPageSequence().getStaticContent("xsl-footnote-separator"), body().getIPD());
    }
}
