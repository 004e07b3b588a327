package dev.podbind.internal.read.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An encoding that the bytes themselves give away, because ASCII does not look like ASCII in it or a mark names it.
 *
 * @param length of the byte-order mark
 */
record Signature(Charset charset, int length) {
    private static final int SAMPLE_BYTES = 4096;

    /** "=encoding " in EBCDIC, as it looks when read as Latin-1. */
    private static final String EBCDIC_ENCODING_COMMAND = "~\u0085\u0095\u0083\u0096\u0084\u0089\u0095\u0087@";

    static @Nullable Signature of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            return new Signature(StandardCharsets.UTF_8, 3);
        } else if (head.startsWith("\u00ff\u00fe\0\0")) {
            return new Signature(Charset.forName("UTF-32LE"), 4);
        } else if (head.startsWith("\0\0\u00fe\u00ff")) {
            return new Signature(Charset.forName("UTF-32BE"), 4);
        } else if (head.startsWith("\u00ff\u00fe")) {
            return new Signature(StandardCharsets.UTF_16LE, 2);
        } else if (head.startsWith("\u00fe\u00ff")) {
            return new Signature(StandardCharsets.UTF_16BE, 2);
        }
        Charset unmarked = head.indexOf(0) >= 0 ? wide(bytes, head.length()) : ebcdic(bytes, head);
        return unmarked == null ? null : new Signature(unmarked, 0);
    }

    /** Tries each wide encoding: the right one gives ASCII, and next to no controls. */
    private static @Nullable Charset wide(byte[] bytes, int length) {
        Charset best = null;
        int mostAscii = 0;
        for (String name : List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            String text = new String(bytes, 0, length, Charset.forName(name));
            int ascii = 0;
            int odd = 0;
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == '\ufffd' || (c < ' ' && !Character.isWhitespace(c))) {
                    odd++;
                } else if (c < 0x7f) {
                    ascii++;
                }
            }
            if (ascii > mostAscii && ascii * 10 > text.length() && odd * 50 <= text.length()) {
                best = Charset.forName(name);
                mostAscii = ascii;
            }
        }
        return mostAscii > 2 ? best : null;
    }

    private static @Nullable Charset ebcdic(byte[] bytes, String head) {
        int at = head.indexOf(EBCDIC_ENCODING_COMMAND);
        Charset common = at < 0 ? null : Charsets.named("cp37");
        if (common == null) {
            return null;
        }
        int start = at + EBCDIC_ENCODING_COMMAND.length();
        String rest = new String(bytes, start, head.length() - start, common).strip();
        return Charsets.named(rest.lines().findFirst().orElse("").strip());
    }
}
