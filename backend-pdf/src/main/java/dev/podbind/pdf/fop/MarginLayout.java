package dev.podbind.pdf.fop;

import dev.podbind.pdf.text.LinePainter;
import dev.podbind.pdf.text.Paragraph;
import java.util.Objects;
import org.apache.fop.area.Block;
import org.apache.fop.area.RegionReference;
import org.apache.fop.area.Trait;
import org.apache.fop.fo.Constants;
import org.apache.fop.fo.pagination.SideRegion;
import org.apache.fop.fo.pagination.StaticContent;
import org.apache.fop.layoutmgr.StaticContentLayoutManager;

/**
 * Sets a running head or foot, or the rule above the footnotes. Each is a line or two, for which FOP would run its whole
 * search for page breaks on every page.
 */
final class MarginLayout extends StaticContentLayoutManager {
    private final PageMaker pages;
    private final StaticContent content;
    private final SideRegion region;

    MarginLayout(PageMaker pages, StaticContent content, SideRegion region) {
        super(pages, content, region);
        this.pages = pages;
        this.content = content;
        this.region = region;
    }

    @Override
    public void doLayout() {
        RegionReference target = getCurrentPV().getRegionReference(region.getNameId());
        Block area = lines(pages, content, target.getIPD());
        if (region.getDisplayAlign() == Constants.EN_AFTER) {
            area.addTrait(Trait.SPACE_BEFORE, Math.max(0, target.getBPD() - area.getBPD()));
        }
        target.addBlock(area);
    }

    /** Returns the blocks of static content as they read on the current page. */
    static Block lines(PageMaker pages, StaticContent content, int measure) {
        Block all = new Block();
        all.setIPD(measure);
        for (var children = content.getChildNodes(); children.hasNext(); ) {
            var block = (org.apache.fop.fo.flow.Block) children.next();
            Paragraph paragraph = Objects.requireNonNull(pages.filter().contentOf(block))
                    .onPage()
                    .apply(pages.getCurrentPV().getPageNumberString());
            Block area = new Block();
            area.setIPD(measure);
            area.addTrait(
                    Trait.SPACE_BEFORE,
                    block.getCommonMarginBlock()
                            .spaceBefore
                            .getOptimum(null)
                            .getLength()
                            .getValue());
            area.addLineArea(new SetLines(
                    new LinePainter.Passage(paragraph, paragraph.lines(measure, pages.numbers(null)), measure, true),
                    false,
                    false));
            all.addBlock(area);
        }
        return all;
    }
}
