package dev.podbind.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BundledFontTest {
    @ParameterizedTest
    @EnumSource
    void coverageAndWidthsAgreeWithFontBox(BundledFont font) throws IOException {
        Family family = font.family();
        for (Face face : List.of(family.regular(), family.bold(), family.italic(), family.boldItalic())) {
            try (TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(face.bytes()))) {
                CmapLookup map = parsed.getUnicodeCmapLookup();
                List<Integer> wrong = new ArrayList<>();
                for (int codePoint = 0x20; codePoint < 0x20000; codePoint++) {
                    int glyph = map.getGlyphId(codePoint);
                    double advance = (double) parsed.getAdvanceWidth(glyph) / parsed.getUnitsPerEm();
                    if (face.has(codePoint) != (glyph != 0) || face.advance(codePoint) != advance) {
                        wrong.add(codePoint);
                    }
                }
                assertThat(wrong).as(face.name()).isEmpty();
            }
        }
    }

    @Test
    void kernsPairsThatNeedIt() {
        Face face = BundledFont.SOURCE_SANS.family().regular();
        assertThat(face.kerning('T', 'o')).isBetween(-0.12, -0.03);
        assertThat(face.kerning('A', 'V')).isNegative();
        assertThat(face.kerning('l', 'l')).isZero();
        assertThat(BundledFont.JETBRAINS_MONO.family().regular().isKerned()).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void hasItsLicence(BundledFont font) {
        assertThat(font.licence()).containsAnyOf("Permission is hereby granted", "Grant of Copyright License");
    }
}
