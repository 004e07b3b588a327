package dev.podbind.pdf.formula.tex;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;

/** Gathers the glyphs and rules of a formula in one path. All are wound one way, so that overlaps leave no holes. */
final class OutlineGraphics extends AbstractGraphics2D {
    private final Path2D outlines = new Path2D.Double(Path2D.WIND_NON_ZERO);

    OutlineGraphics() {
        super(true);
        gc = new GraphicContext();
    }

    Path2D outlines() {
        return outlines;
    }

    @Override
    public void fill(Shape shape) {
        outlines.append(new Area(getTransform().createTransformedShape(shape)), false);
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }

    /** JLaTeXMath places each character by itself. */
    @Override
    public void drawString(String character, float x, float y) {
        AffineTransform place = getTransform();
        place.translate(x, y);
        Shape glyph = place.createTransformedShape(FormulaFonts.glyph(getFont(), character.charAt(0)));
        outlines.append(place.getDeterminant() < 0 ? new Area(glyph) : glyph, false);
    }

    @Override
    public void dispose() {}

    @Override
    public Graphics create() {
        throw unused();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unused();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unused();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unused();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unused();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw unused();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        throw unused();
    }

    @Override
    public void setXORMode(Color colour) {
        throw unused();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unused();
    }

    private static UnsupportedOperationException unused() {
        return new UnsupportedOperationException("a formula has only glyphs and rules");
    }
}
