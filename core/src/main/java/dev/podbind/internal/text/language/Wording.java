package dev.podbind.internal.text.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The words that podbind adds, in one language: the user's own, else those of {@code words.tsv}, else English. */
public final class Wording {
    private final String language;
    private final Map<String, String> words;
    private final Map<String, String> own;

    private Wording(String language, Map<String, String> own) {
        this.language = language;
        this.own = own;
        this.words = Languages.is(language, "en")
                ? Map.of()
                : Translations.BY_LANGUAGE.getOrDefault(row(language), Map.of());
    }

    public static Wording of(String language) {
        return new Wording(language, Map.of());
    }

    /** Takes the user's own words by their {@link Word#key}. */
    public static Wording of(String language, Map<String, String> own) {
        return new Wording(language, own);
    }

    /** Whether the reader will meet English words in a text of another language, for want of any others. */
    public boolean isMissing() {
        return words.isEmpty() && own.isEmpty() && !Languages.is(language, "en");
    }

    public String get(Word word) {
        return own.getOrDefault(word.key(), words.getOrDefault(word.key(), word.english()));
    }

    /** Whether the language has words to put between a reference and its page, such as "on page". */
    public boolean hasPagePhrase() {
        return ",、，".indexOf(get(Word.ON_PAGE).charAt(0)) < 0;
    }

    /** Translates a word that was added before the language was known, and keeps its case. Any other text stays. */
    public String translate(String english) {
        Word word = words.isEmpty() && own.isEmpty() ? null : Word.inEnglish(english);
        if (word == null) {
            return english;
        }
        Locale locale = Locale.forLanguageTag(language);
        return english.equals(english.toUpperCase(Locale.ROOT))
                ? get(word).toUpperCase(locale)
                : english.equals(english.toLowerCase(Locale.ROOT)) ? get(word).toLowerCase(locale) : get(word);
    }

    private static String row(String language) {
        Locale locale = Locale.forLanguageTag(language.replace('_', '-'));
        boolean traditional = locale.getScript().equals("Hant")
                || (locale.getScript().isEmpty() && List.of("TW", "HK", "MO").contains(locale.getCountry()));
        return switch (locale.getLanguage()) {
            case "zh" -> traditional ? "zh-Hant" : "zh";
            case "no" -> "nb";
            default -> locale.getLanguage();
        };
    }

    /** Apart, so that an English document does not read the file. */
    private static final class Translations {
        static final Map<String, Map<String, String>> BY_LANGUAGE = read();

        private static Map<String, Map<String, String>> read() {
            try (InputStream in = Objects.requireNonNull(Wording.class.getResourceAsStream("words.tsv"))) {
                List<String[]> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split("\t", -1))
                        .toList();
                Map<String, Map<String, String>> byLanguage = new HashMap<>();
                for (String[] row : rows.subList(1, rows.size())) {
                    Map<String, String> words = new HashMap<>();
                    for (int i = 1; i < row.length; i++) {
                        words.put(rows.get(0)[i], row[i]);
                    }
                    byLanguage.put(row[0], words);
                }
                return byLanguage;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
