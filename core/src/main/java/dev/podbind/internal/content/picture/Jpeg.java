package dev.podbind.internal.content.picture;

import dev.podbind.layout.Image;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks a JPEG file, and turns it upright if its camera only noted how it was held. */
final class Jpeg {
    private static final int JFIF = 0xe0;
    private static final int EXIF = 0xe1;
    private static final int PROFILE = 0xe2;
    private static final int START_OF_SCAN = 0xda;
    private static final int PROGRESSIVE = 0xc2;
    private static final int MOST_SCANS = 100;

    private final ByteBuffer file;
    private @Nullable Raster raster;
    private int jfifUnit = -1;
    private Exif exif = Exif.NONE;

    private Jpeg(byte[] bytes) {
        file = ByteBuffer.wrap(bytes.clone());
    }

    static ValidatedPicture check(byte[] bytes) throws BadPicture {
        try {
            return new Jpeg(bytes).check();
        } catch (IndexOutOfBoundsException e) {
            throw new BadPicture("the JPEG file is cut short");
        }
    }

    private ValidatedPicture check() throws BadPicture {
        checkScans(readSegments());
        Raster size = raster;
        if (size == null) {
            throw new BadPicture("the JPEG file is corrupt: it has no frame header");
        }
        JpegPixels.check(file.array());
        double across = exif.density();
        double down = across;
        if (jfifUnit >= 0 && file.get(jfifUnit) != 0) {
            double perInch = file.get(jfifUnit) == 2 ? 2.54 : 1;
            across = file.getChar(jfifUnit + 1) * perInch;
            down = file.getChar(jfifUnit + 3) * perInch;
        }
        if (!size.isPlausible(across) || !size.isPlausible(down)) {
            across = Raster.USUAL_DENSITY;
            down = across;
            if (jfifUnit >= 0 && file.get(jfifUnit) != 0) {
                // TeX would believe the density and fail with "Dimension too large".
                file.put(jfifUnit, (byte) 1)
                        .putChar(jfifUnit + 1, (char) across)
                        .putChar(jfifUnit + 3, (char) down);
            }
        }
        // Browsers obey the orientation, but FOP and TeX do not.
        Optional<byte[]> upright =
                exif.orientation() > 1 ? JpegPixels.upright(file.array(), exif.orientation()) : Optional.empty();
        if (upright.isPresent() && exif.orientation() > 4) {
            return new Raster(/* width= */ size.height(), /* height= */ size.width())
                    .at(down, across, Image.Type.JPEG, upright.get());
        }
        return size.at(across, down, Image.Type.JPEG, upright.orElse(file.array()));
    }

    /** Reads the headers, and returns where the first scan starts. */
    private int readSegments() throws BadPicture {
        int at = 2;
        while (true) {
            if (unsigned(at) != 0xff) {
                throw new BadPicture("the JPEG file is corrupt: a marker is missing");
            }
            int marker = unsigned(at + 1);
            if (marker == START_OF_SCAN) {
                return at;
            }
            if (marker == 0xff) {
                at++;
            } else {
                int length = file.getChar(at + 2);
                readSegment(marker, at + 4, length - 2);
                at += 2 + length;
            }
        }
    }

    private void readSegment(int marker, int at, int length) throws BadPicture {
        if (marker == JFIF && length >= 12 && startsWith(at, "JFIF\0")) {
            jfifUnit = at + 7;
        } else if (marker == EXIF && length > 6 && startsWith(at, "Exif\0\0")) {
            exif = Exif.read(file.slice(at + 6, length - 6));
        } else if (marker == PROFILE && length > 12 && startsWith(at, "ICC_PROFILE") && !ColourLibrary.PRESENT) {
            // Decoders pass over a segment with a name that they do not know.
            file.put(at, (byte) 'X');
        } else if (marker >> 4 == 0xc && marker != 0xc4 && marker != 0xcc) {
            if (marker > PROGRESSIVE || file.get(at) != 8) {
                throw new BadPicture("it is a lossless, arithmetic-coded or 12-bit JPEG, which PDF cannot hold");
            }
            raster = Raster.of(file.getChar(at + 3), file.getChar(at + 1));
        }
    }

    /** Finds the end of the picture. Each scan is a pass over all pixels, however short it is. */
    private void checkScans(int start) throws BadPicture {
        int scans = 0;
        for (int at = start; file.getChar(at) != 0xffd9; at++) {
            if (file.getChar(at) == (0xff00 | START_OF_SCAN) && ++scans > MOST_SCANS) {
                throw new BadPicture("it is past the limit of " + MOST_SCANS + " scans in a JPEG file");
            }
        }
    }

    private boolean startsWith(int at, String name) {
        return new String(file.array(), at, name.length(), StandardCharsets.ISO_8859_1).equals(name);
    }

    private int unsigned(int at) {
        return file.get(at) & 0xff;
    }
}
