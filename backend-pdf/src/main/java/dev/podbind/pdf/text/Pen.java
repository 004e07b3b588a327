package dev.podbind.pdf.text;

import org.jspecify.annotations.Nullable;

/** Writes a text object, with no more changes of its state than are needed. */
final class Pen {
    /** The tangent of the angle at which upright letters lean, in thousandths. */
    private static final int SLANT = 200;

    private final Canvas canvas;
    private final Operators out = new Operators(1 << 12);

    private String font = "";
    private int size;
    private String colour = "";
    private int rise;
    private boolean slanted;
    private int left;
    private int baseline;

    /** Where the next glyph would stand, from {@code left}; NaN if that is not known. */
    private double x = Double.NaN;

    private boolean showing;
    private boolean inContent;
    private boolean marked;
    private @Nullable Object tag;

    Pen(Canvas canvas) {
        this.canvas = canvas;
    }

    /** Goes to a place on a baseline. The places of glyphs are measured from {@code origin}. */
    void moveTo(int origin, int at, int y, boolean slant) {
        if (out.isEmpty()) {
            out.raw("BT\n");
        }
        if (Double.isNaN(x) || y != baseline || slant != slanted || origin != left || Math.abs(at - x) > size) {
            endShowing();
            out.raw("1 0 ").lengths(slant ? SLANT : 0, -1000, origin + at, y).raw("Tm\n");
            left = origin;
            baseline = y;
            slanted = slant;
            x = at;
        }
    }

    /** Whether what is drawn now is part of the PDF's structure. */
    boolean isTagged() {
        return marked && tag != null;
    }

    @SuppressWarnings("ReferenceEquality") // Tags have no equality of their own.
    void tag(@Nullable Object wanted) {
        if (!inContent || wanted != tag) {
            startContent(wanted, "");
            inContent = true;
        }
    }

    /** Starts content that is copied and spoken as this text, and that lasts until {@link #tag} is called. */
    void tagAs(@Nullable Object wanted, String text) {
        startContent(wanted, actualText(text));
        inContent = false;
    }

    private void startContent(@Nullable Object wanted, String properties) {
        String mark = canvas.mark(wanted, properties);
        if (!mark.isEmpty()) {
            endShowing();
            out.raw(marked ? "EMC\n" : "").raw(mark);
            marked = true;
        }
        tag = wanted;
    }

    /** Starts glyphs that copy as this text. */
    void startCopied(String text) {
        endShowing();
        out.raw("/Span<<").raw(actualText(text)).raw(">>BDC\n");
    }

    void endCopied() {
        endShowing();
        out.raw("EMC\n");
    }

    private static String actualText(String text) {
        Operators entry = new Operators(64).raw("/ActualText<FEFF");
        for (int i = 0; i < text.length(); i++) {
            entry.hex(text.charAt(i));
        }
        return entry.raw(">").take();
    }

    void font(String key, int wantedSize) {
        if (wantedSize != size || !key.equals(font)) {
            endShowing();
            font = key;
            size = wantedSize;
            out.raw("/").raw(key).raw(" ").thousandths(size).raw(" Tf\n");
        }
    }

    void colour(String operator) {
        if (!operator.equals(colour)) {
            endShowing();
            colour = operator;
            out.raw(operator);
        }
    }

    void raise(int height) {
        if (height != rise) {
            endShowing();
            rise = height;
            out.thousandths(height).raw(" Ts ");
        }
    }

    /** Shows a glyph that is so many thousandths of an em wide. */
    void glyph(int code, int width, double at) {
        advance(width, at);
        out.hex(code);
    }

    void byteGlyph(int code, int width, double at) {
        advance(width, at);
        out.hexByte(code);
    }

    /** Whole thousandths of an em are exact enough, since each step makes up for the rounding of the one before. */
    private void advance(int width, double at) {
        int back = (int) Math.round((x - at) * 1000 / size);
        if (back != 0) {
            out.raw(showing ? ">" : "[").thousandths(1000 * back).raw("<");
        } else if (!showing) {
            out.raw("[<");
        }
        showing = true;
        x += (width - back) * (size / 1000.0);
    }

    private void endShowing() {
        if (showing) {
            out.raw(">]TJ\n");
            showing = false;
        }
    }

    /** Ends the text object, and returns it. */
    String take() {
        endShowing();
        String operators =
                out.isEmpty() ? "" : out.raw(marked ? "EMC\nET\n" : "ET\n").take();
        font = "";
        colour = "";
        x = Double.NaN;
        inContent = false;
        marked = false;
        return operators;
    }
}
