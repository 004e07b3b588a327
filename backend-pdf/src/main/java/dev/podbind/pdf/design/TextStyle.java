package dev.podbind.pdf.design;

/** How the text of a block is set, before the styles of its runs apply. */
public record TextStyle(double size, double leading, boolean bold, boolean italic, boolean verbatim, String colour) {
    /** Code among prose is smaller, so that the lower-case letters of both are about as tall. */
    public static final double INLINE_CODE_SCALE = 0.86;

    public TextStyle sized(double points, double lineSpacing) {
        return new TextStyle(points, points * lineSpacing, bold, italic, verbatim, colour);
    }

    public TextStyle emboldened() {
        return new TextStyle(size, leading, true, italic, verbatim, colour);
    }

    public TextStyle slanted() {
        return new TextStyle(size, leading, bold, true, verbatim, colour);
    }

    public TextStyle coloured(String other) {
        return new TextStyle(size, leading, bold, italic, verbatim, other);
    }
}
