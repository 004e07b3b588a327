package dev.podbind.internal.content.picture;

import dev.podbind.layout.Image;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDPattern;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.pattern.PDAbstractPattern;
import org.apache.pdfbox.pdmodel.graphics.pattern.PDShadingPattern;
import org.apache.pdfbox.pdmodel.graphics.pattern.PDTilingPattern;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShading;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShadingType2;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;

/** Draws what a PDF page paints on an {@link SvgCanvas}. Text becomes outlines. */
final class PdfPainter extends PdfPaths {
    private static final int GRADIENT_STOPS = 32;
    private static final float HAIRLINE = 0.25f;
    private static final long MOST_PIXELS = 100_000_000;

    private final SvgCanvas canvas;

    /** What confines the tile that is being drawn; PDFBox starts each with a clean state. */
    private List<Path2D> outerClips = List.of();

    /** The opacity of the open groups. It is given to each shape, since FOP would draw a translucent group as pixels. */
    private double groupAlpha = 1;

    private Path2D glyphs = new Path2D.Double();
    private long pixels;

    PdfPainter(PDPage page, SvgCanvas canvas) {
        super(page);
        this.canvas = canvas;
    }

    @Override
    void fill(Path2D shape) throws IOException {
        paint(
                shape,
                getGraphicsState().getNonStrokingColor(),
                getGraphicsState().getNonStrokeAlphaConstant());
    }

    @Override
    void stroke(Path2D shape) throws IOException {
        PDGraphicsState state = getGraphicsState();
        AffineTransform space = space();
        AffineTransform back = inverse(space);
        PDColor colour = state.getStrokingColor();
        if ((space.getType() & (AffineTransform.TYPE_GENERAL_SCALE | AffineTransform.TYPE_GENERAL_TRANSFORM)) == 0
                && !colour.isPattern()) {
            confine();
            canvas.stroke(
                    shape,
                    pen((float) Math.sqrt(Math.abs(space.getDeterminant())), HAIRLINE),
                    SvgCanvas.colour(colour.toRGB()),
                    groupAlpha * state.getAlphaConstant());
        } else if (back != null) {
            // The pen is not round on the page, so the line is filled as its outline.
            Shape outline = pen(1, HAIRLINE / (float) Math.sqrt(Math.abs(space.getDeterminant())))
                    .createStrokedShape(back.createTransformedShape(shape));
            paint(new Path2D.Double(outline, space), colour, state.getAlphaConstant());
        }
    }

