package dev.podbind.internal.content.math;

import java.util.Arrays;
import java.util.Optional;

/** The styles of letters. Browsers know them only as Unicode's mathematical alphanumeric characters. */
enum Alphabet {
    USUAL("\\mathnormal", 0, 0, ""),
    ROMAN("\\mathrm", 0, 0, ""),
    ITALIC("\\mathit", 0x1d434, 0, "hℎ"),
    BOLD("\\mathbf", 0x1d400, 0x1d7ce, ""),
    BOLD_ITALIC("\\boldsymbol", 0x1d468, 0x1d7ce, ""),
    SANS("\\mathsf", 0x1d5a0, 0x1d7e2, ""),
    TYPEWRITER("\\mathtt", 0x1d670, 0x1d7f6, ""),
    SCRIPT("\\mathcal", 0x1d49c, 0, "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"),
    FRAKTUR("\\mathfrak", 0x1d504, 0, "CℭHℌIℑRℜZℨ"),
    DOUBLE_STRUCK("\\mathbb", 0x1d538, 0x1d7d8, "CℂHℍNℕPℙQℚRℝZℤ");

    private static final int BOLD_CAPITAL_ALPHA = 0x1d6a8;
    private static final int BOLD_ITALIC_ALPHA = 0x1d736;

    final String command;
    private final int capitalA;
    private final int zero;

    /** Pairs of a letter and its form, for the forms that Unicode had before it had the whole alphabet. */
    private final String older;

    Alphabet(String command, int capitalA, int zero, String older) {
        this.command = command;
        this.capitalA = capitalA;
        this.zero = zero;
        this.older = older;
    }

    static Optional<Alphabet> named(String command) {
        return Arrays.stream(values())
                .filter(alphabet -> alphabet.command.equals(command))
                .findFirst();
    }

    /** Tells whether its letters mean something else than the plain ones, rather than being stressed. */
    boolean isDistinct() {
        return this == SCRIPT || this == FRAKTUR || this == DOUBLE_STRUCK;
    }

    /** Tells whether TeX's font has a letter or digit. It draws unrelated symbols for those that it lacks. */
    boolean has(char c) {
        return (this != SCRIPT && this != DOUBLE_STRUCK) || (c >= 'A' && c <= 'Z');
    }

    String apply(String text) {
        StringBuilder styled = new StringBuilder();
        text.codePoints().forEach(c -> styled.appendCodePoint(apply(c)));
        return styled.toString();
    }

    private int apply(int c) {
        boolean capital = c >= 'A' && c <= 'Z';
        if (capitalA != 0 && (capital || (c >= 'a' && c <= 'z'))) {
            int at = older.indexOf(c);
            return at >= 0 ? older.charAt(at + 1) : capitalA + (capital ? c - 'A' : 26 + c - 'a');
        }
        if (zero != 0 && c >= '0' && c <= '9') {
            return zero + c - '0';
        }
        if ((this == BOLD || this == BOLD_ITALIC) && c >= 'Α' && c <= 'Ω') {
            return BOLD_CAPITAL_ALPHA + c - 'Α';
        }
        return this == BOLD_ITALIC && c >= 'α' && c <= 'ω' ? BOLD_ITALIC_ALPHA + c - 'α' : c;
    }
}
