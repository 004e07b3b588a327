package dev.podbind.pdf.fop;

import dev.podbind.pdf.text.PageNumbers;
import java.util.List;
import org.apache.fop.area.IDTracker;
import org.apache.fop.area.PageViewport;
import org.apache.fop.area.Resolvable;
import org.jspecify.annotations.Nullable;

/**
 * The pages of the ids that FOP has placed so far.
 *
 * @param here the page that is being set, if that is known
 * @param reached the number of the last page so far, from which that of a later one is guessed
 */
record KnownPages(IDTracker ids, @Nullable PageViewport here, int reached) implements PageNumbers {
    /** How many pages further on an unknown one is taken to be. */
    private static final int AHEAD = 40;

    @Override
    public String of(String id) {
        PageViewport page = ids.getFirstPageViewportContaining(id);
        return page == null ? String.valueOf(reached + AHEAD) : page.getPageNumberString();
    }

    @Override
    public boolean isHere(String id) {
        return here != null && here.equals(ids.getFirstPageViewportContaining(id));
    }

    /** Keeps FOP from drawing a page before an id has been placed. */
    static final class Awaited implements Resolvable {
        private final String id;
        private boolean placed;

        Awaited(String id) {
            this.id = id;
        }

        @Override
        public boolean isResolved() {
            return placed;
        }

        @Override
        public String[] getIDRefs() {
            return new String[] {id};
        }

        @Override
        public void resolveIDRef(String resolved, List<PageViewport> pages) {
            placed = true;
        }
    }
}
