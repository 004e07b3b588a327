package dev.podbind.pdf.fop;

import dev.podbind.backend.DiagnosticCode;
import dev.podbind.fonts.Face;
import dev.podbind.fonts.ShapedText;
import dev.podbind.fonts.Shaper;
import dev.podbind.pdf.design.Typefaces;
import dev.podbind.pdf.fo.FontUse;
import dev.podbind.pdf.text.EmojiTypeface;
import dev.podbind.pdf.text.GlyphTable;
import dev.podbind.pdf.text.PlainTypeface;
import dev.podbind.pdf.text.ShapedTypeface;
import dev.podbind.pdf.text.Typeface;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.apache.fop.fonts.Font;
import org.apache.fop.fonts.FontEventListener;
import org.apache.fop.fonts.FontInfo;
import org.apache.fop.fonts.FontTriplet;

/** Gives FOP each font when the FO first names it, so that a PDF does not depend on what else is installed. */
final class FontRegistry {

    private record Table(String key, EmbeddedFont font) implements GlyphTable {
        @Override
        public int widthOf(int glyph) {
            return font.widthOf(glyph);
        }

        @Override
        public int select(int glyph, String text) {
            return font.select(glyph, text);
        }

        @Override
        public String textOf(int code) {
            return font.textOf(code);
        }
    }

    /** FOP's own takes no more fonts once it has been checked. */
    static final class OpenFontInfo extends FontInfo {
        @Override
        public boolean isSetupValid() {
            return true;
        }
    }

    private static final String LAST_RESORT = "any";

    private final Typefaces typefaces;
    private final Preload preload;
    private final Map<String, FontUse> named = new HashMap<>();

    /** Each variant has a subset of its own, since the same glyph may copy as other text in another. */
    private final Map<Face, Map<FontUse.Variant, Table>> tables = new HashMap<>();

    private int tableCount;
    private final Map<String, Typeface> made = new HashMap<>();
    private final EmojiGlyphs emoji;
    private FontInfo info = new FontInfo();

    private final BiConsumer<DiagnosticCode, String> warnings;

    FontRegistry(Typefaces typefaces, Preload preload, BiConsumer<DiagnosticCode, String> warnings) {
        this.preload = preload;
        this.warnings = warnings;
        this.typefaces = typefaces;
        this.emoji = new EmojiGlyphs(typefaces);
    }

    void attach(FontInfo target, FontEventListener listener) {
        info = target;
        info.setEventListener(listener);
        register(LAST_RESORT, new FontUse(typefaces.prose(), false, false, FontUse.Variant.PLAIN));
    }

    /** The text of an SVG picture is set in the book's own fonts, whichever it names. */
    void registerGenerics() {
        if (info.hasFont("monospace", Font.STYLE_NORMAL, Font.WEIGHT_NORMAL)) {
            return;
        }
        for (boolean bold : List.of(false, true)) {
            for (boolean italic : List.of(false, true)) {
                for (String name : List.of(LAST_RESORT, "sans-serif", "serif")) {
                    register(name, new FontUse(typefaces.prose(), bold, italic, FontUse.Variant.PLAIN));
                }
            }
        }
        FontUse code = new FontUse(typefaces.code(), false, false, FontUse.Variant.PLAIN);
        register("monospace", code);
        // Batik finds a font that has a missing character, and then asks for it by its own name.
        register(code);
    }

    void register(FontUse font) {
        boolean isNew = named.putIfAbsent(key(font.name(), font.bold(), font.italic()), font) == null;
        // FOP itself draws only the text in SVG pictures, which may name these.
        if (isNew && font.variant() == FontUse.Variant.PLAIN) {
            register(font.name(), font);
        }
    }

    /** Returns a font that has been registered. */
    FontUse named(String family, boolean bold, boolean italic) {
        FontUse font = named.get(key(family, bold, italic));
        // A running head may be in italics, and the words of a marker within it in a font that was named upright.
        if (font == null) {
            FontUse other = named.values().stream()
                    .filter(known -> known.name().equals(family))
                    .findAny()
                    .orElseThrow();
            return new FontUse(other.family(), bold, italic, other.variant());
        }
        return font;
    }

    private static String key(String family, boolean bold, boolean italic) {
        return family + (bold ? "/bold" : "") + (italic ? "/italic" : "");
    }

    Typeface typeface(FontUse font, boolean ligated) {
        if (font.variant() == FontUse.Variant.EMOJI) {
            return new EmojiTypeface(emoji::codeOf);
        }
        boolean shaped = font.variant() == FontUse.Variant.SHAPED;
        Face face = font.face();
        Table table = table(font);
        return made.computeIfAbsent(table.key + (ligated && !shaped ? " ligated" : ""), unused -> {
            info.useFont(table.key);
            return shaped
                    ? new ShapedTypeface(face, table, shaper(face))
                    : new PlainTypeface(
                            face,
                            table,
                            ligated,
                            font.variant() == FontUse.Variant.CAPITALS,
                            c -> warnings.accept(
                                    DiagnosticCode.PDF_MISSING_GLYPH,
                                    String.format(Locale.ROOT, "the font %s cannot draw U+%04X", face.name(), c)));
        });
    }

    EmojiGlyphs emoji() {
        return emoji;
    }

    private BiFunction<String, Boolean, ShapedText> shaper(Face face) {
        Optional<Shaper> harfBuzz = face.shaper();
        return harfBuzz.isPresent()
                ? harfBuzz.get()::shape
                : new FopShaper(EmbeddedFont.load(face, true), warnings)::shape;
    }

    private Table table(FontUse font) {
        boolean marked = font.variant() == FontUse.Variant.SLANTED || font.variant() == FontUse.Variant.DOTTED;
        return tables.computeIfAbsent(font.face(), unused -> new EnumMap<>(FontUse.Variant.class))
                .computeIfAbsent(marked ? FontUse.Variant.PLAIN : font.variant(), unused -> {
                    Table table = new Table("F" + ++tableCount, preload.font(font.face()));
                    info.addMetrics(table.key, table.font);
                    return table;
                });
    }

    private void register(String name, FontUse font) {
        info.addFontProperties(
                table(font).key,
                new FontTriplet(
                        name,
                        font.italic() ? Font.STYLE_ITALIC : Font.STYLE_NORMAL,
                        font.bold() ? Font.WEIGHT_BOLD : Font.WEIGHT_NORMAL));
    }
}
