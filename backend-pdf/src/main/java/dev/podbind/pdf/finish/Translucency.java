package dev.podbind.pdf.finish;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a page where something shows through what is drawn over it. */
final class Translucency extends PDFGraphicsStreamEngine {
    /** Parts that are nearer than this, one above the other, are joined, so that a page has few. */
    private static final double NEAR = 12;

    private final List<Rectangle2D> parts = new ArrayList<>();
    private final List<Rectangle2D> painted = new ArrayList<>();
    private final Path2D path = new Path2D.Double();

    private Translucency(PDPage page) {
        super(page);
    }

    static List<Rectangle2D> on(PDPage page) throws IOException {
        Translucency search = new Translucency(page);
        search.processPage(page);
        return search.parts;
    }

    private void paint(Rectangle2D bounds, boolean translucent) {
        Rectangle2D part = bounds.createIntersection(
                getGraphicsState().getCurrentClippingPath().getBounds2D());
        if (part.isEmpty()) {
            return;
        }
        painted.add((Rectangle2D) part.clone());
        if (translucent || getGraphicsState().getSoftMask() != null) {
            for (int i = 0; i < parts.size(); i++) {
                if (parts.get(i).getMinY() < part.getMaxY() + NEAR
                        && part.getMinY() < parts.get(i).getMaxY() + NEAR) {
                    part.add(parts.remove(i));
                    i = -1;
                }
            }
            parts.add(part);
        }
    }

    private void paintPath(boolean filled, boolean stroked) {
        PDGraphicsState state = getGraphicsState();
        // A mitred corner reaches further than half the line's width.
        double reach = stroked ? 0.5 + 2 * transformWidth(state.getLineWidth()) : 0;
        Rectangle2D box = path.getBounds2D();
        box.setRect(box.getX() - reach, box.getY() - reach, box.getWidth() + 2 * reach, box.getHeight() + 2 * reach);
        paint(box, (filled && state.getNonStrokeAlphaConstant() < 1) || (stroked && state.getAlphaConstant() < 1));
        path.reset();
    }

    /** A picture on bare paper is simply laid on white, and so keeps its own pixels. */
    @Override
    public void drawImage(PDImage image) {
        Rectangle2D box =
                bounds(getGraphicsState().getCurrentTransformationMatrix(), new Rectangle2D.Double(0, 0, 1, 1));
        boolean overInk = image.getCOSObject().containsKey(COSName.SMASK)
                && painted.stream().anyMatch(box::intersects);
        paint(box, overInk || getGraphicsState().getNonStrokeAlphaConstant() < 1);
    }

    @Override
    protected void showGlyph(Matrix place, PDFont font, int code, Vector advance) {
        if (getGraphicsState().getNonStrokeAlphaConstant() < 1) {
            paint(bounds(place, new Rectangle2D.Double(-0.3, -0.4, advance.getX() + 0.6, 1.5)), true);
        }
    }

    private static Rectangle2D bounds(Matrix place, Shape shape) {
        return place.createAffineTransform().createTransformedShape(shape).getBounds2D();
    }

    @Override
    public void fillPath(int windingRule) {
        paintPath(true, false);
    }

    @Override
    public void strokePath() {
        paintPath(false, true);
    }

    @Override
    public void fillAndStrokePath(int windingRule) {
        paintPath(true, true);
    }

    @Override
    public void shadingFill(COSName name) {
        paint(
                getGraphicsState().getCurrentClippingPath().getBounds2D(),
                getGraphicsState().getNonStrokeAlphaConstant() < 1);
    }

    @Override
    public void clip(int windingRule) {
        getGraphicsState().intersectClippingPath(new Area(path.getBounds2D()));
    }

    @Override
    public void appendRectangle(Point2D first, Point2D second, Point2D third, Point2D fourth) {
        path.moveTo(first.getX(), first.getY());
        List.of(second, third, fourth).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
    }

    @Override
    public void moveTo(float x, float y) {
        path.moveTo(x, y);
    }

    @Override
    public void lineTo(float x, float y) {
        path.lineTo(x, y);
    }

    @Override
    public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
        path.curveTo(x1, y1, x2, y2, x3, y3);
    }

    @Override
    public @Nullable Point2D getCurrentPoint() {
        return path.getCurrentPoint();
    }

    @Override
    public void closePath() {
        // It changes no bounds.
    }

    @Override
    public void endPath() {
        path.reset();
    }
}
