package dev.podbind.pdf.cover;

import dev.podbind.cover.GlyphRun;
import dev.podbind.cover.Surface;
import dev.podbind.fonts.Face;
import dev.podbind.fonts.FontSubset;
import dev.podbind.fonts.ShapedText;
import dev.podbind.theme.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.PDXObject;

/** Collects the operators of the cover's page. */
final class PdfSurface implements Surface {
    /** The bits of a font's licence that forbid a subset. */
    private static final int NO_SUBSET = 0x0302;

    private final PDDocument document;
    private final PDPage page;
    private final StringBuilder operators = new StringBuilder();
    private final Map<Face, Optional<PDType0Font>> fonts = new LinkedHashMap<>();
    private AffineTransform origin = new AffineTransform();

    PdfSurface(PDDocument document, PDPage page) {
        this.document = document;
        this.page = page;
        page.setResources(new PDResources());
    }

    /** Draws from here on, measured from the upper left corner of the sheet, and turned clockwise by so many right angles. */
    PdfSurface at(double x, double y, int quarterTurns) {
        origin = new AffineTransform(1, 0, 0, -1, x, page.getMediaBox().getHeight() - y);
        origin.quadrantRotate(quarterTurns);
        return this;
    }

    @Override
    public void fill(Shape shape, Color colour) {
        colour(colour);
        path(shape);
        operators.append("f\n");
    }

    /** Draws a picture or a form, whose y runs up from {@code place}, and cuts off what lies outside a box. */
    void place(PDXObject object, AffineTransform place, Rectangle2D box) {
        COSName name = COSName.getPDFName("Front");
        page.getResources().put(name, object);
        operators.append("q\n");
        path(box);
        operators.append("W n\n");
        matrix(place).append("cm /Front Do\nQ\n");
    }

    @Override
    public void write(GlyphRun run, AffineTransform place, Color colour) throws IOException {
        PDType0Font font = font(run.face()).orElse(null);
        if (font == null) {
            if (!run.outline().getBounds2D().isEmpty()) {
                fill(place.createTransformedShape(run.outline()), colour);
            }
            return;
        }
        colour(colour);
        if (!run.literal()) {
            operators.append("/Span<</ActualText<FEFF"
                    + HexFormat.of().formatHex(run.text().getBytes(StandardCharsets.UTF_16BE)) + ">>>BDC\n");
        }
        double size = place.getScaleX();
        operators.append("BT /").append(page.getResources().add(font).getName()).append(' ');
        numbers(size).append("Tf\n");
        for (ShapedText.Glyph glyph : run.shaped().glyphs()) {
            font.addGlyphsToSubset(Set.of(glyph.id()));
            AffineTransform pen = new AffineTransform(place);
            pen.translate(glyph.x(), -glyph.y());
            pen.scale(1 / size, -1 / size);
            matrix(pen)
                    .append("Tm<")
                    .append(HexFormat.of().toHexDigits((short) glyph.id()))
                    .append(">Tj\n");
        }
        run.text().codePoints().filter(run.face()::has).forEach(font::addToSubset);
        operators.append(run.literal() ? "ET\n" : "ET\nEMC\n");
    }

    /** PDFBox makes subsets of TrueType fonts only, so the letters of others become outlines. */
    private Optional<PDType0Font> font(Face face) throws IOException {
        if (!fonts.containsKey(face)) {
            TrueTypeFont file = face.bytes()[0] == 'O' ? null : FontSubset.parse(face);
            boolean allowed = file != null
                    && file.getOS2Windows() != null
                    && (file.getOS2Windows().getFsType() & NO_SUBSET) == 0;
            fonts.put(face, allowed ? Optional.of(PDType0Font.load(document, file, true)) : Optional.empty());
        }
        return fonts.getOrDefault(face, Optional.empty());
    }

    /** Embeds the fonts, and returns the operators. */
    byte[] finish() throws IOException {
        for (Optional<PDType0Font> font : fonts.values()) {
            if (font.isPresent()) {
                font.get().subset();
            }
        }
        return operators.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** A grey is given as one, so that it is printed with black alone. */
    private void colour(Color colour) {
        if (colour.red() == colour.green() && colour.green() == colour.blue()) {
            numbers(colour.red() / 255.0).append("g\n");
        } else {
            numbers(colour.red() / 255.0, colour.green() / 255.0, colour.blue() / 255.0)
                    .append("rg\n");
        }
    }

    private void path(Shape shape) {
        double[] p = new double[6];
        double x = 0;
        double y = 0;
        for (PathIterator path = shape.getPathIterator(origin); !path.isDone(); path.next()) {
            int kind = path.currentSegment(p);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> numbers(p[0], p[1]).append("m\n");
                case PathIterator.SEG_LINETO -> numbers(p[0], p[1]).append("l\n");
                case PathIterator.SEG_QUADTO ->
                    numbers(
                                    (x + 2 * p[0]) / 3,
                                    (y + 2 * p[1]) / 3,
                                    (p[2] + 2 * p[0]) / 3,
                                    (p[3] + 2 * p[1]) / 3,
                                    p[2],
                                    p[3])
                            .append("c\n");
                case PathIterator.SEG_CUBICTO -> numbers(p).append("c\n");
                default -> operators.append("h\n");
            }
            int last = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = p[last];
            y = p[last + 1];
        }
    }

    private StringBuilder matrix(AffineTransform place) {
        AffineTransform whole = new AffineTransform(origin);
        whole.concatenate(place);
        double[] parts = new double[6];
        whole.getMatrix(parts);
        return numbers(parts);
    }

    private StringBuilder numbers(double... values) {
        for (double value : values) {
            operators
                    .append(BigDecimal.valueOf(Math.round(value * 10_000), 4)
                            .stripTrailingZeros()
                            .toPlainString())
                    .append(' ');
        }
        return operators;
    }
}
