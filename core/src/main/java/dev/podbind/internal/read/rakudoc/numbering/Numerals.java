package dev.podbind.internal.read.rakudoc.numbering;

import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;

/** Writes numbers in the systems of other languages. ICU loads when this class is first used. */
final class Numerals {
    private Numerals() {}

    /**
     * Writes one number.
     *
     * @param everyday whether to use the ordinary Chinese and Japanese numerals, rather than the formal ones
     */
    static String write(int number, String language, boolean ordinal, boolean everyday) {
        String system = switch (language) {
            case "la" -> "roman";
            case "zh" -> everyday ? "hant" : "hantfin";
            case "ja" -> everyday ? "jpan" : "jpanfin";
            case "hi" -> "deva";
            case "bn" -> "beng";
            case "th" -> "thai";
            default -> "";
        };
        if (system.isEmpty()) {
            // ICU would take the user's own locale for a language that it does not know.
            boolean known = Arrays.asList(ULocale.getISOLanguages()).contains(language)
                    && Arrays.asList(ULocale.getAvailableLocales()).contains(new ULocale(language));
            return ordinal
                    ? new RuleBasedNumberFormat(
                                    known ? new ULocale(language) : ULocale.ENGLISH, RuleBasedNumberFormat.ORDINAL)
                            .format(number)
                    : Integer.toString(number);
        }
        NumberFormat format = NumberFormat.getInstance(new ULocale("en@numbers=" + system));
        format.setGroupingUsed(false);
        return (ordinal && (language.equals("zh") || language.equals("ja")) ? "第" : "") + format.format(number);
    }
}
