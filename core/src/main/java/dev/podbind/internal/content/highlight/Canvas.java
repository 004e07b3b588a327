package dev.podbind.internal.content.highlight;

import dev.podbind.layout.Token;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;

/** Code, the tokens given to it so far, and the searches that lexers make in it. */
final class Canvas {
    static final int NONE = -1;

    private static final String OPENERS = "([{<«｢「“‘‹⟨〈《『【⟦";
    private static final String CLOSERS = ")]}>»｣」”’›⟩〉》』】⟧";
    private static final int FUEL_PER_CHARACTER = 40;

    final String text;
    final Token[] tokens;
    private final char[] characters;

    /**
     * How many more characters searches may look at. A search that fails is repeated from the next opener, which would
     * take quadratic time; once the fuel is spent, every search fails at once and the rest has fewer colours.
     */
    private long fuel;

    Canvas(String text) {
        this.text = text;
        characters = text.toCharArray();
        tokens = new Token[text.length()];
        Arrays.fill(tokens, Token.PLAIN);
        fuel = (long) FUEL_PER_CHARACTER * text.length() + 1000;
    }

    int length() {
        return text.length();
    }

    /** Returns a character, or a line end for any place outside the text. */
    char at(int index) {
        return index >= 0 && index < characters.length ? characters[index] : '\n';
    }

    boolean isAnyOf(int index, String wanted) {
        return wanted.indexOf(at(index)) >= 0;
    }

    boolean has(int index, String word) {
        return text.startsWith(word, index);
    }

    boolean isSpace(int index) {
        return Character.isWhitespace(at(index)) || at(index) == '\u00a0';
    }

    boolean isDigit(int index) {
        return at(index) >= '0' && at(index) <= '9';
    }

    boolean isLetter(int index) {
        char c = at(index);
        return c == '_' || (Character.isSurrogate(c) ? isSupplementaryLetter(index) : Character.isLetter(c));
    }

    private boolean isSupplementaryLetter(int index) {
        boolean second = Character.isLowSurrogate(at(index));
        return Character.isLetter(second ? text.codePointBefore(index + 1) : text.codePointAt(index));
    }

    boolean isWordPart(int index) {
        char c = at(index);
        if (c < 0x80) {
            return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(index);
        }
        return isLetter(index) || Character.getType(at(index)) == Character.NON_SPACING_MARK;
    }

    /** Marks a range, and returns its end. */
    int paint(int from, int to, Token token) {
        int end = Math.min(to, tokens.length);
        Arrays.fill(tokens, Math.min(from, end), end, token);
        return end;
    }

    /** Tells whether a search may look at this place. */
    boolean reaches(int index) {
        return index < text.length() && --fuel > 0;
    }

    int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    int wordEnd(int from) {
        int end = from;
        while (isWordPart(end)) {
            end++;
        }
        return end;
    }

    /** Skips the spaces within a line. */
    int afterBlanks(int from) {
        int end = from;
        while (at(end) != '\n' && isSpace(end) && reaches(end)) {
            end++;
        }
        return end;
    }

    int afterSpace(int from) {
        int end = from;
        while (isSpace(end) && reaches(end)) {
            end++;
        }
        return end;
    }

    /** Tells whether only an indent comes before this place in its line. */
    boolean startsLine(int index) {
        int before = index - 1;
        while (at(before) == ' ') {
            before--;
        }
        return at(before) == '\n';
    }

    boolean spansLines(int from, int to) {
        for (int i = from; i < to; i++) {
            if (at(i) == '\n') {
                return true;
            }
        }
        return false;
    }

    static boolean isBracket(char c) {
        return OPENERS.indexOf(c) >= 0;
    }

    static char closerOf(char opener) {
        int bracket = OPENERS.indexOf(opener);
        return bracket < 0 ? opener : CLOSERS.charAt(bracket);
    }

    /** Returns the place after the partner of the delimiter at {@code open}, or {@link #NONE}. Brackets nest. */
    int afterPartner(int open, boolean escapes) {
        char opener = at(open);
        char closer = closerOf(opener);
        int depth = 1;
        for (int i = open + 1; reaches(i); i++) {
            char c = text.charAt(i);
            if (c == closer && --depth == 0) {
                return i + 1;
            } else if (c == opener) {
                depth++;
            } else if (c == '\\' && escapes) {
                i++;
            }
        }
        return NONE;
    }

    /** As {@link #afterPartner}, where a bracket may be repeated to make a longer delimiter, as in Raku. */
    int afterRepeatedPartner(int open, boolean escapes) {
        int count = 1;
        while (isBracket(at(open)) && at(open + count) == at(open) && reaches(open + count)) {
            count++;
        }
        if (count == 1) {
            return afterPartner(open, escapes);
        }
        int run = 0;
        for (int i = open + count; reaches(i); i++) {
            run = at(i) == closerOf(at(open)) ? run + 1 : 0;
            if (run == count) {
                return i + 1;
            }
        }
        return NONE;
    }

    /** Returns the start of the first line, from the one at {@code from} on, that passes a test when stripped. */
    int findLine(int from, Predicate<String> test) {
        for (int start = from; reaches(start); ) {
            int end = lineEnd(start);
            fuel -= end - start;
            if (test.test(text.substring(start, end).strip())) {
                return start;
            }
            start = end + 1;
        }
        return NONE;
    }

    static Set<String> words(String list) {
        return Set.copyOf(Arrays.asList(list.strip().replace('\n', ' ').split(" ", -1)));
    }
}
