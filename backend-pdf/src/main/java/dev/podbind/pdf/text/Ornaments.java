package dev.podbind.pdf.text;

import dev.podbind.pdf.text.RunStyle.Effect;
import java.util.Locale;

/** Draws what goes with the glyphs of a piece: its ground, its rules and its dots. */
final class Ornaments {
    private final Operators out = new Operators(256);
    private final int thinnestRule;

    Ornaments(int thinnestRule) {
        this.thinnestRule = thinnestRule;
    }

    void add(Piece piece, int left, int baseline) {
        RunStyle style = piece.style;
        int x = left + piece.x;
        int y = baseline - style.rise();
        int size = style.size();
        String background = style.background();
        if (background != null) {
            out.raw(background);
            rule(x, y - size * 9 / 10, piece.width, size * 23 / 20);
        }
        if (piece.span.inset() instanceof Inset.Leader leader && leader.ruleThickness() > 0) {
            leader(leader, piece, x, y);
        }
        if (style.effects().isEmpty()) {
            return;
        }
        out.raw(style.colour());
        if (style.effects().contains(Effect.UNDERLINE)) {
            rule(x, y + size / 8, piece.width, size / 20);
        }
        if (style.effects().contains(Effect.STRIKE)) {
            rule(x, y - size * 3 / 10, piece.width, size / 20);
        }
        boolean below = style.effects().contains(Effect.DOTS_BELOW);
        if (below || style.effects().contains(Effect.DOTS_ABOVE)) {
            emphasis(piece, x, below ? y + size / 4 : y - size);
        }
    }

    /** Returns all that was added, as an artifact. */
    String take(Canvas canvas) {
        if (out.isEmpty()) {
            return "";
        }
        String mark = canvas.mark(null, "");
        return "q\n" + mark + out.take() + (mark.isEmpty() ? "" : "EMC\n") + "Q\n";
    }

    /** Dots are a dashed stroke: as text, they would be read aloud and found. Those of all lines stand in columns. */
    private void leader(Inset.Leader leader, Piece piece, int x, int baseline) {
        int thickness = leader.ruleThickness();
        out.raw(piece.style.colour());
        if (!leader.dotted()) {
            rule(x, baseline - thickness, piece.width, thickness);
            return;
        }
        int pitch = 4 * thickness;
        int first = (x + thickness + pitch - 1) / pitch * pitch;
        int last = x + piece.width - thickness;
        if (first < last) {
            out.raw(piece.style.colour().toUpperCase(Locale.ROOT));
            out.lengths(thickness).raw("w 1 J [0 ").thousandths(pitch).raw("]0 d ");
            out.lengths(first, baseline - thickness / 2).raw("m ");
            out.lengths(last, baseline - thickness / 2).raw("l S\n");
        }
    }

    private void emphasis(Piece piece, int left, int y) {
        int size = piece.style.size();
        double x = left;
        for (int at = piece.from, next; at < piece.to; at = next) {
            int c = piece.text.codePointAt(at);
            next = at + Character.charCount(c);
            if (Character.isLetter(c)) {
                dot((int) x + size / 2, y, size / 13);
            }
            if (Characters.isDrawn(c)) {
                x += piece.style.typeface().measure(piece.text, at, next, size, null) + piece.addedTo(at);
            }
        }
    }

    private void rule(int x, int y, int width, int height) {
        out.lengths(x, y, width, Math.max(height, thinnestRule)).raw("re f\n");
    }

    /** Two curves, whose control points stand a third further out, come close enough to so small a circle. */
    private void dot(int x, int y, int radius) {
        int reach = 4 * radius / 3;
        out.lengths(x - radius, y).raw("m ");
        out.lengths(x - radius, y - reach, x + radius, y - reach, x + radius, y).raw("c ");
        out.lengths(x + radius, y + reach, x - radius, y + reach, x - radius, y).raw("c f\n");
    }
}
