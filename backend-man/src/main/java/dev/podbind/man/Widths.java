package dev.podbind.man;

import dev.podbind.layout.Inline;
import java.util.List;

/** The columns that groff allows for text on a terminal. In doubt it is too many, which is safe. */
final class Widths {
    /** The first and last character of each range that is, or may be, twice as wide. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x231A, 0x232A, 0x23E9, 0x23F3, 0x25FD, 0x27BF, 0x2B1B, 0x2B55, 0x2E80, 0xA4CF, 0xA960, 0xA97F,
        0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE6F, 0xFF00, 0xFF60, 0xFFE0, 0xFFE6, 0x16FE0, 0x1B2FF, 0x1F000,
        0x3FFFF
    };

    private Widths() {}

    static int of(int character) {
        for (int i = 0; i < WIDE.length && character >= WIDE[i]; i += 2) {
            if (character <= WIDE[i + 1]) {
                return 2;
            }
        }
        return character == '\u00ad' ? 0 : 1;
    }

    static int of(List<Inline> runs) {
        int width = 0;
        for (Inline run : runs) {
            if (run instanceof Inline.Text text) {
                String characters = text.text();
                for (int i = 0; i < characters.length(); ) {
                    int character = characters.codePointAt(i);
                    width += of(character);
                    i += Character.charCount(character);
                }
            }
        }
        return width;
    }

    /** Returns the ens that the widest word may need in print, where letters differ in width. */
    static int ofLongestTypesetWord(List<Inline> runs) {
        int longest = 0;
        int word = 0;
        for (Inline run : runs) {
            if (run instanceof Inline.Text text) {
                for (char character : text.text().toCharArray()) {
                    word = character == ' '
                            ? 0
                            : word + tenthsOfEn(character, text.styles().monospaced());
                    longest = Math.max(longest, word);
                }
            }
        }
        return (longest + 9) / 10;
    }

    private static int tenthsOfEn(char character, boolean monospaced) {
        if (monospaced) {
            return 12;
        }
        return "MWmw@%&—…".indexOf(character) >= 0 ? 20 : Character.isLowerCase(character) ? 10 : 15;
    }

    /** Returns the width of the widest piece that has no place to break in it. */
    static int ofLongestWord(List<Inline> runs) {
        int longest = 0;
        int word = 0;
        for (Inline run : runs) {
            String characters = run instanceof Inline.Text text ? text.text() : " ";
            for (int i = 0; i < characters.length(); ) {
                int character = characters.codePointAt(i);
                word = character == ' ' ? 0 : word + of(character);
                longest = Math.max(longest, word);
                i += Character.charCount(character);
            }
        }
        return longest;
    }
}
