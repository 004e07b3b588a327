package dev.podbind.pdf.formula.tex;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.FontInfo;
import org.scilab.forge.jlatexmath.TeXFormula;

/**
 * The outlines of JLaTeXMath's fonts, read with FontBox. JLaTeXMath 1.0.7 would load them through AWT, which fails on a
 * runtime without fontconfig and installed fonts. Callers hold the lock of {@link TexTypesetter}.
 */
final class FormulaFonts {
    private static final Map<String, TrueTypeFont> FILES = new HashMap<>();
    private static final Map<String, Shape> GLYPHS = new HashMap<>();
    private static boolean installed;

    private FormulaFonts() {}

    /** Gives each of JLaTeXMath's fonts a stand-in that is named after its file, so that it loads none itself. */
    static void install() {
        if (installed) {
            return;
        }
        try {
            Class.forName(DefaultTeXFont.class.getName());
            for (Object info : ((Map<?, ?>) field("fonts").get(null)).values()) {
                String file = (String) field("path").get(info);
                field("font").set(info, new Font(file, Font.PLAIN, (int) TeXFormula.FONT_SCALE_FACTOR));
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this version of JLaTeXMath keeps its fonts elsewhere", e);
        }
        installed = true;
    }

    private static Field field(String name) throws NoSuchFieldException {
        Field field = FontInfo.class.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    /** Returns a glyph of a stand-in font at its size, wound as an {@link Area} is. */
    static Shape glyph(Font font, char character) {
        return GLYPHS.computeIfAbsent(font.getName() + character, key -> {
            try {
                return outline(font, character);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Shape outline(Font font, char character) throws IOException {
        TrueTypeFont file = FILES.get(font.getName());
        if (file == null) {
            try (InputStream in =
                    Objects.requireNonNull(FontInfo.class.getResourceAsStream(font.getName()), font.getName())) {
                file = new TTFParser(true).parse(new RandomAccessReadBuffer(in));
            }
            FILES.put(font.getName(), file);
        }
        int id = file.getUnicodeCmapLookup(false).getGlyphId(character);
        if (id == 0) {
            throw new IOException(font.getName() + " lacks character " + (int) character);
        }
        GlyphData glyph = file.getGlyph().getGlyph(id);
        double scale = font.getSize2D() / file.getUnitsPerEm();
        Path2D path = glyph == null ? new Path2D.Double() : glyph.getPath();
        return new Path2D.Double(
                new Area(path.createTransformedShape(AffineTransform.getScaleInstance(scale, -scale))));
    }
}
