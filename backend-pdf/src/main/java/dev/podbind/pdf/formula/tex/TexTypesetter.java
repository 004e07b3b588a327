package dev.podbind.pdf.formula.tex;

import dev.podbind.pdf.formula.FormulaDrawing;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Optional;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Sets formulas with JLaTeXMath. */
public final class TexTypesetter implements FormulaDrawing.Typesetter {

    /** Boxes are measured in ems, but fixed spaces, such as the one after a script, in points at this size. */
    private static final float DESIGN_SIZE = 10;

    private static final int DECIMALS = 3;

    /** One formula is set at a time, since JLaTeXMath keeps its state in static fields. */
    @Override
    public synchronized Optional<FormulaDrawing> draw(String tex, boolean displayed, double fontSize) {
        try {
            FormulaFonts.install();
            int style = displayed ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT;
            Box box = new TeXFormula(adapted(tex))
                    .createTeXIcon(style, DESIGN_SIZE)
                    .getBox();
            OutlineGraphics graphics = new OutlineGraphics();
            graphics.scale(fontSize, fontSize);
            box.draw(graphics, 0, 0);
            Rectangle2D frame = new Rectangle2D.Double(
                    0,
                    -box.getHeight() * fontSize,
                    box.getWidth() * fontSize,
                    (box.getHeight() + box.getDepth()) * fontSize);
            return framed(graphics.outlines(), frame);
        } catch (RuntimeException e) {
            // JLaTeXMath reports what it cannot set with all kinds of unchecked exceptions.
            return Optional.empty();
        }
    }

    /** Avoids what JLaTeXMath 1.0.7 lacks, and its cases, whose columns touch. */
    private static String adapted(String tex) {
        return tex.replace("@", "{\\jlatexmatharobase}")
                .replace("\\begin{cases}", "\\left\\{\\begin{array}{ll}")
                .replace("\\end{cases}", "\\end{array}\\right.")
                .replace("\\lvert", "\\mathopen{|}")
                .replace("\\rvert", "\\mathclose{|}");
    }

    /** Widens TeX's box to the ink that sticks out of it, which a viewport would clip. */
    private static Optional<FormulaDrawing> framed(Path2D outlines, Rectangle2D frame) {
        if (outlines.getCurrentPoint() == null) {
            return Optional.empty();
        }
        frame.add(outlines.getBounds2D());
        frame.add(0, 0);
        String path =
                pathData(outlines.getPathIterator(AffineTransform.getTranslateInstance(-frame.getX(), -frame.getY())));
        return Optional.of(new FormulaDrawing(frame.getWidth(), frame.getHeight(), frame.getMaxY(), path));
    }

    private static String pathData(PathIterator segments) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        for (; !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(points);
            data.append("MLQCZ".charAt(kind));
            int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
            for (int i = 0; i < count; i++) {
                BigDecimal number = BigDecimal.valueOf(Math.round(points[i] * Math.pow(10, DECIMALS)), DECIMALS);
                data.append(i > 0 ? " " : "").append(number.stripTrailingZeros().toPlainString());
            }
        }
        return data.toString();
    }
}
