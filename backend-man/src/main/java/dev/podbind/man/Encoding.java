package dev.podbind.man;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a page holds characters beyond ASCII. Those that the charset lacks become escapes.
 *
 * @param classic whether the page is for formatters older than groff, so that they are transliterated instead
 */
public record Encoding(Charset charset, boolean classic) {
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);
    public static final Encoding GROFF = new Encoding(StandardCharsets.US_ASCII, false);
    public static final Encoding ASCII = new Encoding(StandardCharsets.US_ASCII, true);
}
