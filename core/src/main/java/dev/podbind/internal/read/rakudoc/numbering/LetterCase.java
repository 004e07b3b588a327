package dev.podbind.internal.read.rakudoc.numbering;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The case options of a field. */
enum LetterCase {
    KEPT(""),
    UPPER("uc"),
    LOWER("lc"),
    TITLE("tc"),
    TITLE_THEN_LOWER("tclc"),
    SENTENCE("sc"),
    PROPER("pc");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}'’]*|[.!?]\\s");

    private final String option;

    LetterCase(String option) {
        this.option = option;
    }

    static @Nullable LetterCase of(String option) {
        return Stream.of(values())
                .filter(value -> value.option.equals(option))
                .findFirst()
                .orElse(null);
    }

    String apply(String text) {
        return switch (this) {
            case KEPT -> text;
            case UPPER -> text.toUpperCase(Locale.ROOT);
            case LOWER -> text.toLowerCase(Locale.ROOT);
            case TITLE -> capitalised(text);
            case TITLE_THEN_LOWER -> capitalised(text.toLowerCase(Locale.ROOT));
            case SENTENCE, PROPER -> byWord(text);
        };
    }

    private String byWord(String text) {
        StringBuilder result = new StringBuilder();
        Matcher words = WORD.matcher(text);
        boolean first = true;
        while (words.find()) {
            String word = words.group();
            String lower = word.toLowerCase(Locale.ROOT);
            boolean abbreviation = word.length() > 1 && word.equals(word.toUpperCase(Locale.ROOT));
            boolean capital = first || this == PROPER || lower.equals("i");
            words.appendReplacement(result, abbreviation ? word : capital ? capitalised(lower) : lower);
            first = !Character.isLetterOrDigit(word.codePointAt(0));
        }
        return words.appendTail(result).toString();
    }

    private static String capitalised(String text) {
        if (text.isEmpty()) {
            return text;
        }
        int first = text.codePointAt(0);
        return Character.toString(Character.toTitleCase(first)) + text.substring(Character.charCount(first));
    }
}
