package dev.podbind.pdf.fop;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** FOP makes a file's identifier from the clock. This puts a digest of the content in its place. */
final class FileIdentifier {
    private static final Pattern IDENTIFIER = Pattern.compile("/ID \\[<(\\p{XDigit}{32})> <(\\p{XDigit}{32})>]");
    private static final Pattern TRAILER_OFFSET = Pattern.compile("startxref\\s+([0-9]+)\\s+%%EOF\\s*$");

    private FileIdentifier() {}

    static byte[] derivedFromContent(byte[] pdf) {
        Matcher offset = found(TRAILER_OFFSET.matcher(textFrom(pdf, Math.max(0, pdf.length - 64))));
        int trailer = Integer.parseInt(offset.group(1));
        Matcher identifier = found(IDENTIFIER.matcher(textFrom(pdf, trailer)));
        byte[] digits = HexFormat.of().formatHex(digest(pdf, trailer), 0, 16).getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(digits, 0, pdf, trailer + identifier.start(1), digits.length);
        System.arraycopy(digits, 0, pdf, trailer + identifier.start(2), digits.length);
        return pdf;
    }

    private static String textFrom(byte[] pdf, int start) {
        return new String(pdf, start, pdf.length - start, StandardCharsets.ISO_8859_1);
    }

    private static Matcher found(Matcher matcher) {
        if (!matcher.find()) {
            throw new IllegalStateException("FOP's trailer lacks " + matcher.pattern());
        }
        return matcher;
    }

    private static byte[] digest(byte[] bytes, int length) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(bytes, 0, length);
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
