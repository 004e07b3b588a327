package dev.podbind.pdf.text;

import java.util.function.Function;

/**
 * How the lines of a paragraph are set.
 *
 * @param lastAlignment that of the last line, and of each before a line break
 * @param indent of the first line
 * @param lastLineOverhang how much wider than the others the last line may be
 * @param size of the block's own font, which places the baseline
 * @param wraps false if lines end at line feeds alone
 * @param keepsSpaces whether spaces and line feeds count as written, as in a listing
 * @param leftToRight whether its lines run so even on a right-to-left page
 * @param hyphenator gives the offsets in a word before which a hyphen may stand
 */
public record ParagraphStyle(
        ParagraphStyle.Alignment alignment,
        ParagraphStyle.Alignment lastAlignment,
        int indent,
        int lastLineOverhang,
        int size,
        int lineHeight,
        boolean wraps,
        boolean keepsSpaces,
        boolean leftToRight,
        Function<String, int[]> hyphenator) {

    /** Where a line stands in its measure. */
    public enum Alignment {
        START,
        CENTER,
        END,
        JUSTIFY
    }

    boolean justified() {
        return alignment == Alignment.JUSTIFY;
    }

    /** All fonts count as three quarters above the baseline, so that a change of font never moves it. */
    int baseline() {
        return (lineHeight - size) / 2 + size * 3 / 4;
    }
}
