package dev.podbind.pdf.cover;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.backend.Job;
import dev.podbind.layout.Image;
import dev.podbind.svg.SvgConversion;
import dev.podbind.theme.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.PDXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;

/** The author's picture, which fills the front and its bleed. */
final class FrontPicture {
    private static final int PRESS_DENSITY = 300;

    /** A picture that loses more of its width or height has probably lost some of its words. */
    private static final double MOST_CUT = 0.12;

    private static final int SAMPLES = 64;

    private final Image image;
    private final PDXObject object;

    /** The object's own coordinates, as a rectangle. */
    private final Rectangle2D extent;

    private final BufferedImage preview;

    private FrontPicture(Image image, PDXObject object, Rectangle2D extent, BufferedImage preview) {
        this.image = image;
        this.object = object;
        this.extent = extent;
        this.preview = preview;
    }

    /** Returns nothing if the picture cannot be drawn. */
    static Optional<FrontPicture> of(Image image, PDDocument document) throws IOException {
        if (image.type() == Image.Type.SVG) {
            Optional<byte[]> pdf = SvgConversion.toPdf(image.bytes());
            return pdf.isEmpty() ? Optional.empty() : Optional.of(drawing(image, pdf.get(), document));
        }
        PDImageXObject picture = image.type() == Image.Type.JPEG
                ? JPEGFactory.createFromByteArray(document, image.bytes())
                : LosslessFactory.createFromImage(document, onWhite(image));
        BufferedImage preview =
                picture.getImage(null, Math.max(1, Math.min(picture.getWidth(), picture.getHeight()) / SAMPLES));
        return Optional.of(new FrontPicture(image, picture, new Rectangle2D.Double(0, 0, 1, 1), preview));
    }

    private static FrontPicture drawing(Image image, byte[] pdf, PDDocument document) throws IOException {
        try (PDDocument drawing = Loader.loadPDF(pdf)) {
            PDFormXObject form = new LayerUtility(document).importPageAsForm(drawing, 0);
            // The page is rounded up to whole points, below and to the right of the drawing.
            Rectangle2D extent = new Rectangle2D.Double(
                    0, form.getBBox().getHeight() - image.height(), image.width(), image.height());
            float scale = (float) (4 * SAMPLES / Math.max(image.width(), image.height()));
            return new FrontPicture(image, form, extent, new PDFRenderer(drawing).renderImage(0, scale));
        }
    }

    private static BufferedImage onWhite(Image png) throws IOException {
        BufferedImage read = ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png.bytes())));
        BufferedImage opaque = new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = opaque.createGraphics();
        graphics.drawImage(read, 0, 0, java.awt.Color.WHITE, null);
        graphics.dispose();
        return opaque;
    }

    /** Returns the commonest colour along the spine. A fold that is a little off then does not show. */
    Color edge(Rectangle2D box, boolean rightToLeft) {
        double shown = box.getWidth() / (scale(box) * image.width());
        int x = (int) (preview.getWidth() * (0.5 + (rightToLeft ? 0.48 : -0.48) * shown));
        Map<Integer, List<Integer>> alike = new TreeMap<>();
        for (int y = 0; y < preview.getHeight(); y++) {
            int rgb = preview.getRGB(x, y);
            alike.computeIfAbsent(rgb & 0xe0e0e0, key -> new ArrayList<>()).add(rgb);
        }
        List<Integer> most = Collections.max(alike.values(), Comparator.comparingInt(List::size));
        int middle = most.get(most.size() / 2);
        return new Color((middle >> 16) & 0xff, (middle >> 8) & 0xff, middle & 0xff);
    }

    /** Fills the box, and cuts off as much on one side as on the other. */
    void draw(PdfSurface surface, Rectangle2D box) {
        double width = scale(box) * image.width();
        double height = scale(box) * image.height();
        AffineTransform place =
                AffineTransform.getTranslateInstance(box.getCenterX() - width / 2, box.getCenterY() + height / 2);
        place.scale(width / extent.getWidth(), -height / extent.getHeight());
        place.translate(0, -extent.getY());
        if (image.type() == Image.Type.SVG) {
            surface.fill(box, Color.WHITE);
        }
        surface.place(object, place, box);
    }

    /** Warns if the picture is too coarse for the box, or of another shape. */
    void check(Rectangle2D box, Position position, Job job) {
        double width = scale(box) * image.width();
        double height = scale(box) * image.height();
        String hint = "use one of " + dots(box.getWidth()) + " x " + dots(box.getHeight())
                + " pixels, which includes the bleed";
        image.pixels().ifPresent(pixels -> {
            long density = Math.round(72 * Math.min(pixels.width() / width, pixels.height() / height));
            if (density < PRESS_DENSITY) {
                job.report(DiagnosticCode.PDF_RESOLUTION
                        .warning(
                                position,
                                "the cover is printed at " + density + " dpi, and printers ask for " + PRESS_DENSITY)
                        .withHint(hint));
            }
        });
        double cut = 1 - box.getWidth() * box.getHeight() / (width * height);
        if (cut > MOST_CUT) {
            job.report(DiagnosticCode.PDF_COVER
                    .warning(
                            position,
                            "the cover has another shape than the book, so " + Math.round(100 * cut) + "% of its "
                                    + (width > box.getWidth() + 1 ? "width" : "height") + " is cut off")
                    .withHint(hint));
        }
    }

    private static long dots(double points) {
        return (long) Math.ceil(points / 72 * PRESS_DENSITY - 0.01);
    }

    private double scale(Rectangle2D box) {
        return Math.max(box.getWidth() / image.width(), box.getHeight() / image.height());
    }
}
