package dev.podbind.epub;

import dev.podbind.backend.Repertoire;
import dev.podbind.fonts.BundledFont;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Styles;
import java.util.List;

/**
 * Chooses a bundled font for the symbols that e-readers lack. Letters of living scripts are left to the reader, whose
 * fonts match its text and can shape them. Installed fonts are never used: they would make the book depend on the machine.
 */
final class SymbolFonts implements Repertoire {
    /** What Windows-1252 has beyond Latin-1, and so every reader's fonts; and the hyphens and the minus. */
    private static final String EVERYDAY = "–—‘’‚“”„†‡•…‰‹›€™ˆ˜\u2010\u2011\u2212";

    /** The first and last of: phonetic letters, twice; punctuation and symbols; ligatures; U+FFFD; further symbols. */
    private static final int[] RANGES = {
        0x250, 0x2FF, 0x1D00, 0x1DBF, 0x2010, 0x2E7F, 0xFB00, 0xFB06, 0xFFFD, 0xFFFD, 0x1D000, 0x1FBFF
    };

    /** The faces, which are also the names of CSS classes and files, in the order to try them. */
    private static final List<String> FOR_PROSE = List.of("sym", "sym-math", "sym-mono", "sym-code");

    private static final List<String> FOR_CODE = List.of("sym-mono", "sym-code", "sym", "sym-math");

    static BundledFont font(String face) {
        return switch (face) {
            case "sym" -> BundledFont.DEJAVU_SANS;
            case "sym-math" -> BundledFont.DEJAVU_SERIF;
            case "sym-mono" -> BundledFont.DEJAVU_SANS_MONO;
            case "sym-code" -> BundledFont.JETBRAINS_MONO;
            default -> throw new IllegalArgumentException(face);
        };
    }

    @Override
    public String faceFor(String cluster, Styles styles) {
        int c = cluster.codePointAt(0);
        if (cluster.length() == Character.charCount(c) && isRare(c)) {
            for (String face : styles.monospaced() ? FOR_CODE : FOR_PROSE) {
                if (font(face).family().regular().has(c)) {
                    return face;
                }
            }
        }
        return Inline.Text.MAIN_FACE;
    }

    private static boolean isRare(int c) {
        boolean inRange = false;
        for (int i = 0; i < RANGES.length; i += 2) {
            inRange |= c >= RANGES[i] && c <= RANGES[i + 1];
        }
        int type = Character.getType(c);
        boolean drawnAlone = !Character.isSpaceChar(c)
                && type != Character.FORMAT
                && type != Character.NON_SPACING_MARK
                && type != Character.ENCLOSING_MARK;
        return inRange && drawnAlone && EVERYDAY.indexOf(c) < 0;
    }
}
