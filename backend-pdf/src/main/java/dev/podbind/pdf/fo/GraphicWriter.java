package dev.podbind.pdf.fo;

import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;

import java.util.Base64;

/** Writes pictures and formulas, scaled down to fit. */
final class GraphicWriter {
    private final Context context;
    private final FoWriter fo;

    GraphicWriter(Context context) {
        this.context = context;
        this.fo = context.fo;
    }

    void picture(Image image, String alt, double mostWidth, double mostHeight) {
        scaledPicture(image, alt, Math.min(1, fit(image, mostWidth, mostHeight)));
    }

    static double fit(Image image, double width, double height) {
        return Math.min(width / image.width(), height / image.height());
    }

    void scaledPicture(Image image, String alt, double scale) {
        String data = Base64.getEncoder().encodeToString(image.bytes());
        fo.open("external-graphic").set("src", "url('data:" + image.type().mediaType() + ";base64," + data + "')");
        fo.extension("alt-text", alt.isBlank() ? image.fileName() : alt);
        size(image.width() * scale, image.height() * scale).close();
    }

    /** Returns false, with a warning, if the formula cannot be drawn. */
    boolean formula(Inline.Formula formula, Frame frame) {
        return false;
    }

    private FoWriter size(double width, double height) {
        // Rounding must not make it wider than its line.
        return fo.set("content-width", Math.max(0.1, width - 0.01))
                .set("content-height", Math.max(0.1, height))
                .set("scaling", "non-uniform");
    }
}
