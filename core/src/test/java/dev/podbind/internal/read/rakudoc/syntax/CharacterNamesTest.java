package dev.podbind.internal.read.rakudoc.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CharacterNamesTest {
    @Test
    void findsTheSameAfterManySearches() {
        for (int i = 0; i < 250; i++) {
            assertThat(CharacterNames.sequence("NO SUCH " + i)).isNull();
        }
        assertThat(CharacterNames.sequence("snowman; LATIN CAPITAL LETTER GHA, CJK UNIFIED IDEOGRAPH-8336"))
                .isEqualTo("☃Ƣ茶");
    }
}
