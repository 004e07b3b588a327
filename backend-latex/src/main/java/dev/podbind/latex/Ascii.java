package dev.podbind.latex;

import java.util.Locale;

/** Classes of characters that do not depend on Unicode or a locale. */
final class Ascii {
    private Ascii() {}

    static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean isLetterOrDigit(int c) {
        return isLetter(c) || (c >= '0' && c <= '9');
    }

    /** Returns upper-case hexadecimal, of at least {@code digits} digits. */
    static String hex(int value, int digits) {
        String hex = Integer.toHexString(value).toUpperCase(Locale.ROOT);
        return "0".repeat(Math.max(0, digits - hex.length())) + hex;
    }
}
