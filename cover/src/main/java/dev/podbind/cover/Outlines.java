package dev.podbind.cover;

import dev.podbind.fonts.Face;
import dev.podbind.fonts.FontSubset;
import dev.podbind.fonts.ShapedText;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.cff.CFFFont;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Reads the shapes of glyphs from their files, with no need of Java's library for fonts. */
final class Outlines {
    private final Map<Face, TrueTypeFont> fonts = new HashMap<>();

    /** Returns the outline in ems, with y running down. */
    Shape of(Face face, ShapedText text) throws IOException {
        TrueTypeFont font = fonts.get(face);
        if (font == null) {
            byte[] file = face.bytes();
            font = file[0] == 'O' ? new OTFParser().parse(new RandomAccessReadBuffer(file)) : FontSubset.parse(face);
            fonts.put(face, font);
        }
        double scale = 1.0 / font.getUnitsPerEm();
        Path2D outline = new Path2D.Double();
        for (ShapedText.Glyph glyph : text.glyphs()) {
            AffineTransform place = new AffineTransform(scale, 0, 0, -scale, glyph.x(), -glyph.y());
            outline.append(glyph(font, glyph.id()).getPathIterator(place), false);
        }
        return outline;
    }

    private static Shape glyph(TrueTypeFont font, int id) throws IOException {
        if (font instanceof OpenTypeFont open && open.isPostScript()) {
            CFFFont cff = open.getCFF().getFont();
            return cff.getType2CharString(
                            cff.getCharset().isCIDFont() ? cff.getCharset().getCIDForGID(id) : id)
                    .getPath();
        }
        GlyphData glyph = font.getGlyph().getGlyph(id);
        return glyph == null ? new Path2D.Double() : glyph.getPath();
    }
}
