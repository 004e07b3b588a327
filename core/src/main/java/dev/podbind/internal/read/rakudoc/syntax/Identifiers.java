package dev.podbind.internal.read.rakudoc.syntax;

/** Raku's rule for names: letters, digits and underscores, with hyphens or apostrophes before letters. */
public final class Identifiers {
    private Identifiers() {}

    /** Returns the end of the identifier at {@code start}, or {@code start} if there is none. */
    public static int end(CharSequence text, int start) {
        if (!startsAt(text, start)) {
            return start;
        }
        int at = start;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (!Character.isLetterOrDigit(c) && c != '_' && !((c == '-' || c == '\'') && startsAt(text, at + 1))) {
                break;
            }
            at++;
        }
        return at;
    }

    public static boolean startsAt(CharSequence text, int index) {
        return index < text.length() && (Character.isLetter(text.charAt(index)) || text.charAt(index) == '_');
    }
}
