package dev.podbind.pdf.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds a piece of a page's content stream. It holds bytes, since a book has millions of them to append. */
public final class Operators {
    private static final byte[] HEX = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);
    private static final int LONGEST_NUMBER = 16;

    private byte[] bytes;
    private int length;

    public Operators(int capacity) {
        bytes = new byte[capacity];
    }

    /** A grey is given as one, so that black text prints in black ink alone. */
    public static String fillColour(int rgb) {
        Operators colour = new Operators(32);
        boolean grey = rgb == (rgb & 0xff) * 0x010101;
        for (int shift = grey ? 0 : 16; shift >= 0; shift -= 8) {
            colour.lengths(Math.round(((rgb >> shift) & 0xff) * 1000f / 255));
        }
        return colour.raw(grey ? "g\n" : "rg\n").take();
    }

    /** Adds ASCII text. */
    public Operators raw(String operators) {
        reserve(operators.length());
        for (int i = 0; i < operators.length(); i++) {
            bytes[length++] = (byte) operators.charAt(i);
        }
        return this;
    }

    Operators thousandths(int value) {
        reserve(LONGEST_NUMBER);
        if (value < 0) {
            bytes[length++] = '-';
        }
        int size = Math.abs(value);
        int unit = 1000;
        while (unit <= size / 10) {
            unit *= 10;
        }
        for (; unit >= 1000 || size > 0; size %= unit, unit /= 10) {
            if (unit == 100) {
                bytes[length++] = '.';
            }
            bytes[length++] = (byte) ('0' + size / unit);
        }
        return this;
    }

    /** Adds lengths as the operands of the next operator. */
    public Operators lengths(int... lengths) {
        for (int value : lengths) {
            thousandths(value).raw(" ");
        }
        return this;
    }

    /** Adds a glyph's code, or a character of a text string, as four hexadecimal digits. */
    void hex(int value) {
        reserve(4);
        bytes[length] = HEX[(value >> 12) & 0xf];
        bytes[length + 1] = HEX[(value >> 8) & 0xf];
        bytes[length + 2] = HEX[(value >> 4) & 0xf];
        bytes[length + 3] = HEX[value & 0xf];
        length += 4;
    }

    /** Adds the code of a glyph in a font that has at most 256. */
    void hexByte(int value) {
        reserve(2);
        bytes[length++] = HEX[(value >> 4) & 0xf];
        bytes[length++] = HEX[value & 0xf];
    }

    boolean isEmpty() {
        return length == 0;
    }

    public String take() {
        String operators = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
        length = 0;
        return operators;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
