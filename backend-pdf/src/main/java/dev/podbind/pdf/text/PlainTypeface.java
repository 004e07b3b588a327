package dev.podbind.pdf.text;

import com.ibm.icu.lang.UCharacter;
import dev.podbind.fonts.Face;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A face for scripts that need no shaper: a glyph for each character, with kerning and f-ligatures. This is many times
 * faster than HarfBuzz, and needs no font libraries in Java.
 */
public final class PlainTypeface extends Typeface {
    private static final int ASCII = 128;
    private static final int UNKNOWN = Integer.MIN_VALUE;

    /** The longest come first. */
    private static final List<String> LIGATURES = List.of("ffi", "ffl", "fft", "ff", "fi", "fl", "ft");

    private final class Glyph {
        final int id;
        final String text;
        final int width;

        /** Its number among the glyphs whose kerning is remembered, or -1. */
        final int slot;

        private int code = -1;
        private boolean copiesAsText;

        Glyph(int id, String text, int slot) {
            this.id = id;
            this.text = text;
            this.slot = slot;
            this.width = table.widthOf(id);
        }

        void draw(Pen pen, double x, @Nullable String copied) {
            if (code < 0) {
                // A ligature that was typed as one character must not decide how all others copy.
                boolean typedLigature = text.charAt(0) >= '\ufb00' && text.charAt(0) <= '\ufb04';
                code = table.select(id, typedLigature ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text);
                copiesAsText = table.textOf(code).equals(text);
            }
            if (copied == null && copiesAsText) {
                pen.glyph(code, width, x);
            } else {
                pen.startCopied(copied == null ? text : copied);
                pen.glyph(code, width, x);
                pen.endCopied();
            }
        }
    }

    private final Face face;
    private final GlyphTable table;
    private final boolean capitals;
    private final boolean monospaced;
    private final IntConsumer missing;
    private final @Nullable Glyph[] ascii = new Glyph[ASCII];
    private final Map<Integer, Glyph> others = new HashMap<>();
    private final List<Glyph> ligatures = new ArrayList<>();
    private final int[] kerning;

    /**
     * @param capitals whether lower-case letters are drawn as capitals
     * @param missing hears of each character that the face lacks
     */
    public PlainTypeface(Face face, GlyphTable table, boolean ligated, boolean capitals, IntConsumer missing) {
        this.face = face;
        this.table = table;
        this.capitals = capitals;
        this.missing = missing;
        monospaced = face.isMonospaced();
        kerning = new int[face.isKerned() ? ASCII * ASCII : 0];
        Arrays.fill(kerning, UNKNOWN);
        for (String letters : ligated && !capitals && !monospaced ? LIGATURES : List.<String>of()) {
            int id = face.ligature(letters);
            if (id != 0) {
                // They take the slots of control characters, which are never drawn.
                ligatures.add(new Glyph(id, letters, ligatures.size()));
            }
        }
    }

    boolean isMonospaced() {
        return monospaced;
    }

    @Override
    int measure(String text, int from, int to, int size, int @Nullable [] advances) {
        int total = 0;
        Glyph glyph = null;
        for (int at = from; at < to; ) {
            Glyph next = glyphAt(text, at, to);
            if (next == null) {
                at += Character.charCount(text.codePointAt(at));
            } else {
                int kern = (int) ((long) kern(glyph, next) * size / 1000);
                int width = (int) ((long) next.width * size / 1000);
                int length = next.text.length();
                if (advances != null) {
                    advances[at] = kern + width;
                    // The later letters of a ligature count as they would stand alone, at the start of a line.
                    for (int i = 1; i < length && next.text.charAt(0) == 'f'; i++) {
                        advances[at + i] = measure(text, at + i, at + i + 1, size, null);
                        advances[at] -= advances[at + i];
                    }
                }
                total += kern + width;
                at += length;
            }
            glyph = next;
        }
        return total;
    }

    @Override
    void draw(Piece piece, Pen pen) {
        pen.font(table.key(), piece.style.size());
        if (piece.rightToLeft) {
            drawFromTheRight(piece, pen);
            return;
        }
        double scale = piece.style.size() / 1000.0;
        double x = piece.x;
        Glyph glyph = null;
        for (int at = piece.from; at < piece.to; ) {
            Glyph next = glyphAt(piece.text, at, piece.to);
            if (next == null) {
                at += Character.charCount(piece.text.codePointAt(at));
            } else {
                x += kern(glyph, next) * scale;
                next.draw(pen, x, null);
                x += next.width * scale + piece.addedTo(at) * (next.text.charAt(0) == 'f' ? next.text.length() : 1);
                at += next.text.length();
            }
            glyph = next;
        }
    }

    /** Only spaces and punctuation get here: letters that run from the right are shaped. */
    private void drawFromTheRight(Piece piece, Pen pen) {
        double x = piece.x;
        for (int at = piece.to; at > piece.from; ) {
            int c = piece.text.codePointBefore(at);
            at -= Character.charCount(c);
            Glyph glyph = glyphOf(c);
            if (glyph != null) {
                int mirror = UCharacter.getMirror(c);
                Glyph turned = mirror != c && face.has(mirror) ? glyphOf(mirror) : null;
                (turned == null ? glyph : turned).draw(pen, x, turned == null ? null : glyph.text);
                x += glyph.width * piece.style.size() / 1000.0 + piece.addedTo(at);
            }
        }
    }

    /** Returns null for a character that draws nothing. */
    private @Nullable Glyph glyphAt(String text, int at, int to) {
        char c = text.charAt(at);
        for (int i = 0; c == 'f' && i < ligatures.size(); i++) {
            Glyph ligature = ligatures.get(i);
            if (at + ligature.text.length() <= to && text.startsWith(ligature.text, at)) {
                return ligature;
            }
        }
        Glyph known = c < ASCII ? ascii[c] : null;
        return known != null ? known : glyphOf(text.codePointAt(at));
    }

    private @Nullable Glyph glyphOf(int character) {
        if (!Characters.isDrawn(character)) {
            return null;
        }
        int c = character == Characters.NO_BREAK_SPACE ? ' ' : character;
        Glyph glyph = c < ASCII ? ascii[c] : others.get(c);
        if (glyph == null) {
            int id = face.glyph(capitals ? Character.toUpperCase(c) : c);
            if (id == 0) {
                missing.accept(c);
                // The number sign must copy as itself, even if it is first drawn for another character.
                table.select(face.glyph('#'), "#");
            }
            glyph = new Glyph(id == 0 ? face.glyph('#') : id, Character.toString(c), c < ASCII ? c : -1);
            if (c < ASCII) {
                ascii[c] = glyph;
            } else {
                others.put(c, glyph);
            }
        }
        return glyph;
    }

    /** Returns thousandths of an em. Nothing is kerned with a space, so that all spaces of a line are alike. */
    private int kern(@Nullable Glyph first, Glyph second) {
        if (first == null || kerning.length == 0 || first.slot == ' ' || second.slot == ' ') {
            return 0;
        }
        int pair = first.slot < 0 || second.slot < 0 ? -1 : first.slot * ASCII + second.slot;
        if (pair >= 0 && kerning[pair] != UNKNOWN) {
            return kerning[pair];
        }
        int kern = (int) Math.round(1000 * face.glyphKerning(first.id, second.id));
        if (pair >= 0) {
            kerning[pair] = kern;
        }
        return kern;
    }
}
