package dev.podbind.internal.content.picture;

import java.awt.geom.GeneralPath;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;

/** Builds the paths of a PDF page, in the page's coordinates, and bounds the work of running it. */
abstract class PdfPaths extends PDFGraphicsStreamEngine {
    private static final int MOST_STEPS = 2_000_000;
    private static final int MOST_NESTING = 20;
    private static final int NO_RULE = -1;

    private GeneralPath path = new GeneralPath();
    private int clipRule = NO_RULE;
    private int steps;

    PdfPaths(PDPage page) {
        super(page);
    }

    abstract void fill(Path2D shape) throws IOException;

    abstract void stroke(Path2D shape) throws IOException;

    /** Counts an operator, a glyph or a tile. Forms and patterns count each time that they are drawn. */
    final void step() {
        if (++steps > MOST_STEPS) {
            throw new PdfPage.Refused(
                    "it is past the limit of " + MOST_STEPS / 1_000_000 + " million drawing operations");
        }
        if (getLevel() > MOST_NESTING) {
            throw new PdfPage.Refused("it is past the limit of " + MOST_NESTING + " forms within each other");
        }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        step();
        if (operator.getName().equals("Tf") && !operands.isEmpty() && operands.get(0) instanceof COSName font) {
            PdfFonts.embedStandIn(getResources(), font);
        }
        super.processOperator(operator, operands);
    }

    /** PDFBox would go on without a picture or a form that it cannot read. */
    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException fault) throws IOException {
        if (!operator.getName().equals("Q")) {
            throw fault;
        }
    }

    @Override
    public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
        path.moveTo(a.getX(), a.getY());
        List.of(b, c, d).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
        path.closePath();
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
    public Point2D getCurrentPoint() {
        return path.getCurrentPoint();
    }

    @Override
    public void closePath() {
        path.closePath();
    }

    @Override
    public void clip(int rule) {
        clipRule = rule;
    }

    @Override
    public void endPath() throws IOException {
        paint(NO_RULE, false);
    }

    @Override
    public void strokePath() throws IOException {
        paint(NO_RULE, true);
    }

    @Override
    public void fillPath(int rule) throws IOException {
        paint(rule, false);
    }

    @Override
    public void fillAndStrokePath(int rule) throws IOException {
        paint(rule, true);
    }

    /** A pattern runs operators of its own, so the path is taken first. */
    private void paint(int fillRule, boolean stroked) throws IOException {
        GeneralPath shape = path;
        int clip = clipRule;
        path = new GeneralPath();
        clipRule = NO_RULE;
        if (shape.getCurrentPoint() == null) {
            return;
        }
        if (fillRule != NO_RULE) {
            shape.setWindingRule(fillRule);
            fill(shape);
        }
        if (stroked) {
            stroke(shape);
        }
        if (clip != NO_RULE) {
            shape.setWindingRule(clip);
            getGraphicsState().intersectClippingPath(shape);
        }
    }
}
