package dev.podbind.pdf.fo;

import dev.podbind.backend.DiagnosticCode;
import dev.podbind.layout.Image;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Pixels;
import dev.podbind.pdf.formula.FormulaDrawing;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;

/** Writes pictures and formulas, scaled down to fit. */
final class GraphicWriter {
    /** A graphic takes at most this much of a page, to leave room for a heading above it and a caption below. */
    private static final double TALLEST = 0.8;

    /** PDF/UA wants some text for every figure. */
    private static final String UNDESCRIBED = "Picture without a description";

    private static final int PRESS_DENSITY = 300;

    private final Context context;
    private final FoWriter fo;

    GraphicWriter(Context context) {
        this.context = context;
        this.fo = context.fo;
    }

    /** Returns false, with a warning, if the picture cannot be drawn. */
    boolean picture(Inline.Picture picture, Frame frame) {
        Image image = picture.image();
        if (!canDraw(image)) {
            return false;
        }
        double mostHeight = TALLEST * context.design.textHeight();
        double wanted =
                picture.width() == null ? image.width() : picture.width().in(frame.width());
        scaledPicture(image, picture.alt(), fit(image, Math.min(wanted, frame.width()), mostHeight));
        return true;
    }

    /** Warns if it cannot. */
    boolean canDraw(Image image) {
        boolean drawable = context.formatter.canDraw(image);
        if (!drawable) {
            context.warn(
                    DiagnosticCode.PDF_PICTURE,
                    "the picture " + image.fileName() + " cannot be drawn, and is left out");
        }
        return drawable;
    }

    static double fit(Image image, double width, double height) {
        return Math.min(width / image.width(), height / image.height());
    }

    void scaledPicture(Image image, String alt, double scale) {
        if (context.design.finish().press()) {
            image.pixels().ifPresent(pixels -> checkResolution(image, pixels, scale));
        }
        boolean drawing = image.type() == Image.Type.SVG;
        if (drawing) {
            fo.open("instream-foreign-object");
        } else {
            String data = Base64.getEncoder().encodeToString(image.bytes());
            fo.open("external-graphic").set("src", "url('data:" + image.type().mediaType() + ";base64," + data + "')");
        }
        fo.extension("alt-text", alt.isBlank() ? UNDESCRIBED : alt);
        size(image.width() * scale, image.height() * scale);
        if (drawing) {
            SvgCopy.write(image, context);
        }
        fo.close();
    }

    private void checkResolution(Image image, Pixels pixels, double scale) {
        double inches = image.width() * scale / 72;
        long density = Math.round(Math.min(pixels.width() / inches, pixels.height() / (image.height() * scale / 72)));
        if (density < PRESS_DENSITY) {
            context.report(DiagnosticCode.PDF_RESOLUTION
                    .warning(
                            Objects.requireNonNullElse(image.position(), context.source()),
                            image.name() + " is printed at " + density + " dpi, and printers ask for " + PRESS_DENSITY)
                    .withHint("use one that is " + (long) Math.ceil(inches * PRESS_DENSITY)
                            + " pixels wide, or give it :width<"
                            + FoWriter.number(Math.floor(100 * inches * density / PRESS_DENSITY) / 100) + "in>"));
        }
    }

    /** Returns false, with a warning, if the formula cannot be drawn. */
    boolean formula(Inline.Formula formula, Frame frame) {
        Optional<FormulaDrawing> drawn = FormulaDrawing.of(
                formula.tex(), formula.displayed(), frame.style().size());
        String alt = Inline.plain(formula.alt());
        if (drawn.isEmpty()) {
            context.warn(DiagnosticCode.PDF_FORMULA, "the formula cannot be typeset, and is shown as text: " + alt);
            return false;
        }
        FormulaDrawing drawing = drawn.get();
        double mostHeight = TALLEST * context.design.textHeight();
        double scale = Math.min(1, Math.min(frame.width() / drawing.width(), mostHeight / drawing.height()));
        fo.open("instream-foreign-object").set("role", "Formula").set("alignment-adjust", -drawing.depth() * scale);
        fo.extension("alt-text", alt.isBlank() ? formula.tex() : alt);
        size(drawing.width() * scale, drawing.height() * scale);
        // FOP rounds an SVG's size to whole points, which would distort a small one.
        fo.openSvg("svg").set("width", "1000").set("height", "1000").set("preserveAspectRatio", "none");
        fo.set("viewBox", "0 0 " + FoWriter.number(drawing.width()) + " " + FoWriter.number(drawing.height()));
        fo.openSvg("path").set("fill", frame.style().colour()).set("d", drawing.path());
        fo.close().close().close();
        return true;
    }

    /** Draws a call-out's number on a disc. It is no text, so a copy of the code does not hold it. */
    void badge(int number, Frame frame) {
        double size = Math.min(context.design.code().size() * 1.1, frame.style().leading());
        FormulaDrawing digits = FormulaDrawing.of(
                        "\\textsf{\\textbf{" + number + "}}", false, size * (number < 10 ? 0.82 : 0.66))
                .orElseThrow();
        fo.open("instream-foreign-object").set("alignment-adjust", -0.19 * size);
        fo.extension("alt-text", "(" + number + ")");
        size(size, size);
        fo.openSvg("svg").set("width", "1000").set("height", "1000");
        fo.set("viewBox", "0 0 " + FoWriter.number(size) + " " + FoWriter.number(size));
        String radius = FoWriter.number(size / 2);
        fo.openSvg("circle").set("cx", radius).set("cy", radius).set("r", radius);
        fo.set("fill", context.design.colors().accent()).close();
        fo.openSvg("path").set("fill", context.design.colors().ground()).set("d", digits.path());
        fo.set(
                "transform",
                "translate(" + FoWriter.number((size - digits.width()) / 2) + " "
                        + FoWriter.number((size - digits.height()) / 2) + ")");
        fo.close().close().close();
    }

    private FoWriter size(double width, double height) {
        // Rounding must not make it wider than its line.
        return fo.set("content-width", Math.max(0.1, width - 0.01))
                .set("content-height", Math.max(0.1, height))
                .set("scaling", "non-uniform");
    }
}
