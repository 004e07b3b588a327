package dev.podbind.man;

import com.ibm.icu.text.Transliterator;
import java.nio.charset.StandardCharsets;

/** Spells in ASCII the text that the layout passes never see: the header, the page's name and raw regions. */
final class Transliteration {
    private static final Transliterator TO_ASCII = Transliterator.getInstance("Any-Latin; Latin-ASCII");

    private Transliteration() {}

    static String toAscii(int character) {
        String spelt = TO_ASCII.transliterate(Character.toString(character));
        boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(spelt);
        return ascii ? spelt : "[U+" + UnicodeEscapes.hex(character) + "]";
    }
}
