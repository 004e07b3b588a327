package dev.podbind.internal.text;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks and encodes the URLs of links. */
public final class Urls {
    /** Schemes that lead somewhere and run nothing. */
    private static final Set<String> FOLLOWED = Set.of(
            "http", "https", "ftp", "ftps", "mailto", "news", "nntp", "irc", "ircs", "tel", "git", "ssh", "gopher");

    private static final Set<String> DANGEROUS = Set.of("javascript", "vbscript", "data");
    private static final String KEPT = "-._~:/?@!$&'()*+,;=";

    private Urls() {}

    public static boolean isFollowed(String url) {
        return FOLLOWED.contains(scheme(url));
    }

    public static boolean isDangerous(String url) {
        return DANGEROUS.contains(scheme(url));
    }

    private static String scheme(String url) {
        return url.substring(0, Math.max(0, url.indexOf(':'))).toLowerCase(Locale.ROOT);
    }

    /** Returns the URL in ASCII, or null if no browser could follow it. */
    public static @Nullable String encode(String url) {
        String encoded =
                scheme(url) + escaped(withAsciiHost(url.substring(scheme(url).length())));
        try {
            URI uri = new URI(encoded);
            boolean needsHost = !uri.isOpaque()
                    || scheme(url).startsWith("http")
                    || scheme(url).startsWith("ftp");
            return needsHost && uri.getHost() == null ? null : encoded;
        } catch (URISyntaxException malformed) {
            return null;
        }
    }

    /** Returns a path, perhaps with a fragment, in ASCII. A colon in it would make a scheme of its start. */
    public static String encodeRelative(String path) {
        return escaped(path).replace(":", "%3A");
    }

    private static String escaped(String text) {
        StringBuilder encoded = new StringBuilder();
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        boolean inFragment = false;
        int slashes = 0;
        for (int i = 0; i < bytes.length; i++) {
            char c = (char) (bytes[i] & 0xff);
            slashes += c == '/' ? 1 : 0;
            boolean escape = c == '%'
                    && i + 2 < bytes.length
                    && HexFormat.isHexDigit(bytes[i + 1])
                    && HexFormat.isHexDigit(bytes[i + 2]);
            boolean inAddress = slashes == 2 && (c == '[' || c == ']');
            if ((c < 0x80 && Character.isLetterOrDigit(c))
                    || KEPT.indexOf(c) >= 0
                    || escape
                    || inAddress
                    || (c == '#' && !inFragment)) {
                encoded.append(c);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(bytes[i]));
            }
            inFragment |= c == '#';
        }
        return encoded.toString();
    }

    private static String withAsciiHost(String rest) {
        int end = rest.indexOf('/', "://".length());
        end = end < 0 ? rest.length() : end;
        if (!rest.startsWith("://") || Clusters.isPrintableAscii(rest.substring(0, end))) {
            return rest;
        }
        try {
            return "://" + java.net.IDN.toASCII(rest.substring("://".length(), end)) + rest.substring(end);
        } catch (IllegalArgumentException malformed) {
            return rest;
        }
    }

    /** Undoes percent-encoding, or returns the text as it is if it has none that is valid. */
    public static String decode(String text) {
        try {
            return java.net.URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException plain) {
            return text;
        }
    }
}
