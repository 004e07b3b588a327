package dev.podbind.pdf.text;

import java.awt.Rectangle;
import org.jspecify.annotations.Nullable;

/** The page that lines are drawn on. */
public interface Canvas {
    /**
     * Returns the operator that starts marked content of this tag, or an artifact if it is null; or "" for no tags.
     *
     * @param properties more entries for its dictionary
     */
    String mark(@Nullable Object tag, String properties);

    void draw(String operators);

    /** Draws a graphic with its upper left corner here. */
    void graphic(Inset.Graphic graphic, int x, int y, boolean artifact);

    void link(Link link, Rectangle bounds);

    /** Hears where the line with an id stands. */
    void place(String id, int top);
}
