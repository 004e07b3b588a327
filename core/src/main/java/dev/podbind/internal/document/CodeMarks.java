package dev.podbind.internal.document;

import dev.podbind.Position;

/**
 * What an author draws attention to in a block of code.
 *
 * @param highlighted lines of what is shown
 * @param callouts whether {@code <1>} at the end of a line is a call-out
 */
public record CodeMarks(LineRanges highlighted, boolean callouts, Position position) {
    public static final CodeMarks NONE = new CodeMarks(LineRanges.NONE, false, Position.of(""));

    public boolean isEmpty() {
        return !callouts && highlighted.ranges().isEmpty();
    }
}
