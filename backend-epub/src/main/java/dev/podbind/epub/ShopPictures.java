package dev.podbind.epub;

import dev.podbind.Diagnostic;
import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.layout.Image;
import dev.podbind.layout.Pixels;
import java.awt.AWTError;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Gives each picture a form that the large shops take, and warns where it cannot. */
final class ShopPictures {
    /** Apple refuses a book with a larger picture. */
    static final long MOST_PIXELS = 5_600_000;

    /** Amazon's least cover. */
    private static final int LEAST_COVER_WIDTH = 625;

    private static final int LEAST_COVER_HEIGHT = 1000;

    /** A drawing is as sharp as at 288 dpi, and fills a tablet's screen when it is enlarged. */
    private static final double PIXELS_PER_POINT = 4;

    private static final double LONGEST_DRAWING = 2048;

    private interface Conversion {
        Image run() throws IOException;
    }

    private final Consumer<Diagnostic> warnings;
    private final Position book;
    private final Map<String, Image> adapted = new HashMap<>();

    /** Warnings name {@code book} for a picture that no document places. */
    ShopPictures(Consumer<Diagnostic> warnings, Position book) {
        this.warnings = warnings;
        this.book = book;
    }

    Image inText(Image image) {
        return adapted.computeIfAbsent(image.fileName(), name -> {
            if (image.type() != Image.Type.SVG) {
                return raster(image);
            }
            // Kindle does not show the text of an SVG.
            boolean lettered = new String(image.bytes(), StandardCharsets.UTF_8).contains("<text");
            return lettered
                    ? drawn(
                            image,
                            Math.min(LONGEST_DRAWING, PIXELS_PER_POINT * Math.max(image.width(), image.height())))
                    : image;
        });
    }

    Image cover(Image image) {
        Pixels pixels = image.pixels().orElse(null);
        if (pixels == null) {
            return drawn(image, Cover.HEIGHT);
        }
        if (pixels.width() < LEAST_COVER_WIDTH || pixels.height() < LEAST_COVER_HEIGHT) {
            warnings.accept(DiagnosticCode.EPUB_PICTURE
                    .warning(
                            Objects.requireNonNullElse(image.position(), book),
                            "the cover has " + pixels.width() + " x " + pixels.height()
                                    + " pixels, and shops want at least " + LEAST_COVER_WIDTH + " x "
                                    + LEAST_COVER_HEIGHT)
                    .withHint(Cover.WIDTH + " x " + Cover.HEIGHT + " suits them all"));
        }
        return inText(image);
    }

    private Image raster(Image image) {
        Pixels pixels = image.pixels().orElseThrow();
        if (!pixels.cmyk() && pixels.count() <= MOST_PIXELS) {
            return image;
        }
        return tried(image, pixels.cmyk() ? "it is CMYK" : "it has over 5.6 million pixels", () -> {
            BufferedImage rgb = Rasters.shrunk(Rasters.decode(image.bytes(), pixels.cmyk()), MOST_PIXELS);
            return new Image(
                    image.fileName(), image.type(), Rasters.encode(rgb, image.type()), image.width(), image.height());
        });
    }

    private Image drawn(Image svg, double longestSide) {
        double scale = Math.min(
                longestSide / Math.max(svg.width(), svg.height()),
                Math.sqrt(MOST_PIXELS / (svg.width() * svg.height())));
        return tried(svg, "it is SVG", () -> {
            BufferedImage pixels = SvgRendering.draw(
                    svg.bytes(), Math.max(1, (int) (scale * svg.width())), Math.max(1, (int) (scale * svg.height())));
            return new Image(
                    svg.fileName().replace(".svg", ".png"),
                    Image.Type.PNG,
                    Rasters.encode(pixels, Image.Type.PNG),
                    svg.width(),
                    svg.height());
        });
    }

    private Image tried(Image image, String fault, Conversion conversion) {
        try {
            return conversion.run();
        } catch (IOException | RuntimeException | LinkageError | AWTError | InternalError e) {
            // The errors come from a Java without its libraries for fonts or colours.
            warnings.accept(DiagnosticCode.EPUB_PICTURE
                    .warning(
                            Objects.requireNonNullElse(image.position(), book),
                            "a shop may refuse " + image.name() + ": " + fault + ", and it could not be converted")
                    .withHint("save it as an RGB PNG or JPEG of at most 5.6 million pixels"));
            return image;
        }
    }
}
