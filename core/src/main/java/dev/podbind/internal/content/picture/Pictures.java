package dev.podbind.internal.content.picture;

import dev.podbind.layout.Image;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Locale;

/** Turns the bytes of a PNG, JPEG, GIF, WebP, SVG or PDF file into an {@link Image}. The content tells the type, not the name. */
public final class Pictures {
    /** The size of the largest file that is accepted. */
    public static final int MOST_BYTES = 32 << 20;

    private static final String PDF = "%PDF-";
    private static final int LONGEST_STEM = 40;

    private Pictures() {}

    /** Checks a picture. Its {@code name}, a path or file name, only helps to name the copy. */
    public static Image decode(String name, byte[] bytes) throws BadPicture {
        return decode(name, bytes, 1);
    }

    /** Likewise, taking this page if the file is a PDF. */
    public static Image decode(String name, byte[] bytes, int page) throws BadPicture {
        boolean pdf = bytes.length <= MOST_BYTES
                && new String(bytes, 0, Math.min(bytes.length, PDF.length()), StandardCharsets.ISO_8859_1).equals(PDF);
        ValidatedPicture picture = check(pdf ? PdfPage.toSvg(bytes, page) : bytes, 0);
        String suffix = switch (picture.type()) {
            case PNG -> ".png";
            case JPEG -> ".jpg";
            case SVG -> ".svg";
        };
        String fileName = stem(name) + "-" + digest(picture.bytes()) + suffix;
        return new Image(fileName, picture.type(), picture.bytes(), picture.width(), picture.height());
    }

    /** Checks a picture that lies within {@code depth} others. */
    static ValidatedPicture check(byte[] bytes, int depth) throws BadPicture {
        if (bytes.length > MOST_BYTES) {
            throw new BadPicture("it is past the limit of " + (MOST_BYTES >> 20) + " MB");
        }
        if (bytes.length == 0) {
            throw new BadPicture("the file is empty");
        }
        String head = new String(bytes, 0, Math.min(bytes.length, 1024), StandardCharsets.ISO_8859_1);
        if (head.startsWith(Png.SIGNATURE)) {
            return Png.check(bytes);
        }
        if (head.startsWith("\u00ff\u00d8\u00ff")) {
            return Jpeg.check(bytes);
        }
        if (head.startsWith("GIF87a") || head.startsWith("GIF89a")) {
            return Recoded.gif(bytes);
        }
        if (head.startsWith("RIFF") && head.startsWith("WEBP", 8)) {
            return Recoded.webP(bytes);
        }
        // Zero bytes and byte order marks surround the first tag in UTF-16.
        if (head.replaceAll("[\\s\\x00\\xef\\xbb\\xbf\\xfe\\xff]", "").startsWith("<")) {
            return Svg.rewrite(bytes, depth);
        }
        throw new BadPicture("it is not a PNG, JPEG, GIF, WebP, SVG or PDF picture");
    }

    private static String stem(String name) {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        int dot = file.lastIndexOf('.');
        String words = Normalizer.normalize(dot > 0 ? file.substring(0, dot) : file, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String stem = words.substring(0, Math.min(words.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        return stem.isEmpty() ? "picture" : stem;
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
