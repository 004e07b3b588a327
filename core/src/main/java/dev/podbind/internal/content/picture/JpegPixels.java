package dev.podbind.internal.content.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The work on a JPEG file that needs its pixels decoded. */
final class JpegPixels {
    /** A larger photograph is halved when turned, to bound the memory. It still prints at over 300 dpi. */
    private static final long MOST_TURNED_PIXELS = 25_000_000;

    private JpegPixels() {}

    /** Decodes the whole file, keeping few of the pixels. */
    static void check(byte[] bytes) throws BadPicture {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            ImageReadParam sparse = reader.getDefaultReadParam();
            sparse.setSourceSubsampling(16, 1, 0, 0);
            reader.readRaster(0, sparse);
        } catch (IOException | RuntimeException e) {
            throw new BadPicture("the JPEG file is corrupt: its pixels cannot be decoded");
        } finally {
            reader.dispose();
        }
        // Many cameras leave harmless padding, which the decoder calls extraneous bytes.
        if (warnings.stream().anyMatch(warning -> warning.startsWith("Corrupt") && !warning.contains("extraneous"))) {
            throw new BadPicture("the JPEG file is corrupt: pixels are missing or damaged");
        }
    }

    /** Returns the picture as an Exif orientation says to show it, or nothing if Java cannot recode its colours. */
    static Optional<byte[]> upright(byte[] bytes, int orientation) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            ImageReadParam sampling = reader.getDefaultReadParam();
            int step = (long) reader.getWidth(0) * reader.getHeight(0) > MOST_TURNED_PIXELS ? 2 : 1;
            sampling.setSourceSubsampling(step, step, 0, 0);
            return Optional.of(encode(turn(reader.read(0, sampling), orientation)));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    private static BufferedImage turn(BufferedImage source, int orientation) {
        boolean transposed = orientation > 4;
        int width = transposed ? source.getHeight() : source.getWidth();
        int height = transposed ? source.getWidth() : source.getHeight();
        boolean mirrored = Set.of(2, 3, 6, 7).contains(orientation);
        boolean flipped = Set.of(3, 4, 7, 8).contains(orientation);
        BufferedImage turned = new BufferedImage(
                source.getColorModel(), source.getRaster().createCompatibleWritableRaster(width, height), false, null);
        int[] pixel = new int[source.getRaster().getNumBands()];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                source.getRaster().getPixel(transposed ? y : x, transposed ? x : y, pixel);
                turned.getRaster().setPixel(mirrored ? width - 1 - x : x, flipped ? height - 1 - y : y, pixel);
            }
        }
        return turned;
    }

    private static byte[] encode(BufferedImage image) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam quality = writer.getDefaultWriteParam();
            quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            quality.setCompressionQuality(0.92f);
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), quality);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
