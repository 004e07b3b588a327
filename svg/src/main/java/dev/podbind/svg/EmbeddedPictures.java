package dev.podbind.svg;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.SVGImageElementBridge;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.util.ParsedURL;
import org.w3c.dom.Element;

/** Lets Batik decode the pictures within an SVG, which FOP would look for as files. */
final class EmbeddedPictures extends SVGImageElementBridge {
    private static final String PNG = "data:image/png;base64,";
    private static final int DEPTH_IN_HEADER = 24;

    @Override
    protected GraphicsNode createImageGraphicsNode(BridgeContext bridge, Element element, ParsedURL address) {
        String data = address.toString();
        if (data.startsWith(PNG)) {
            byte[] png = Base64.getDecoder().decode(data.substring(PNG.length()));
            // Batik 1.20 draws stripes for a PNG of 16 bits to a sample.
            if (png[DEPTH_IN_HEADER] == 16) {
                return super.createImageGraphicsNode(
                        bridge, element, new ParsedURL(PNG + Base64.getEncoder().encodeToString(withEightBits(png))));
            }
        }
        return super.createImageGraphicsNode(bridge, element, address);
    }

    private static byte[] withEightBits(byte[] png) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            BufferedImage deep = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
            BufferedImage shallow = new BufferedImage(deep.getWidth(), deep.getHeight(), BufferedImage.TYPE_INT_ARGB);
            shallow.createGraphics().drawImage(deep, 0, 0, null);
            ImageIO.write(shallow, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
