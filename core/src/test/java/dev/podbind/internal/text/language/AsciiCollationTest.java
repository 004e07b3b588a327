package dev.podbind.internal.text.language;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import dev.podbind.internal.text.Clusters;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AsciiCollationTest {
    @Test
    void sortsAsIcuDoes() {
        List<String> terms = new ArrayList<>(List.of("", "aBc", "Abc", "abC", "abcd", "ABC", "a10", "a9"));
        for (char first = ' '; first <= '~'; first++) {
            terms.add(String.valueOf(first));
            for (char second = ' '; second <= '~'; second++) {
                terms.add(String.valueOf(new char[] {first, second}));
            }
        }
        Collator icu = Collator.getInstance(ULocale.ENGLISH);

        assertThat(terms).allMatch(Clusters::isPrintableAscii);
        assertThat(terms.stream().sorted(AsciiCollation::compare).toList())
                .isEqualTo(terms.stream().sorted(icu::compare).toList());
    }
}
