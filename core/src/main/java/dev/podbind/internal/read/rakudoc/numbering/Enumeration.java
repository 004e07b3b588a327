package dev.podbind.internal.read.rakudoc.numbering;

import java.util.List;

/** The number of a block: the counts of its prefixes, outermost first, and then its own. */
public record Enumeration(List<Part> parts) {
    /**
     * One count.
     *
     * @param shown whether the block that it counted last was numbered
     */
    public record Part(int value, boolean shown) {}
}
