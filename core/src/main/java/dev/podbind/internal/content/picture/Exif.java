package dev.podbind.internal.content.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * What a camera noted about a picture.
 *
 * @param orientation from 1, upright, to 8; from 5 on, rows and columns change places
 * @param density in pixels per inch, or 0
 */
record Exif(int orientation, double density) {
    static final Exif NONE = new Exif(1, 0);

    private static final int ORIENTATION = 0x112;
    private static final int X_RESOLUTION = 0x11a;
    private static final int RESOLUTION_UNIT = 0x128;

    static Exif read(ByteBuffer tiff) {
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            int orientation = 1;
            double density = 0;
            double perInch = 1;
            for (int i = 0; i < tiff.getChar(directory); i++) {
                int entry = directory + 2 + 12 * i;
                int tag = tiff.getChar(entry);
                if (tag == ORIENTATION) {
                    orientation = tiff.getChar(entry + 8);
                } else if (tag == X_RESOLUTION) {
                    int fraction = tiff.getInt(entry + 8);
                    density = (double) tiff.getInt(fraction) / tiff.getInt(fraction + 4);
                } else if (tag == RESOLUTION_UNIT && tiff.getChar(entry + 8) == 3) {
                    perInch = 2.54;
                }
            }
            return new Exif(orientation <= 8 ? orientation : 1, density * perInch);
        } catch (IndexOutOfBoundsException e) {
            // Damaged notes do not harm the pixels.
            return NONE;
        }
    }
}
