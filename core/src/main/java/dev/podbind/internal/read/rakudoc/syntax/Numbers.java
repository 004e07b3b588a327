package dev.podbind.internal.read.rakudoc.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Raku's notations for numbers. */
public final class Numbers {
    private static final Pattern BASED = Pattern.compile("0([bodx])([0-9a-fA-F]{1,32})");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

    private Numbers() {}

    /** Returns the whole part of a number, held to the range of {@code int}, or {@code otherwise} for other text. */
    public static int integer(String text, int otherwise) {
        double value = text.isEmpty() ? Double.NaN : parse(text);
        return Double.isNaN(value) ? otherwise : (int) value;
    }

    /** Returns NaN for text that is not a number. */
    static double parse(String text) {
        String digits = text.replace("_", "");
        Matcher based = BASED.matcher(digits);
        if (!based.matches()) {
            return DECIMAL.matcher(digits).matches() ? Double.parseDouble(digits) : Double.NaN;
        }
        int radix = switch (based.group(1)) {
            case "b" -> 2;
            case "o" -> 8;
            case "d" -> 10;
            default -> 16;
        };
        double value = 0;
        for (int i = based.start(2); i < based.end(2); i++) {
            int digit = Character.digit(digits.charAt(i), radix);
            value = digit < 0 ? Double.NaN : value * radix + digit;
        }
        return value;
    }
}
