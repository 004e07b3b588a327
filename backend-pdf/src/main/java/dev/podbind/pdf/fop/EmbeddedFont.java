package dev.podbind.pdf.fop;

import dev.podbind.Position;
import dev.podbind.backend.Refusal;
import dev.podbind.fonts.Face;
import dev.podbind.pdf.fo.FontUse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

import java.awt.Rectangle;
import org.apache.fop.apps.io.InternalResourceResolver;
import org.apache.fop.apps.io.ResourceResolverFactory;
import org.apache.fop.complexscripts.util.CharAssociation;
import org.apache.fop.fonts.CustomFont;
import org.apache.fop.fonts.EmbeddingMode;
import org.apache.fop.fonts.EncodingMode;
import org.apache.fop.fonts.FontLoader;
import org.apache.fop.fonts.FontType;
import org.apache.fop.fonts.FontUris;
import org.apache.fop.fonts.MultiByteFont;
import org.apache.xmlgraphics.io.Resource;
import org.apache.xmlgraphics.io.ResourceResolver;

/** A font as FOP reads it, with kerning that needs no shaping and with a true map from glyphs back to text. */
final class EmbeddedFont extends MultiByteFont {
    /** The same for all fonts, so that a change of font never moves the baseline. */
    private static final int ASCENT = 750;

    private static final int DESCENT = -250;
    private static final URI FILE = URI.create("podbind:/font");

    private final Face face;
    private final FontUse.Variant variant;
    private final MultiByteFont loaded;

    /** The text that each character made by shaping stands for. */
    private final Map<Integer, String> shapedFrom = new HashMap<>();

    private EmbeddedFont(Face face, FontUse.Variant variant, MultiByteFont loaded, InternalResourceResolver file) {
        super(file, EmbeddingMode.SUBSET);
        this.face = face;
        this.variant = variant;
        this.loaded = loaded;
    }

    static CustomFont load(Face face, FontUse.Variant variant) {
        InternalResourceResolver file = ResourceResolverFactory.createInternalResourceResolver(FILE, new Bytes(face));
        boolean shaped = variant == FontUse.Variant.SHAPED;
        MultiByteFont loaded;
        try {
            loaded = (MultiByteFont) FontLoader.loadFont(
                    new FontUris(FILE, null), null, true, EmbeddingMode.SUBSET, EncodingMode.CID, false, shaped, file,
                    false, false, false);
        } catch (IOException | RuntimeException e) {
            throw new Refusal(Position.of(face.name()), "pdf-font", "the font cannot be embedded: " + e.getMessage());
        }
        CustomFont font = loaded.getFontType() == FontType.TYPE0
                ? new EmbeddedFont(face, variant, loaded, file).withMetrics()
                : loaded;
        font.setAscender(ASCENT);
        font.setDescender(DESCENT);
        if (face.isKerned() && variant == FontUse.Variant.PLAIN) {
            font.replaceKerningMap(Kerning.of(face));
        }
        return font;
    }

    private EmbeddedFont withMetrics() {
        setEmbedURI(FILE);
        setIsOTFFile(loaded.isOTFFile());
        setCIDType(loaded.getCIDType());
        setFontName(loaded.getFontName());
        setFullName(loaded.getFullName());
        setFamilyNames(loaded.getFamilyNames());
        setCapHeight(loaded.getCapHeight());
        setXHeight(loaded.getXHeight(1));
        setFontBBox(loaded.getFontBBox());
        setUnderlinePosition(loaded.getUnderlinePosition(1));
        setUnderlineThickness(loaded.getUnderlineThickness(1));
        setStrikeoutPosition(loaded.getStrikeoutPosition(1));
        setStrikeoutThickness(loaded.getStrikeoutThickness(1));
        setFlags(loaded.getFlags());
        setStemV(loaded.getStemV());
        setItalicAngle(loaded.getItalicAngle());
        setWeight(loaded.getWeight());
        setWidthArray(loaded.getWidths());
        setCMap(loaded.getCMap());
        setGDEF(loaded.getGDEF());
        setGSUB(loaded.getGSUB());
        setGPOS(loaded.getGPOS());
        return this;
    }

    /** FOP's own search is linear, which is slow in a CJK font; it still knows the characters made by shaping. */
    @Override
    public int findGlyphIndex(int codePoint) {
        int drawn = codePoint == '\u00a0' ? ' ' : codePoint;
        int glyph = face.glyph(variant == FontUse.Variant.CAPITALS ? Character.toUpperCase(drawn) : drawn);
        return glyph != 0 ? glyph : super.findGlyphIndex(codePoint);
    }

    @Override
    public Rectangle getBoundingBox(int selector, int size) {
        return loaded.getBoundingBox(loaded.mapCodePoint(cidSet.getUnicode(selector)), size);
    }

    @Override
    @SuppressWarnings("rawtypes") // FOP's signature
    public CharSequence performSubstitution(
            CharSequence text, String script, String language, @Nullable List wanted, boolean retainControls) {
        if (wanted != null) {
            return super.performSubstitution(text, script, language, wanted, retainControls);
        }
        List<CharAssociation> sources = new ArrayList<>();
        CharSequence shaped = super.performSubstitution(text, script, language, sources, retainControls);
        int[] characters = text.codePoints().toArray();
        int[] glyphs = shaped.codePoints().toArray();
        for (int i = 0; i < Math.min(glyphs.length, sources.size()); i++) {
            CharAssociation source = sources.get(i);
            int glyph = glyphs[i];
            boolean made = Arrays.stream(characters).noneMatch(character -> character == glyph);
            if (made && source.getCount() > 0 && source.getEnd() <= characters.length) {
                shapedFrom.putIfAbsent(glyph, new String(characters, source.getStart(), source.getCount()));
            }
        }
        return shaped;
    }

    /** FOP 2.12's own map is off by one after each character beyond U+FFFF, which garbles copied text. */
    @Override
    public InputStream getCmapStream() {
        List<String> texts = new ArrayList<>();
        for (int selector = 1; selector < cidSet.getNumberOfGlyphs(); selector++) {
            int character = cidSet.getUnicode(selector);
            texts.add(character == '\u00a0' ? " " : shapedFrom.getOrDefault(character, Character.toString(character)));
        }
        return new ByteArrayInputStream(ToUnicode.cmap(texts));
    }

    private record Bytes(Face face) implements ResourceResolver {
        @Override
        public Resource getResource(URI uri) {
            return new Resource(new ByteArrayInputStream(face.bytes()));
        }

        @Override
        public OutputStream getOutputStream(URI uri) throws IOException {
            throw new IOException("fonts are read-only");
        }
    }
}
