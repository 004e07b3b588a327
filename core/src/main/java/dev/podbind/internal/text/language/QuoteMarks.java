package dev.podbind.internal.text.language;

import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;

/** The quotation marks of a language: those for a typed {@code "}, and those for a typed {@code '}. */
public record QuoteMarks(String open, String close, String innerOpen, String innerClose) {
    private static final QuoteMarks ENGLISH = new QuoteMarks("“", "”", "‘", "’");

    public static QuoteMarks of(String language) {
        ULocale locale = language.equals("en") || language.startsWith("en-") ? null : ULocale.forLanguageTag(language);
        // ICU would take the user's own locale for a language that it does not know.
        if (locale == null
                || !Arrays.asList(ULocale.getAvailableLocales()).contains(new ULocale(locale.getLanguage()))) {
            return ENGLISH;
        }
        LocaleData data = LocaleData.getInstance(locale);
        String open = data.getDelimiter(LocaleData.QUOTATION_START);
        String close = data.getDelimiter(LocaleData.QUOTATION_END);
        if (locale.getLanguage().equals("fr")) {
            return new QuoteMarks(open + "\u00a0", "\u00a0" + close, ENGLISH.open, ENGLISH.close);
        }
        return new QuoteMarks(
                open,
                close,
                data.getDelimiter(LocaleData.ALT_QUOTATION_START),
                data.getDelimiter(LocaleData.ALT_QUOTATION_END));
    }
}
