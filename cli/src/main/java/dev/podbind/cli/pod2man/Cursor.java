package dev.podbind.cli.pod2man;

/** Matches simple patterns without java.util.regex, which is slow to start. */
final class Cursor {
    private final String text;
    private int at;

    Cursor(String text) {
        this(text, 0);
    }

    Cursor(String text, int at) {
        this.text = text;
        this.at = at;
    }

    /** Whether the character is an ASCII letter, digit or underscore. */
    static boolean isWord(char character) {
        return character == '_' || (character <= 'z' && Character.isLetterOrDigit(character));
    }

    int at() {
        return at;
    }

    boolean atEnd() {
        return at == text.length();
    }

    /** Moves past one of these characters, if one is next. */
    boolean take(String characters) {
        boolean found = !atEnd() && characters.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    /** Moves past any character but these. */
    boolean takeOtherThan(String characters) {
        boolean found = !atEnd() && characters.indexOf(text.charAt(at)) < 0;
        at += found ? 1 : 0;
        return found;
    }

    /** Moves past any number of these characters. */
    Cursor skip(String characters) {
        while (!atEnd() && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return this;
    }

    /** Moves past one or more of these characters. */
    boolean takeSome(String characters) {
        int start = at;
        return skip(characters).at > start;
    }

    /** Moves past one or more word characters or {@code others}. */
    boolean takeWord(String others) {
        int start = at;
        while (!atEnd() && (isWord(text.charAt(at)) || others.indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return at > start;
    }
}
