package dev.podbind.pdf.finish;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** Recodes a raster picture in the inks of a press, at its own size and with its transparency. */
final class PictureInks {
    private static final float JPEG_QUALITY = 0.92f;

    /** A picture with this share of exact greys is a screenshot or a diagram, rather than a photograph. */
    private static final double GREYS_OF_LINE_ART = 0.4;

    private PictureInks() {}

    static void convert(PDDocument document, COSStream stream, Inks inks) throws IOException {
        PDImageXObject picture = new PDImageXObject(new PDStream(stream), null);
        boolean grey = COSName.DEVICEGRAY.equals(stream.getDictionaryObject(COSName.COLORSPACE));
        if (picture.isStencil() || (grey && (inks.count() == 1 || picture.getBitsPerComponent() <= Byte.SIZE))) {
            return;
        }
        int width = picture.getWidth();
        int height = picture.getHeight();
        if (inks.count() == 4 && picture.getColorSpace().getNumberOfComponents() == 4) {
            store(stream, limited(picture.getRawRaster()), width, height, inks.space());
            return;
        }
        boolean keyed = picture.getColorKeyMask() != null;
        BufferedImage colours = keyed ? picture.getImage() : picture.getOpaqueImage();
        boolean photograph = picture.getStream().getFilters().contains(COSName.DCT_DECODE);
        byte[] samples = separated(colours, inks, inks.count() > 1 && !photograph && isLineArt(colours));
        // JPEG's errors would take four inks past their limit.
        if (photograph && inks.count() == 1) {
            storeAsJpeg(document, stream, samples, width, height);
        } else {
            store(stream, samples, width, height, inks.space());
        }
        if (keyed) {
            // The colour that was transparent may now be the same as others.
            byte[] opacity = new byte[width * height];
            for (int i = 0; i < opacity.length; i++) {
                opacity[i] = (byte) (colours.getRGB(i % width, i / width) >>> 24);
            }
            COSStream mask = document.getDocument().createCOSStream();
            store(mask, opacity, width, height, COSName.DEVICEGRAY);
            stream.removeItem(COSName.MASK);
            stream.setItem(COSName.SMASK, mask);
        }
    }

    private static byte[] separated(BufferedImage source, Inks inks, boolean lineArt) {
        int width = source.getWidth();

        byte[] samples = new byte[width * source.getHeight() * inks.count()];
        double[] amounts = new double[inks.count()];
        int[] row = new int[width];
        for (int y = 0, at = 0; y < source.getHeight(); y++) {
            source.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0; x < width; x++) {
                if (x == 0 || row[x] != row[x - 1]) {
                    inks.mix(
                            ((row[x] >> 16) & 0xff) / 255.0,
                            ((row[x] >> 8) & 0xff) / 255.0,
                            (row[x] & 0xff) / 255.0,
                            lineArt,
                            amounts);
                }
                for (double amount : amounts) {
                    samples[at++] = (byte) Math.round(255 * amount);
                }
            }
        }
        return samples;
    }

    private static boolean isLineArt(BufferedImage picture) {
        int greys = 0;
        int all = 0;
        for (int y = 0; y < picture.getHeight(); y += 1 + picture.getHeight() / 100) {
            for (int x = 0; x < picture.getWidth(); x += 1 + picture.getWidth() / 100, all++) {
                int rgb = picture.getRGB(x, y) & 0xffffff;
                greys += rgb == (rgb & 0xff) * 0x010101 ? 1 : 0;
            }
        }
        return greys >= GREYS_OF_LINE_ART * all;
    }

    /** A picture that is separated already keeps its inks, as far as the limit allows. */
    private static byte[] limited(Raster source) {
        byte[] samples = new byte[4 * source.getWidth() * source.getHeight()];
        double[] amounts = new double[4];
        for (int at = 0; at < samples.length; ) {
            source.getPixel(at / 4 % source.getWidth(), at / 4 / source.getWidth(), amounts);
            Arrays.setAll(amounts, ink -> amounts[ink] / 255);
            ProcessInks.limit(amounts);
            for (double amount : amounts) {
                samples[at++] = (byte) Math.round(255 * amount);
            }
        }
        return samples;
    }

    private static void storeAsJpeg(PDDocument document, COSStream stream, byte[] samples, int width, int height)
            throws IOException {
        BufferedImage greys = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        greys.getRaster().setDataElements(0, 0, width, height, samples);
        describe(stream, width, height, COSName.DEVICEGRAY);
        try (InputStream in = JPEGFactory.createFromImage(document, greys, JPEG_QUALITY)
                        .getCOSObject()
                        .createRawInputStream();
                OutputStream out = stream.createRawOutputStream()) {
            in.transferTo(out);
        }
        stream.setItem(COSName.FILTER, COSName.DCT_DECODE);
    }

    /** Makes the stream a picture of these samples, which have 8 bits each. */
    static void store(COSStream stream, byte[] samples, int width, int height, COSName space) throws IOException {
        describe(stream, width, height, space);
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(samples);
        }
    }

    private static void describe(COSStream stream, int width, int height, COSName space) {
        List.of(COSName.DECODE, COSName.DECODE_PARMS, COSName.FILTER).forEach(stream::removeItem);
        stream.setItem(COSName.SUBTYPE, COSName.IMAGE);
        stream.setInt(COSName.WIDTH, width);
        stream.setInt(COSName.HEIGHT, height);
        stream.setInt(COSName.BITS_PER_COMPONENT, Byte.SIZE);
        stream.setItem(COSName.COLORSPACE, space);
    }
}
