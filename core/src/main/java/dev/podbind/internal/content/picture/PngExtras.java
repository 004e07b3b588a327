package dev.podbind.internal.content.picture;

import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/**
 * Chooses the optional chunks of a PNG file that are kept. Viewers skip a malformed one, but FOP fails on it; and
 * compressed text, which no backend shows, can unpack to any size.
 */
final class PngExtras {
    private static final int LARGEST_PROFILE = 4 << 20;
    private static final int LONGEST_KEYWORD = 79;

    private final int colourType;
    private final Set<String> seen = new HashSet<>();

    PngExtras(int colourType) {
        this.colourType = colourType;
    }

    /** Tells whether to keep a chunk that follows a palette of so many colours, which may be none. */
    boolean keeps(String type, byte[] data, int colours) {
        int samples = (colourType & 2) == 0 ? 1 : 3;
        boolean indexed = colourType == Png.INDEXED;
        if (type.equals("tEXt")) {
            return keywordEnd(data) > 0;
        }
        return seen.add(type)
                && switch (type) {
                    case "gAMA" -> data.length == 4 && ByteBuffer.wrap(data).getInt() > 0;
                    case "cHRM" -> data.length == 32;
                    case "sRGB" -> data.length == 1 && data[0] >= 0 && data[0] <= 3;
                    case "tIME" -> data.length == 7;
                    case "tRNS" ->
                        indexed
                                ? data.length > 0 && data.length <= colours
                                : colourType < 4 && data.length == 2 * samples;
                    case "bKGD" ->
                        indexed ? data.length == 1 && (data[0] & 0xff) < colours : data.length == 2 * samples;
                    case "iCCP" -> ColourLibrary.PRESENT && isProfile(data, samples);
                    default -> false;
                };
    }

    private static int keywordEnd(byte[] data) {
        return new String(data, 0, Math.min(data.length, LONGEST_KEYWORD + 1), StandardCharsets.ISO_8859_1).indexOf(0);
    }

    private static boolean isProfile(byte[] data, int samples) {
        int start = keywordEnd(data) + 2;
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(data, start, data.length - start))) {
            byte[] profile = in.readNBytes(LARGEST_PROFILE);
            return in.read() < 0 && ICC_Profile.getInstance(profile).getNumComponents() == samples;
        } catch (IOException | RuntimeException e) {
            return false;
        }
    }
}
