package dev.podbind.internal.read.pod;

import dev.podbind.Position;
import java.util.List;

/** Text and formatting codes as they were written, before any code has been given its meaning. */
sealed interface Markup {
    Position position();

    /** Characters outside codes. */
    record Literal(String text, Position position) implements Markup {}

    /**
     * A letter and what stands between its brackets.
     *
     * @param closed whether the closing brackets were there
     */
    record Code(char letter, int brackets, List<Markup> content, boolean closed, Position position) implements Markup {}
}
