package dev.podbind.pdf.fop;

import dev.podbind.layout.Block;
import dev.podbind.pdf.fo.Hint;
import dev.podbind.pdf.pages.FlexibleParagraph;
import dev.podbind.pdf.pages.Place;
import dev.podbind.pdf.text.Line;
import dev.podbind.pdf.text.LinePainter;
import dev.podbind.pdf.text.Paragraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.fop.fo.flow.Footnote;
import org.apache.fop.layoutmgr.AbstractLayoutManager;
import org.apache.fop.layoutmgr.BreakElement;
import org.apache.fop.layoutmgr.FootnoteBodyLayoutManager;
import org.apache.fop.layoutmgr.Keep;
import org.apache.fop.layoutmgr.KnuthBlockBox;
import org.apache.fop.layoutmgr.KnuthBox;
import org.apache.fop.layoutmgr.KnuthElement;
import org.apache.fop.layoutmgr.LayoutContext;
import org.apache.fop.layoutmgr.LeafPosition;
import org.apache.fop.layoutmgr.ListElement;
import org.apache.fop.layoutmgr.Position;
import org.apache.fop.layoutmgr.PositionIterator;

/**
 * The lines of a paragraph, as boxes for FOP to stack. The make-up may choose a setting with a line more or less after
 * FOP has counted the boxes. So the last box stands for all the lines that are left, which may be none or two.
 */
final class LinesLayout extends AbstractLayoutManager implements FlexibleParagraph {
    private final ParagraphLayout block;
    private final ParagraphLayout.Content content;
    private final PageMaker pages;
    private final Paragraph paragraph;
    private final boolean hanging;
    private Map<Integer, Optional<Paragraph.Setting>> variants = Map.of();
    private List<Line> best = List.of();
    private List<Line> chosen = List.of();
    private int measure;

    LinesLayout(ParagraphLayout block, ParagraphLayout.Content content, PageMaker pages) {
        this.block = block;
        this.content = content;
        this.pages = pages;
        this.paragraph = content.onPage().apply(pages.getCurrentPV().getPageNumberString());
        this.hanging = content.properties().hint(Hint.HANGING) != null;
    }

    @Override
    public List<ListElement> getNextKnuthElements(LayoutContext context, int alignment) {
        measure = block.getContentAreaIPD();
        best = paragraph.lines(measure, pages.numbers(null));
        chosen = best;
        Keep keep = block.getKeepTogether();
        List<ListElement> elements = new ArrayList<>(2 * best.size());
        for (int i = 0; i < best.size(); i++) {
            Line line = best.get(i);
            // The make-up weighs a widow itself, since in another setting the same break may leave none.
            if (i > 0 && (content.inFlow() || !strands(i, best))) {
                elements.add(
                        new BreakElement(new LeafPosition(this, i), keep.getPenalty(), keep.getContext(), context));
            }
            int height = hanging ? 0 : line.height();
            List<FootnoteBodyLayoutManager> notes = notesIn(line);
            Position position = new LeafPosition(this, i);
            elements.add(
                    notes.isEmpty()
                            ? new KnuthBox(height, position, false)
                            : new KnuthBlockBox(height, notes, position, false));
            if (line.overflow() > 0) {
                pages.events().overflow(line.overflow(), "a line runs out of its column");
            }
        }
        setFinished(true);
        return elements;
    }

    private List<FootnoteBodyLayoutManager> notesIn(Line line) {
        List<FootnoteBodyLayoutManager> notes = new ArrayList<>(0);
        for (Paragraph.Mark mark : paragraph.marksIn(line)) {
            if (mark.note() instanceof Footnote note) {
                notes.add(new FootnoteBodyLayoutManager(note.getFootnoteBody()));
            }
        }
        return notes;
    }

    int count() {
        return best.size();
    }

    boolean isVisible(int line) {
        return !hanging && !paragraph.isBlank(best.get(line));
    }

