package dev.podbind.pdf.fo;

import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.TextStyle;

/**
 * Where blocks stand, and how their text is set.
 *
 * @param left from the edge of the text area or the cell
 * @param align a value of {@code text-align}
 */
record Frame(double left, double width, TextStyle style, String align) {
    /** In fewer ems than this, justified lines would be full of gaps. */
    private static final int NARROWEST_JUSTIFIED = 26;

    static Frame page(Design design) {
        return new Frame(0, design.textWidth(), design.body(), "justify").indented(0);
    }

    Frame indented(double by) {
        boolean tooNarrow = justified() && width - by < NARROWEST_JUSTIFIED * style.size();
        return new Frame(left + by, width - by, style, tooNarrow ? "start" : align);
    }

    Frame styled(TextStyle other) {
        return new Frame(left, width, other, align);
    }

    Frame aligned(String other) {
        return new Frame(left, width, style, other);
    }

    Frame ragged() {
        return justified() ? aligned("start") : this;
    }

    Frame narrowedTo(double other) {
        return new Frame(left, other, style, align);
    }

    boolean justified() {
        return align.equals("justify");
    }
}
