package dev.podbind.pdf.text;

import dev.podbind.fonts.EmojiFont;
import dev.podbind.pdf.design.Graphemes;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Emoji, as the glyphs of fonts that hold a picture for each grapheme cluster. */
public final class EmojiTypeface extends Typeface {
    /** In thousandths of an em. */
    public static final int ADVANCE = (int) (1000 * EmojiFont.ADVANCE);

    /** A glyph, from 1 to 255, and the name of its font in the PDF. */
    public record Code(String font, int glyph) {}

    private final Function<String, Code> codes;

    public EmojiTypeface(Function<String, Code> codes) {
        this.codes = codes;
    }

    @Override
    int measure(String text, int from, int to, int size, int @Nullable [] advances) {
        int total = 0;
        int at = from;
        for (String cluster : Graphemes.of(text.substring(from, to))) {
            int width = Characters.isDrawn(cluster.codePointAt(0)) ? ADVANCE * size / 1000 : 0;
            if (advances != null) {
                advances[at] = width;
            }
            at += cluster.length();
            total += width;
        }
        return total;
    }

    @Override
    void draw(Piece piece, Pen pen) {
        List<String> clusters = Graphemes.of(piece.text.substring(piece.from, piece.to));
        double x = piece.x;
        for (int n = 0; n < clusters.size(); n++) {
            String cluster = clusters.get(piece.rightToLeft ? clusters.size() - 1 - n : n);
            if (Characters.isDrawn(cluster.codePointAt(0))) {
                Code code = codes.apply(cluster);
                pen.font(code.font, piece.style.size());
                pen.byteGlyph(code.glyph, ADVANCE, x);
                x += ADVANCE * piece.style.size() / 1000.0;
            }
        }
    }
}
