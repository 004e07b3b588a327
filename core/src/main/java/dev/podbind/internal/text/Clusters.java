package dev.podbind.internal.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Grapheme clusters, and how wide they are. */
public final class Clusters {
    /** Below this, each character is a cluster of its own, one column wide. */
    private static final char FIRST_COMBINING = 0x300;

    private static final int EMOJI_PRESENTATION = 0xfe0f;

    private Clusters() {}

    /** Compiled only when a text needs it. */
    private static final class Grapheme {
        static final Pattern PATTERN = Pattern.compile("\\X");
    }

    /** Returns where the cluster that starts at {@code start} ends. */
    public static int end(String text, int start) {
        if (standsAlone(text.charAt(start)) && (start + 1 == text.length() || standsAlone(text.charAt(start + 1)))) {
            return start + 1;
        }
        Matcher matcher = Grapheme.PATTERN.matcher(text).region(start, text.length());
        return matcher.lookingAt() ? matcher.end() : start + 1;
    }

    /** Latin letters, dashes, quotes and bullets neither join each other nor change in NFC. */
    private static boolean standsAlone(char c) {
        return c < FIRST_COMBINING || (c >= '\u2010' && c <= '\u2027');
    }

    public static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~') {
                return false;
            }
        }
        return true;
    }

    /** Returns the text in NFC. Most text of the West is answered without loading the tables for that. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!standsAlone(text.charAt(i))) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Returns the columns that the text takes in a monospaced font. */
    public static int columns(String text) {
        if (isPrintableAscii(text)) {
            return text.length();
        }
        int columns = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = end(text, start);
            columns += columns(text, start, end);
        }
        return columns;
    }

    public static int columns(String text, int start, int end) {
        int first = text.codePointAt(start);
        if (first < FIRST_COMBINING) {
            return 1;
        } else if (Character.getType(first) == Character.FORMAT) {
            return 0;
        }
        return isWide(first) || text.charAt(end - 1) == EMOJI_PRESENTATION ? 2 : 1;
    }

    public static boolean isWide(int codePoint) {
        // Letters and punctuation of the West are answered without loading ICU's data.
        if (codePoint < 0x1100 || (codePoint >= 0x1200 && codePoint < 0x2300)) {
            return false;
        }
        int width = UCharacter.getIntPropertyValue(codePoint, UProperty.EAST_ASIAN_WIDTH);
        return width == UCharacter.EastAsianWidth.WIDE
                || width == UCharacter.EastAsianWidth.FULLWIDTH
                || UCharacter.hasBinaryProperty(codePoint, UProperty.EMOJI_PRESENTATION);
    }

    /** Puts each cluster's {@link #breadth} at the place of its first character, counted from {@code offset}. */
    public static void measure(String text, Styles styles, float[] breadths, int offset) {
        char[] characters = text.toCharArray();
        float[] ascii = styles.monospaced() ? AsciiBreadths.CODE : AsciiBreadths.PROSE;
        for (int start = 0, end; start < characters.length; start = end) {
            end = start + 1;
            if (characters[start] < ascii.length && (end == characters.length || characters[end] < FIRST_COMBINING)) {
                breadths[offset + start] = ascii[characters[start]];
            } else {
                end = end(text, start);
                breadths[offset + start] = (float) breadth(text, start, end, styles);
            }
        }
    }

    private static final class AsciiBreadths {
        static final float[] PROSE = in(Styles.NONE);
        static final float[] CODE = in(Styles.NONE.with(Style.CODE));

        private static float[] in(Styles styles) {
            float[] breadths = new float[0x80];
            for (char c = 0; c < breadths.length; c++) {
                breadths[c] = (float) breadth(String.valueOf(c), 0, 1, styles);
            }
            return breadths;
        }
    }

    /** Returns a generous guess at one cluster's width in running text, where fonts vary, in columns. */
    public static double breadth(String text, int start, int end, Styles styles) {
        char first = text.charAt(start);
        if (first == '\u00ad') {
            return 0;
        } else if (first >= 0x2000) {
            return Math.max(1.7, 1.1 * columns(text, start, end));
        } else if (styles.monospaced()) {
            return 1.15;
        }
        return switch (first) {
            case 'm', 'w', 'M', 'W', '@', '%' -> 1.8;
            case 'i', 'l', 'j', 't', 'f', 'r', '.', ',', ':', ';', '\'', '!', '|', '(', ')', '[', ']', ' ' -> 0.8;
            default -> Character.isLowerCase(first) || Character.isDigit(first) ? 1.15 : 1.5;
        };
    }
}
