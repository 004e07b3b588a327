package dev.podbind.cover;

import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import dev.podbind.layout.Metadata;
import java.text.Normalizer;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The words of a cover, with a typesetter's quotation marks. */
public record CoverText(
        String title, String subtitle, List<String> authors, String publisher, List<String> description) {
    /** No cover holds more, and setting the rest would only take time. */
    private static final int MOST_CHARACTERS = 10_000;

    /** Blank lines part the paragraphs of the description, which the metadata has as one line. */
    public static CoverText of(Metadata metadata, String description) {
        UnaryOperator<String> typeset = text -> typeset(text, metadata.language());
        return new CoverText(
                typeset.apply(metadata.title()),
                typeset.apply(metadata.subtitle()),
                metadata.authors().stream().map(typeset).toList(),
                typeset.apply(metadata.details().publisher()),
                Stream.of(description.split("\\R\\s*\\R", -1))
                        .map(typeset)
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    private static String typeset(String given, String language) {
        String text = Normalizer.normalize(
                        given.substring(0, Math.min(given.length(), MOST_CHARACTERS)), Normalizer.Form.NFC)
                .replace("\u00ad", "")
                .replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")
                .strip()
                .replaceAll("(?<!\\S)'([^']+)'(?!\\p{L})", "‘$1’")
                .replace('\'', '’');
        if (text.indexOf('"') < 0) {
            return text;
        }
        LocaleData marks = LocaleData.getInstance(ULocale.forLanguageTag(language));
        return text.replaceAll(
                "\"([^\"]+)\"",
                marks.getDelimiter(LocaleData.QUOTATION_START) + "$1" + marks.getDelimiter(LocaleData.QUOTATION_END));
    }
}
