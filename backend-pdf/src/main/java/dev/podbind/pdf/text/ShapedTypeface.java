package dev.podbind.pdf.text;

import dev.podbind.fonts.Face;
import dev.podbind.fonts.ShapedText;
import dev.podbind.pdf.design.Scripts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A face for scripts whose letters join, change places or carry marks. Each word goes through a shaper. */
public final class ShapedTypeface extends Typeface {
    private static final int REMEMBERED_WORDS = 20_000;

    private record Word(String text, boolean rightToLeft) {}

    private final Face face;
    private final GlyphTable table;
    private final BiFunction<String, Boolean, ShapedText> shaper;
    private final Map<Word, ShapedText> words = new HashMap<>();

    /** {@code shaper} takes a word, and whether it runs from right to left. */
    public ShapedTypeface(Face face, GlyphTable table, BiFunction<String, Boolean, ShapedText> shaper) {
        this.face = face;
        this.table = table;
        this.shaper = shaper;
    }

    @Override
    int measure(String text, int from, int to, int size, int @Nullable [] advances) {
        int total = 0;
        for (int start = from, end; start < to; start = end) {
            end = endOfWord(text, start, to);
            int width = width(text.substring(start, end), size);
            if (advances != null) {
                Arrays.fill(advances, start, end, width / (end - start));
                advances[start] += width % (end - start);
            }
            total += width;
        }
        return total;
    }

    @Override
    void draw(Piece piece, Pen pen) {
        int size = piece.style.size();
        pen.font(table.key(), size);
        List<int[]> bounds = new ArrayList<>();
        for (int start = piece.from, end; start < piece.to; start = end) {
            end = endOfWord(piece.text, start, piece.to);
            bounds.add(new int[] {start, end});
        }
        if (piece.rightToLeft) {
            Collections.reverse(bounds);
        }
        double x = piece.x;
        for (int[] bound : bounds) {
            String word = piece.text.substring(bound[0], bound[1]);
            int width = width(word, size);
            if (width > 0 || Characters.isDrawn(word.codePointAt(0))) {
                word(word.replace(Characters.NO_BREAK_SPACE, ' '), piece.rightToLeft, x, width, size, pen);
            }
            x += width + piece.addedTo(bound[0]);
        }
    }

    /** A space, or a place to break, counts as a word of its own. */
    private static int endOfWord(String text, int start, int to) {
        int end = start;
        while (end < to && !partsWords(text.charAt(end))) {
            end++;
        }
        return Math.max(end, start + 1);
    }

    private static boolean partsWords(char c) {
        return Characters.isSpace(c)
                || Characters.endsLine(c)
                || c == Characters.BREAK_POINT
                || c == Characters.SOFT_HYPHEN;
    }

    private int width(String word, int size) {
        return word.length() == 1 && !Characters.isDrawn(word.charAt(0))
                ? 0
                : (int) Math.round(size
                        * shape(word.replace(Characters.NO_BREAK_SPACE, ' '), Scripts.hasRightToLeft(word))
                                .width());
    }

    private ShapedText shape(String word, boolean rightToLeft) {
        if (words.size() > REMEMBERED_WORDS) {
            words.clear();
        }
        return words.computeIfAbsent(new Word(word, rightToLeft), unused -> shaper.apply(word, rightToLeft));
    }

    /** Where the glyphs do not spell the word, its text is given beside them. */
    private void word(String word, boolean rightToLeft, double x, int width, int size, Pen pen) {
        List<ShapedText.Glyph> glyphs = shape(word, rightToLeft).glyphs();
        int[] codes = new int[glyphs.size()];
        StringBuilder spelt = new StringBuilder();
        boolean simple = true;
        for (int i = 0; i < codes.length; i++) {
            ShapedText.Glyph glyph = glyphs.get(i);
            codes[i] = table.select(glyph.id(), source(glyph, glyphs, word));
            spelt.append(table.textOf(codes[i]));
            simple &= table.widthOf(glyph.id()) > 0
                    && glyph.y() == 0
                    && table.textOf(codes[i]).length() == 1;
        }
        simple &= word.contentEquals(rightToLeft ? spelt.reverse() : spelt);
        // Readers take right-to-left text in the order of its places, so there each character is given alone.
        List<String> parts = simple || !rightToLeft
                ? List.of(word)
                : new StringBuilder(word)
                        .reverse()
                        .codePoints()
                        .mapToObj(Character::toString)
                        .toList();
        double share = (double) width / parts.size();
        int blankWidth = table.widthOf(face.glyph(' '));
        for (int part = 0; part < parts.size(); part++) {
            if (!simple) {
                // Two blank glyphs tell a reader how far the text reaches, wherever its marks stand.
                pen.startCopied(parts.get(part));
                pen.glyph(blank(), blankWidth, x + part * share);
            }
            for (int i = 0; part == 0 && i < codes.length; i++) {
                ShapedText.Glyph glyph = glyphs.get(i);
                pen.raise((int) Math.round(size * glyph.y()));
                pen.glyph(codes[i], table.widthOf(glyph.id()), x + size * glyph.x());
            }
            pen.raise(0);
            if (!simple) {
                pen.glyph(blank(), blankWidth, x + (part + 1) * share - blankWidth * size / 1000.0);
                pen.endCopied();
            }
        }
    }

    /** Returns a glyph that draws nothing, and is no part of copied text. */
    private int blank() {
        return table.select(face.glyph(' '), String.valueOf(Characters.BREAK_POINT));
    }

    /** Returns the character whose usual glyph this is, or else all those of its cluster. */
    private String source(ShapedText.Glyph glyph, List<ShapedText.Glyph> glyphs, String word) {
        int end = glyphs.stream()
                .mapToInt(ShapedText.Glyph::source)
                .filter(next -> next > glyph.source())
                .min()
                .orElse(word.length());
        String cluster = word.substring(glyph.source(), end);
        return cluster.codePoints()
                .filter(c -> face.glyph(c) == glyph.id())
                .mapToObj(Character::toString)
                .findFirst()
                .orElse(cluster);
    }
}
