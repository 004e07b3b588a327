package dev.podbind.pdf.fop;

import dev.podbind.layout.Chapter;
import dev.podbind.layout.Direction;
import dev.podbind.layout.Publication;
import java.awt.geom.AffineTransform;
import java.util.Locale;
import org.apache.fop.apps.FOUserAgent;
import org.apache.fop.area.BodyRegion;
import org.apache.fop.area.LineArea;
import org.apache.fop.area.Page;
import org.apache.fop.render.intermediate.IFRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Draws a right-to-left page, which is laid out from the left, mirrored. That turns its lists, tables, margins and heads;
 * the lines of each paragraph are then turned back.
 */
abstract class MirroringRenderer extends IFRenderer {
    private final Publication publication;
    private final boolean bookRightToLeft;

    private boolean mirrored;

    MirroringRenderer(FOUserAgent agent, Publication publication) {
        super(agent);
        this.publication = publication;
        bookRightToLeft = Direction.of(publication.metadata().language()) == Direction.RIGHT_TO_LEFT;
    }

    @Override
    protected void renderPageAreas(Page page) {
        mirrorIf(bookRightToLeft, currentPageViewport.getViewArea().width, () -> super.renderPageAreas(page));
    }

    /** A chapter in the other direction keeps the book's margins and heads. */
    @Override
    protected void renderBodyRegion(BodyRegion region) {
        mirrorIf(
                isRightToLeft(currentPageViewport.getPageSequence().getLocale()) != bookRightToLeft,
                region.getIPD(),
                () -> super.renderBodyRegion(region));
    }

    /** FOP keeps no script in its locale, so the tag is looked up. */
    private boolean isRightToLeft(@Nullable Locale language) {
        if (language != null && !names(publication.metadata().language(), language)) {
            for (Chapter chapter : publication.chapters()) {
                if (names(chapter.language(), language)) {
                    return Direction.of(chapter.language()) == Direction.RIGHT_TO_LEFT;
                }
            }
        }
        return bookRightToLeft;
    }

    private static boolean names(String tag, Locale language) {
        return Locale.forLanguageTag(tag).getLanguage().equals(language.getLanguage());
    }

    /** Draws with each x at {@code sum - x}. */
    private void mirrorIf(boolean wanted, int sum, Runnable drawing) {
        if (!wanted) {
            drawing.run();
            return;
        }
        saveGraphicsState();
        concatenateTransformationMatrix(new AffineTransform(-1, 0, 0, 1, sum / 1000.0, 0));
        mirrored = !mirrored;
        drawing.run();
        mirrored = !mirrored;
        restoreGraphicsState();
    }

    /** Draws the lines of a paragraph with their upper left corner here. */
    protected abstract void paint(SetLines lines, int left, int top, boolean rightToLeftPage);

    @Override
    protected void renderLineArea(LineArea area) {
        int left = currentIPPosition;
        int top = currentBPPosition;
        boolean rightToLeftPage = mirrored;
        mirrorIf(mirrored, 2 * left + area.getIPD(), () -> paint((SetLines) area, left, top, rightToLeftPage));
        currentBPPosition = top;
    }
}
