package dev.podbind.man;

import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Writes characters beyond ASCII in a page's encoding. One serves one page, and is made only if the page needs it. */
final class UnicodeEscapes {
    private final CharsetEncoder encoder;
    private final Preamble preamble;
    private final Map<Integer, String> written = new HashMap<>();

    UnicodeEscapes(Encoding encoding, Preamble preamble) {
        encoder = encoding.charset().newEncoder();
        this.preamble = preamble;
    }

    /**
     * Returns the roff for one character. A combining mark gets an escape of its own after its base, because mandoc
     * 1.14.6 rejects groff's composite form, {@code \[u0065_0301]}.
     */
    String escape(int character) {
        String roff = written.get(character);
        if (roff == null) {
            roff = firstEscape(character);
            written.put(character, roff);
        }
        return roff;
    }

    private String firstEscape(int character) {
        String name = NamedGlyphs.nameOf(character);
        String glyph = name == null ? "\\[u" + hex(character) + "]" : "\\(" + name;
        if (name == null) {
            preamble.needStandIn(glyph, standIn(character));
        }
        String itself = Character.toString(character);
        // groff 1.22.4 reads each of these two as the other, unless it is named.
        if (!encoder.canEncode(itself) || character == '≪' || character == '≫') {
            return glyph;
        }
        preamble.needCodingTag();
        return itself;
    }

    /** groff's PostScript fonts end at about Latin-1, and it drops what they lack. */
    private static String standIn(int character) {
        int type = Character.getType(character);
        if (type == Character.FORMAT || type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
            return "\\&";
        }
        if (type == Character.SPACE_SEPARATOR) {
            return "\\0";
        }
        char base = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .charAt(0);
        return base < AsciiEscapes.SIZE && Character.isLetter(base) ? String.valueOf(base) : "\\(sq";
    }

    static String hex(int character) {
        String digits = Integer.toHexString(character).toUpperCase(Locale.ROOT);
        return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    }
}