    /** Whether another setting is worth looking for. A heading or an item's label has only one. */
    boolean isFlexible() {
        return best.size() > 1
                && paragraph.style().wraps()
                && block.getKeepTogether().isAuto();
    }

    @Override
    public int lineHeight() {
        return paragraph.style().lineHeight();
    }

    @Override
    public OptionalDouble looseness(int change) {
        Optional<Paragraph.Setting> setting = variant(change);
        return setting.isPresent() ? OptionalDouble.of(setting.get().looseness()) : OptionalDouble.empty();
    }

    private Optional<Paragraph.Setting> variant(int change) {
        variants = variants.isEmpty() ? new HashMap<>(4) : variants;
        return variants.computeIfAbsent(
                change, unused -> paragraph.withLines(best.size() + change, measure, pages.numbers(null)));
    }

    private List<Line> lines(int change) {
        return change == 0 ? best : variant(change).orElseThrow().lines();
    }

    /** Takes the setting that has so many more lines. */
    void change(int change) {
        chosen = lines(change);
    }

    @Override
    public Place placeAfter(int count, int change) {
        List<Line> lines = lines(change);
        int penalty = block.getKeepTogether().getPenalty();
        if (penalty == KnuthElement.INFINITE) {
            return Place.ALWAYS_KEPT;
        } else if (strands(count, lines)) {
            return Place.STRANDING;
        }
        Line last = lines.get(count - 1);
        if (paragraph.style().keepsSpaces()) {
            if (paragraph.isBlank(last)) {
                return Place.AFTER_AN_EMPTY_LINE;
            }
            if (penalty == 0 && paragraph.isBlank(lines.get(count))) {
                return Place.BEFORE_AN_EMPTY_LINE;
            }
            boolean parts = (count > 1 && paragraph.isBlank(lines.get(count - 2)))
                    || (count + 1 < lines.size() && paragraph.isBlank(lines.get(count + 1)))
                    || paragraph.startsWith(lines.get(count), Block.Code.Line.CONTINUATION_MARK);
            return penalty > 0 || parts ? Place.AWKWARD_IN_A_LISTING : Place.IN_A_LISTING;
        }
        return last.hyphenated() ? Place.AFTER_A_HYPHEN : penalty > 0 ? Place.RATHER_KEPT : Place.IN_A_PARAGRAPH;
    }

    /** Whether too few lines would stand on one side of a break. An empty line beside it does not count. */
    private boolean strands(int count, List<Line> lines) {
        return count >= lines.size()
                || count - (paragraph.isBlank(lines.get(count - 1)) ? 1 : 0)
                        < content.properties().count("orphans")
                || lines.size() - count - (paragraph.isBlank(lines.get(count)) ? 1 : 0)
                        < content.properties().count("widows");
    }

    @Override
    public void addAreas(PositionIterator positions, LayoutContext context) {
        int first = -1;
        int end = 0;
        while (positions.hasNext()) {
            if (positions.next() instanceof LeafPosition position) {
                first = first < 0 ? position.getLeafPos() : first;
                end = position.getLeafPos() == best.size() - 1 ? chosen.size() : position.getLeafPos() + 1;
            }
        }
        if (first == 0) {
            content.markers().forEach(pages.heads()::mark);
        }
        if (first < 0 || first >= end) {
            return;
        }
        List<Line> lines = chosen.subList(first, end);
        for (Line line : lines) {
            for (Paragraph.Mark mark : paragraph.marksIn(line)) {
                if (mark.id() != null) {
                    pages.addIDToPage(mark.id());
                }
            }
        }
        List<String> references = paragraph.references(lines.get(0), lines.get(lines.size() - 1));
        references.forEach(pages::await);
        block.addChildArea(new SetLines(
                new LinePainter.Passage(paragraph, lines, measure, context.treatAsArtifact()),
                !references.isEmpty(),
                hanging));
    }
}
