package dev.podbind.pdf.fop;

import dev.podbind.pdf.fo.Hint;
import java.util.List;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.area.AreaTreeHandler;
import org.apache.fop.fo.FONode;
import org.apache.fop.fo.flow.Block;
import org.apache.fop.fo.pagination.PageSequence;
import org.apache.fop.fo.pagination.SideRegion;
import org.apache.fop.fo.pagination.StaticContent;
import org.apache.fop.layoutmgr.LayoutManager;
import org.apache.fop.layoutmgr.LayoutManagerMapping;
import org.apache.fop.layoutmgr.PageSequenceLayoutManager;
import org.apache.fop.layoutmgr.StaticContentLayoutManager;
import org.jspecify.annotations.Nullable;

/** FOP's layout, but for blocks of text, floats, running heads, and the choice of page breaks. */
final class LayoutManagers extends LayoutManagerMapping {
    private final PageMaker.Shared shared;

    LayoutManagers(FOUserAgent agent, PageMaker.Shared shared) {
        super(agent);
        this.shared = shared;
    }

    @Override
    public PageSequenceLayoutManager makePageSequenceLayoutManager(AreaTreeHandler areas, PageSequence sequence) {
        return new PageMaker(areas, sequence, shared);
    }

    @Override
    public StaticContentLayoutManager makeStaticContentLayoutManager(
            PageSequenceLayoutManager pages, StaticContent content, SideRegion region) {
        return new MarginLayout((PageMaker) pages, content, region);
    }

    @Override
    @SuppressWarnings({"rawtypes", "unchecked"}) // FOP's signature
    public void makeLayoutManagers(FONode node, List managers) {
        LayoutManager own = node instanceof Block block ? layoutOf(block) : null;
        if (own != null) {
            managers.add(own);
        } else {
            super.makeLayoutManagers(node, managers);
        }
    }

    private @Nullable LayoutManager layoutOf(Block block) {
        ParagraphLayout.Content content = shared.filter().contentOf(block);
        if (content != null) {
            return new ParagraphLayout(block, content);
        }
        String gap = shared.filter().hint(block, Hint.FLOAT);
        if (gap != null) {
            return new HeldLayout(block, TextProperties.thousandths(gap));
        }
        return shared.filter().hint(block, Hint.CONTINUATION) == null ? null : new HeldLayout(block, null);
    }
}
