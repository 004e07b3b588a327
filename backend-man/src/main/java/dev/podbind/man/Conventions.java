package dev.podbind.man;

import dev.podbind.layout.Style;

/**
 * The choices in which podbind's own pages and those of its pod2man differ.
 *
 * @param fixedFonts the fonts for code in typeset output
 * @param language groff's name for a language whose rules for breaking lines are to be loaded, or empty
 * @param emboldens whether a terminal shows inline code, and terms without markup, in bold
 * @param makesName whether a NAME section is made if it is missing, and mended if whatis cannot read it
 */
public record Conventions(
        Encoding encoding, FixedFonts fixedFonts, String language, boolean emboldens, boolean makesName) {
    /** Within code, this style marks quotes that only a terminal needs, because it has no font for code. */
    public static final Style TERMINAL_QUOTE = Style.UNHYPHENATED;

    /** Names of roff fonts, of one or two characters each. */
    public record FixedFonts(String regular, String bold, String italic, String boldItalic) {
        public static final FixedFonts COURIER = new FixedFonts("CR", "CB", "CI", "CB");
    }

    static Conventions own(Encoding encoding) {
        return new Conventions(encoding, FixedFonts.COURIER, "", true, true);
    }
}
