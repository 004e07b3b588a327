package dev.podbind.pdf.formula;

import java.util.Optional;

/**
 * A formula as filled outlines. All measures are in points.
 *
 * @param height of the whole drawing, the depth included
 * @param depth how far the drawing reaches below the baseline
 * @param path SVG path data, to be filled by the nonzero rule; the origin is the top left corner
 */
public record FormulaDrawing(double width, double height, double depth, String path) {
    /** What draws formulas. It is public because it is implemented in another class loader. */
    public interface Typesetter {
        Optional<FormulaDrawing> draw(String tex, boolean displayed, double fontSize);
    }

    /** Sets the LaTeX of an {@link dev.podbind.layout.Inline.Formula}, or returns nothing if that fails. */
    public static Optional<FormulaDrawing> of(String tex, boolean displayed, double fontSize) {
        return TypesetterLoader.TYPESETTER.draw(tex, displayed, fontSize);
    }
}
