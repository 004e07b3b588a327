package dev.podbind.pdf.fop;

import dev.podbind.pdf.text.PageNumbers;
import java.util.List;
import org.apache.fop.area.Block;
import org.apache.fop.area.BlockParent;
import org.apache.fop.area.Trait;

/**
 * Closes up a page on which a paragraph has lost a line, because "on page 14" is left out on page 14. That is known only
 * once the page is filled.
 */
final class Tightening {
    private final PageNumbers pages;
    private int spaces;

    private Tightening(PageNumbers pages) {
        this.pages = pages;
    }

    /** If the column is {@code full}, its spaces grow by what it has lost, as long as that is little. */
    static void apply(BlockParent column, PageNumbers pages, boolean full) {
        Tightening tightening = new Tightening(pages);
        int lost = tightening.shorten(column);
        if (full && lost > 0 && lost < tightening.spaces) {
            spread(column, (double) lost / tightening.spaces);
        }
    }

    /** Returns the height that an area has lost. The cells of a table keep theirs. */
    private int shorten(BlockParent area) {
        int lost = 0;
        for (Object child : children(area)) {
            if (child instanceof SetLines lines) {
                lines.settled(pages);
                lost += lines.getBPD() - lines.height();
                lines.setBPD(lines.height());
            } else if (child instanceof Block block && block.getPositioning() == Block.STACK) {
                spaces += block.getSpaceBefore();
                lost += shorten(block);
            }
        }
        area.setBPD(area.getBPD() - lost);
        return lost;
    }

    /** Returns the height that an area has gained. */
    private static int spread(BlockParent area, double share) {
        int gained = 0;
        for (Object child : children(area)) {
            if (child instanceof Block block && block.getPositioning() == Block.STACK) {
                int added = (int) (share * block.getSpaceBefore());
                block.addTrait(Trait.SPACE_BEFORE, block.getSpaceBefore() + added);
                gained += added + spread(block, share);
            }
        }
        area.setBPD(area.getBPD() + gained);
        return gained;
    }

    private static List<?> children(BlockParent area) {
        return area.getChildAreas() == null ? List.of() : area.getChildAreas();
    }
}
