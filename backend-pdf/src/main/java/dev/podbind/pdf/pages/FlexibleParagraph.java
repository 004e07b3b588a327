package dev.podbind.pdf.pages;

import java.util.OptionalDouble;

/** A paragraph that may be set a line longer or shorter. A {@code change} is the number of lines that it gains. */
public interface FlexibleParagraph {
    int lineHeight();

    /** Returns the most that its spaces stretch or shrink in that setting; it is empty if there is no good one. */
    OptionalDouble looseness(int change);

    /** Returns the kind of place that follows so many of its lines in that setting. */
    Place placeAfter(int lines, int change);
}
