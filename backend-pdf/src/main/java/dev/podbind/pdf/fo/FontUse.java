package dev.podbind.pdf.fo;

import dev.podbind.fonts.Face;
import dev.podbind.fonts.Family;

/** A face as the FO names it. */
public record FontUse(Family family, boolean bold, boolean italic, FontUse.Variant variant) {
    /** How characters become glyphs. */
    public enum Variant {
        /** One for one, without ligatures, so that the text can be searched. */
        PLAIN(""),
        /** By the font's rules for joining, reordering and placing marks. */
        SHAPED(" shaped"),
        /** Lower-case letters are drawn as capitals, yet copy as they were written. */
        CAPITALS(" capitals"),
        /** Coloured pictures, which take only their size from the font. */
        EMOJI(" emoji"),
        /** Plain, and leaning, for want of an italic. */
        SLANTED(" slanted"),
        /** Plain, with a dot at each letter: the emphasis of Chinese and Japanese. */
        DOTTED(" dotted");

        private final String suffix;

        Variant(String suffix) {
            this.suffix = suffix;
        }
    }

    public Face face() {
        return family.face(bold, italic);
    }

    /** Whether its upright letters must be made to lean. */
    public boolean isSlanted() {
        return variant == Variant.SLANTED || (variant == Variant.SHAPED && italic && !family.hasItalic());
    }

    /** Returns the first name in {@code font-family}. */
    public String name() {
        return familyName() + variant.suffix;
    }

    boolean isNamedLike(FontUse other) {
        return variant == other.variant && family.name().equals(other.family.name());
    }

    boolean isLike(FontUse other) {
        return bold == other.bold && italic == other.italic && isNamedLike(other);
    }

    /** Returns the value of {@code font-family}: a formatter that lacks the variant takes the family. */
    String names() {
        String plain = "'" + familyName() + "'";
        return variant == Variant.PLAIN
                ? plain
                : "'" + name() + "', " + (variant == Variant.EMOJI ? "'Noto Color Emoji', " : "") + plain;
    }

    private String familyName() {
        return family.name().replace('\'', ' ').replace('"', ' ').strip();
    }
}
