package dev.podbind.pdf.fop;

import dev.podbind.pdf.text.Paragraph;
import java.util.List;
import java.util.function.Function;
import org.apache.fop.fo.flow.Block;
import org.apache.fop.layoutmgr.BlockLayoutManager;

/** FOP's layout of a block, whose lines come from the text engine instead of from child nodes. */
final class ParagraphLayout extends BlockLayoutManager {
    /**
     * The text of a block.
     *
     * @param onPage gives it for the page of that number
     * @param inFlow whether the make-up sees its lines, and not only those of a table or a footnote around it
     */
    record Content(
            Function<String, Paragraph> onPage,
            TextProperties properties,
            List<RunningHeads.Template> markers,
            boolean inFlow) {}

    private final Content content;

    ParagraphLayout(Block block, Content content) {
        super(block);
        this.content = content;
    }

    @Override
    public boolean createNextChildLMs(int position) {
        if (getChildLMs().isEmpty()) {
            addChildLM(new LinesLayout(this, content, (PageMaker) getPSLM()));
        }
        return position == 0;
    }
}
