package dev.podbind.pdf.finish;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;

/** Does away with transparency, which printers ask for and PDF/X-1a demands. Only the parts that had it become pixels. */
final class Flattening {
    private static final double DOTS_AN_INCH = 600;

    /** A part that would have more pixels gets fewer, down to half the density. */
    private static final double MOST_PIXELS = 8e6;

    private final PDDocument document;

    Flattening(PDDocument document) {
        this.document = document;
    }

    void flatten() throws IOException {
        List<COSDictionary> objects = SharedResources.of(document, COSName.XOBJECT);
        List<COSDictionary> masked = objects.stream()
                .filter(object -> object.containsKey(COSName.SMASK) || object.getCOSArray(COSName.MASK) != null)
                .toList();
        List<COSDictionary> states = SharedResources.of(document, COSName.EXT_G_STATE);
        for (int page = 0; page < document.getNumberOfPages(); page++) {
            if (!masked.isEmpty() || !states.isEmpty()) {
                coverTranslucentParts(page);
            }
            document.getPage(page).getCOSObject().removeItem(COSName.GROUP);
        }
        for (COSDictionary picture : masked) {
            layOnWhite((COSStream) picture);
        }
        objects.forEach(form -> form.removeItem(COSName.GROUP));
        states.forEach(state ->
                List.of(COSName.CA, COSName.CA_NS, COSName.SMASK, COSName.BM).forEach(state::removeItem));
    }

    private void coverTranslucentParts(int index) throws IOException {
        PDPage page = document.getPage(index);
        byte[] content;
        try (InputStream in = page.getContents()) {
            content = in.readAllBytes();
        }
        String operators = new String(content, StandardCharsets.ISO_8859_1);
        if (!operators.contains(" gs") && !operators.contains(" Do")) {
            return;
        }
        StringBuilder patches = new StringBuilder();
        for (Rectangle2D part : Translucency.on(page)) {
            Rectangle box = part.getBounds();
            COSName name = page.getResources().add(LosslessFactory.createFromImage(document, pixels(index, box)));
            patches.append("q " + box.width + " 0 0 " + box.height + " " + box.x + " " + box.y + " cm /"
                    + name.getName() + " Do Q\n");
        }
        if (!patches.isEmpty()) {
            byte[] covered = ("q\n" + operators + "\nQ\n" + patches).getBytes(StandardCharsets.ISO_8859_1);
            page.setContents(new PDStream(document, new ByteArrayInputStream(covered), COSName.FLATE_DECODE));
        }
    }

    private BufferedImage pixels(int index, Rectangle box) throws IOException {
        double finest = DOTS_AN_INCH / 72;
        double scale = Math.max(finest / 2, Math.min(finest, Math.sqrt(MOST_PIXELS / box.width / box.height)));
        BufferedImage pixels = new BufferedImage(
                (int) Math.ceil(box.width * scale), (int) Math.ceil(box.height * scale), BufferedImage.TYPE_INT_RGB);
        float across = (float) pixels.getWidth() / box.width;
        float down = (float) pixels.getHeight() / box.height;
        Graphics2D graphics = pixels.createGraphics();
        try {
            graphics.setBackground(java.awt.Color.WHITE);
            graphics.clearRect(0, 0, pixels.getWidth(), pixels.getHeight());
            graphics.clipRect(0, 0, pixels.getWidth(), pixels.getHeight());
            graphics.translate(
                    -box.x * across,
                    (box.getMaxY() - document.getPage(index).getMediaBox().getHeight()) * down);
            new PDFRenderer(document).renderPageToGraphics(index, graphics, across, down);
        } finally {
            graphics.dispose();
        }
        return pixels;
    }

    /** What is wholly clear is also cut away, with the sharp mask that PDF 1.3 has, so that an emoji can stand on a tint. */
    private void layOnWhite(COSStream stream) throws IOException {
        BufferedImage picture = new PDImageXObject(new PDStream(stream), null).getImage();
        int width = picture.getWidth();
        int height = picture.getHeight();
        int stride = (width + 7) / 8;
        byte[] colours = new byte[3 * width * height];
        byte[] clear = new byte[stride * height];
        boolean cut = false;
        int[] row = new int[width];
        for (int y = 0, at = 0; y < height; y++) {
            picture.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0; x < width; x++) {
                int opacity = row[x] >>> 24;
                for (int shift = 16; shift >= 0; shift -= 8) {
                    colours[at++] = (byte) (255 - (255 - ((row[x] >> shift) & 0xff)) * opacity / 255);
                }
                if (opacity == 0) {
                    clear[y * stride + x / 8] |= (byte) (0x80 >> (x % 8));
                    cut = true;
                }
            }
        }
        stream.removeItem(COSName.SMASK);
        stream.removeItem(COSName.MASK);
        PictureInks.store(stream, colours, width, height, COSName.DEVICERGB);
        if (cut) {
            COSStream mask = document.getDocument().createCOSStream();
            PictureInks.store(mask, clear, width, height, COSName.DEVICEGRAY);
            mask.removeItem(COSName.COLORSPACE);
            mask.setInt(COSName.BITS_PER_COMPONENT, 1);
            mask.setItem(COSName.IMAGE_MASK, COSBoolean.TRUE);
            stream.setItem(COSName.MASK, mask);
        }
    }
}
