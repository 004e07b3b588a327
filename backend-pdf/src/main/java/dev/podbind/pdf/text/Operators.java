package dev.podbind.pdf.text;

/** Builds a piece of a page's content stream. */
public final class Operators {
    private static final char[] HEX = "0123456789ABCDEF".toCharArray();

    private final StringBuilder out;

    public Operators(int capacity) {
        out = new StringBuilder(capacity);
    }

    /** A grey is given as one, so that black text prints in black ink alone. */
    public static String fillColour(int rgb) {
        Operators colour = new Operators(32);
        boolean grey = rgb == (rgb & 0xff) * 0x010101;
        for (int shift = grey ? 0 : 16; shift >= 0; shift -= 8) {
            colour.thousandths(Math.round(((rgb >> shift) & 0xff) * 1000f / 255))
                    .raw(" ");
        }
        return colour.raw(grey ? "g\n" : "rg\n").take();
    }

    public Operators raw(String operators) {
        out.append(operators);
        return this;
    }

    public Operators thousandths(int value) {
        int size = Math.abs(value);
        out.append(value < 0 ? "-" : "").append(size / 1000);
        int rest = size % 1000;
        if (rest > 0) {
            out.append('.');
        }
        for (int unit = 100; rest > 0; unit /= 10) {
            out.append((char) ('0' + rest / unit));
            rest %= unit;
        }
        return this;
    }

    /** Adds a glyph's number, or a character of a text string, as four hexadecimal digits. */
    public void hex(int value) {
        out.append(HEX[(value >> 12) & 0xf])
                .append(HEX[(value >> 8) & 0xf])
                .append(HEX[(value >> 4) & 0xf])
                .append(HEX[value & 0xf]);
    }

    /** Adds the number of a glyph in a font that has at most 256. */
    void hexByte(int value) {
        out.append(HEX[(value >> 4) & 0xf]).append(HEX[value & 0xf]);
    }

    /** Adds lengths as the operands of the next operator. */
    Operators lengths(int... lengths) {
        for (int length : lengths) {
            thousandths(length).raw(" ");
        }
        return this;
    }

    boolean isEmpty() {
        return out.isEmpty();
    }

    public String take() {
        String operators = out.toString();
        out.setLength(0);
        return operators;
    }
}