    private BasicStroke pen(float scale, float thinnest) {
        PDGraphicsState state = getGraphicsState();
        float[] dashes = state.getLineDashPattern().getDashArray();
        float period = 0;
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = Math.abs(dashes[i]) * scale;
            period += dashes[i];
        }
        return new BasicStroke(
                state.getLineWidth() > 0 ? state.getLineWidth() * scale : thinnest,
                state.getLineCap(),
                state.getLineJoin(),
                Math.max(1, state.getMiterLimit()),
                period > thinnest ? dashes : null,
                Math.max(0, state.getLineDashPattern().getPhase() * scale));
    }

    @Override
    protected void showText(byte[] text) throws IOException {
        super.showText(text);
        Path2D outlines = glyphs;
        glyphs = new Path2D.Double();
        RenderingMode mode = getGraphicsState().getTextState().getRenderingMode();
        if (outlines.getCurrentPoint() != null && mode.isFill()) {
            fill(outlines);
        }
        if (outlines.getCurrentPoint() != null && mode.isStroke()) {
            stroke(outlines);
        }
    }

    @Override
    protected void showFontGlyph(Matrix place, PDFont font, int code, Vector advance) throws IOException {
        step();
        AffineTransform transform = place.createAffineTransform();
        transform.concatenate(font.getFontMatrix().createAffineTransform());
        glyphs.append(((PDVectorFont) font).getNormalizedPath(code).getPathIterator(transform), false);
    }

    @Override
    public void showTransparencyGroup(PDTransparencyGroup group) throws IOException {
        confine();
        double outer = groupAlpha;
        groupAlpha *= getGraphicsState().getNonStrokeAlphaConstant();
        super.showTransparencyGroup(group);
        groupAlpha = outer;
    }

    @Override
    public void shadingFill(COSName name) throws IOException {
        shade(
                getCurrentPage().getCropBox().toGeneralPath(),
                getResources().getShading(name),
                space(),
                getGraphicsState().getNonStrokeAlphaConstant());
    }

    @Override
    public void drawImage(PDImage picture) throws IOException {
        Raster size;
        try {
            size = Raster.of(picture.getWidth(), picture.getHeight());
        } catch (BadPicture e) {
            throw new PdfPage.Refused("it holds a picture that cannot be shown: " + e.getMessage());
        }
        pixels += (long) size.width() * size.height();
        if (pixels > MOST_PIXELS) {
            throw new PdfPage.Refused(
                    "its pictures are past the limit of " + MOST_PIXELS / 1_000_000 + " million pixels");
        }
        confine();
        double alpha = groupAlpha * getGraphicsState().getNonStrokeAlphaConstant();
        if (isPlainJpeg(picture)) {
            canvas.picture(
                    picture.createInputStream(List.of("DCTDecode")).readAllBytes(),
                    Image.Type.JPEG,
                    size,
                    space(),
                    alpha);
        } else {
            BufferedImage decoded = picture.isStencil()
                    ? picture.getStencilImage(new java.awt.Color(
                            getGraphicsState().getNonStrokingColor().toRGB()))
                    : picture.getImage();
            canvas.picture(
                    Recoded.encode(decoded),
                    Image.Type.PNG,
                    new Raster(decoded.getWidth(), decoded.getHeight()),
                    space(),
                    alpha);
        }
    }

    private static boolean isPlainJpeg(PDImage picture) throws IOException {
        return picture instanceof PDImageXObject
                && "jpg".equals(picture.getSuffix())
                && picture.getColorSpace().getNumberOfComponents() == 3
                && Stream.of(COSName.MASK, COSName.SMASK, COSName.DECODE)
                        .noneMatch(picture.getCOSObject()::containsKey);
    }

    private void paint(Path2D shape, PDColor colour, double alpha) throws IOException {
        if (!(colour.getColorSpace() instanceof PDPattern patterns)) {
            confine();
            canvas.fill(shape, SvgCanvas.colour(colour.toRGB()), groupAlpha * alpha);
            return;
        }
        PDAbstractPattern pattern = patterns.getPattern(colour);
        AffineTransform place = pattern.getMatrix().multiply(getInitialMatrix()).createAffineTransform();
        if (pattern instanceof PDShadingPattern shaded) {
            shade(shape, shaded.getShading(), place, alpha);
        } else {
            tile(shape, (PDTilingPattern) pattern, place, colour, patterns.getUnderlyingColorSpace());
        }
    }

    private void shade(Path2D shape, PDShading shading, AffineTransform place, double alpha) throws IOException {
        if (!(shading instanceof PDShadingType2 gradient)) {
            throw unsupported("a mesh gradient");
        }
        float[] ends = gradient.getCoords().toFloatArray();
        float[] domain = gradient.getDomain() == null
                ? new float[] {0, 1}
                : gradient.getDomain().toFloatArray();
        List<Integer> colours = new ArrayList<>();
        for (int i = 0; i <= GRADIENT_STOPS; i++) {
            colours.add(new PDColor(
                            shading.evalFunction(domain[0] + (domain[1] - domain[0]) * i / GRADIENT_STOPS),
                            shading.getColorSpace())
                    .toRGB());
        }
        if (ends.length == 6 && ends[2] > ends[5]) {
            // SVG's circles can only grow.
            ends = new float[] {ends[3], ends[4], ends[5], ends[0], ends[1], ends[2]};
            Collections.reverse(colours);
        }
        confine();
        canvas.fill(shape, canvas.gradient(ends, colours, place), groupAlpha * alpha);
    }

    /** Draws each tile, as FOP may leave an SVG pattern blank. */
    private void tile(
            Path2D shape, PDTilingPattern pattern, AffineTransform place, PDColor colour, @Nullable PDColorSpace plain)
            throws IOException {
        AffineTransform back = inverse(place);
        if (back == null) {
            return;
        }
        Rectangle2D area = back.createTransformedShape(shape.getBounds2D()
                        .createIntersection(
                                getCurrentPage().getCropBox().toGeneralPath().getBounds2D()))
                .getBounds2D();
        PDRectangle cell = pattern.getBBox();
        double across = Math.abs(pattern.getXStep());
        double up = Math.abs(pattern.getYStep());
        List<Path2D> outer = outerClips;
        outerClips = Stream.concat(clips().stream(), Stream.of(shape)).toList();
        increaseLevel();
        for (long row = (long) Math.ceil((area.getMinY() - cell.getUpperRightY()) / up);
                row * up + cell.getLowerLeftY() < area.getMaxY();
                row++) {
            step();
            for (long column = (long) Math.ceil((area.getMinX() - cell.getUpperRightX()) / across);
                    column * across + cell.getLowerLeftX() < area.getMaxX();
                    column++) {
                step();
                AffineTransform tile = new AffineTransform(place);
                tile.translate(column * across, row * up);
                processTilingPattern(
                        pattern,
                        colour,
                        pattern.getPaintType() == PDTilingPattern.PAINT_UNCOLORED ? plain : null,
                        new Matrix(tile));
            }
        }
        decreaseLevel();
        outerClips = outer;
    }

    private void confine() {
        if (getGraphicsState().getSoftMask() != null) {
            throw unsupported("a soft mask");
        }
        canvas.clip(clips());
    }

    private List<Path2D> clips() {
        return Stream.concat(outerClips.stream(), getGraphicsState().getCurrentClippingPaths().stream())
                .toList();
    }

    private AffineTransform space() {
        return getGraphicsState().getCurrentTransformationMatrix().createAffineTransform();
    }

    /** Returns null if the transform flattens all that is drawn with it. */
    private static @Nullable AffineTransform inverse(AffineTransform transform) {
        try {
            return transform.createInverse();
        } catch (NoninvertibleTransformException flat) {
            return null;
        }
    }

    private static PdfPage.Refused unsupported(String what) {
        return new PdfPage.Refused("it uses " + what + ", which cannot be placed; save the page as PNG");
    }
}
