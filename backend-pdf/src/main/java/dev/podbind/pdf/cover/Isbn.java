package dev.podbind.pdf.cover;

import dev.podbind.backend.Refusal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * An ISBN of 13 digits.
 *
 * @param text with the author's hyphens, which only the agencies' tables could supply
 */
record Isbn(String text) {
    private static final Pattern NAMED = Pattern.compile("(?i)(?:urn:isbn:|isbn(?:-1[03](?=[: ]))?:? ?)(.*)");
    private static final Pattern BARE = Pattern.compile("97[89]\\d{8,12}|\\d{9}[\\dXx]");

    /** Returns nothing for an identifier of another kind. One of 10 digits is converted. */
    static Optional<Isbn> of(String identifier, Function<String, Refusal> refusal) {
        Matcher named = NAMED.matcher(identifier);
        String text = (named.matches() ? named.group(1) : identifier).strip().replaceAll("[ \\p{Pd}]+", "-");
        String digits = text.replace("-", "").toUpperCase(Locale.ROOT);
        if (!named.matches() && !BARE.matcher(digits).matches()) {
            return Optional.empty();
        }
        if (!digits.matches("97[89]\\d{10}|\\d{9}[\\dX]")) {
            throw refusal.apply("an ISBN has 13 digits and starts with 978 or 979, or has 10");
        }
        boolean old = digits.length() == 10;
        char right = old ? oldCheckDigit(digits) : checkDigit(digits);
        if (digits.charAt(digits.length() - 1) != right) {
            throw refusal.apply("the ISBN's check digit is wrong: after these digits it would be " + right
                    + ", so one of them is mistyped");
        }
        String prefix = text.contains("-") ? "978-" : "978";
        return Optional.of(
                new Isbn(old ? prefix + text.replaceFirst("[\\dXx]-?$", "") + checkDigit("978" + digits) : text));
    }

    String digits() {
        return text.replace("-", "");
    }

    private static char checkDigit(String digits) {
        int sum = IntStream.range(0, 12)
                .map(i -> (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3))
                .sum();
        return (char) ('0' + Math.floorMod(-sum, 10));
    }

    private static char oldCheckDigit(String digits) {
        return "0123456789X"
                .charAt(IntStream.range(0, 9)
                                .map(i -> (digits.charAt(i) - '0') * (i + 1))
                                .sum()
                        % 11);
    }
}
