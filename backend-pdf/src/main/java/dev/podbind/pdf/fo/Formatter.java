package dev.podbind.pdf.fo;

import dev.podbind.Position;
import dev.podbind.layout.Image;
import java.util.Optional;

/** What reads the FO, as far as the writing depends on it. */
public interface Formatter {
    /** A formatter that will run later, and so can tell nothing. */
    Formatter LATER = new Formatter() {};

    /**
     * A page that has been laid out.
     *
     * @param index its place in the file
     * @param label the number printed on it
     */
    record Page(int index, String label) {}

    /** Announces a font, before the first element that names it. */
    default void use(FontUse font) {}

    /** Announces a picture whose text may name any font. */
    default void useGenericFonts() {}

    /** Announces the input that the next pages come from. */
    default void enter(Position source) {}

    /** Whether it is podbind's own, which takes {@link Hint}s, and mirrors right-to-left pages without {@code writing-mode}. */
    default boolean isOwn() {
        return false;
    }

    default boolean canDraw(Image image) {
        return true;
    }

    default Optional<Page> pageOf(String id) {
        return Optional.empty();
    }
}
