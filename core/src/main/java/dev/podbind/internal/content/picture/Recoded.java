package dev.podbind.internal.content.picture;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns a GIF or WebP picture into a PNG, which TeX and every e-reader take. Of an animation, the first frame is kept. */
final class Recoded {
    private Recoded() {}

    static ValidatedPicture gif(byte[] bytes) throws BadPicture {
        return png(ImageIO.getImageReadersByFormatName("gif").next(), "GIF", bytes);
    }

    static ValidatedPicture webP(byte[] bytes) throws BadPicture {
        return png(new WebPImageReaderSpi().createReaderInstance(null), "WebP", bytes);
    }

    private static ValidatedPicture png(ImageReader reader, String kind, byte[] bytes) throws BadPicture {
        byte[] png;
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(in, true, true);
            // The size is checked before any memory is spent on pixels.
            Raster.of(reader.getWidth(0), reader.getHeight(0));
            png = encode(reader.read(0));
        } catch (IOException | RuntimeException e) {
            throw new BadPicture("the " + kind + " file is corrupt: its pixels cannot be decoded");
        } finally {
            reader.dispose();
        }
        return Png.check(png);
    }

    static byte[] encode(BufferedImage pixels) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(pixels, "png", out);
        }
        return png.toByteArray();
    }
}
