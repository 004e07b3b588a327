package dev.podbind.internal.read.rakudoc.syntax;

import dev.podbind.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a block's text. */
public sealed interface Markup {
    /** Characters that stand for themselves. */
    record Text(String text, Position position) implements Markup {}

    /**
     * A markup code.
     *
     * @param content what stands before the bar, or all that is inside if there is none
     * @param source the same, as written
     * @param meta what follows the bar, as written
     * @param fault what was wrong with its brackets, or empty
     */
    record Code(
            String letter,
            List<Markup> content,
            String source,
            @Nullable String meta,
            String fault,
            Position position) implements Markup {
        /** Returns the part that says what is meant: what follows the bar, or else all. */
        public String target() {
            return (meta == null ? source : meta).strip();
        }
    }
}
