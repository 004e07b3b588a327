package dev.podbind.internal.read.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the character set that a name of Perl's Encode stands for. */
public final class Charsets {
    static final Charset CP1252 = Charset.forName("windows-1252");

    private Charsets() {}

    /** Returns null if Java cannot read it. */
    public static @Nullable Charset named(String name) {
        String key = squeezed(name);
        if (key.equals("utf8") || key.equals("utf8strict")) {
            return StandardCharsets.UTF_8;
        }
        Charset charset = exactly(javaName(key, name));
        if (charset == null) {
            charset = loosely(key);
        }
        // Text labelled Latin-1 often holds CP1252's quotes, and never the controls in their place.
        return StandardCharsets.ISO_8859_1.equals(charset) ? CP1252 : charset;
    }

    private static String javaName(String key, String name) {
        return switch (key) {
            case "7bitjis", "jis", "iso2022jp1" -> "ISO-2022-JP-2";
            case "asciictrl", "c", "646" -> "US-ASCII";
            case "big5eten", "tcabig5" -> "Big5";
            case "cp932" -> "windows-31j";
            case "cp936" -> "GBK";
            case "cp949", "uhc", "ksc56011987" -> "x-windows-949";
            case "cp950" -> "x-windows-950";
            case "cp874" -> "x-windows-874";
            case "cp37" -> "IBM037";
            case "cp65001" -> "UTF-8";
            case "latin0" -> "ISO-8859-15";
            case "latin7" -> "ISO-8859-13";
            case "latin10" -> "ISO-8859-16";
            case "thai" -> "x-iso-8859-11";
            case "winlatin1" -> "windows-1252";
            case "winlatin2" -> "windows-1250";
            case "wincyrillic" -> "windows-1251";
            case "wingreek" -> "windows-1253";
            case "winturkish" -> "windows-1254";
            case "winhebrew" -> "windows-1255";
            case "winarabic" -> "windows-1256";
            case "winbaltic" -> "windows-1257";
            case "winvietnamese" -> "windows-1258";
            case "mac", "macintosh" -> "x-MacRoman";
            case "maccentraleurroman", "macce" -> "x-MacCentralEurope";
            case "macicelandic" -> "x-MacIceland";
            case "macromanian", "macrumanian" -> "x-MacRomania";
            case "macukrainian" -> "x-MacUkraine";
            case "macfarsi" -> "x-MacArabic";
            case "macjapanese" -> "Shift_JIS";
            case "mackorean" -> "EUC-KR";
            case "macchinesesimp" -> "GB2312";
            case "macchinesetrad" -> "Big5";
            case "ucs2", "unicode" -> "UTF-16";
            case "ucs2be" -> "UTF-16BE";
            case "ucs2le" -> "UTF-16LE";
            default -> name;
        };
    }

    private static @Nullable Charset exactly(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static @Nullable Charset loosely(String key) {
        for (Charset charset : Charset.availableCharsets().values()) {
            String canonical = squeezed(charset.name());
            if (canonical.equals(key)
                    || canonical.equals("x" + key)
                    || charset.aliases().stream()
                            .anyMatch(alias -> squeezed(alias).equals(key))) {
                return charset;
            }
        }
        return null;
    }

    private static String squeezed(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
    }
}
