package dev.podbind.pdf.fop;

import dev.podbind.Position;
import dev.podbind.backend.DiagnosticCode;
import dev.podbind.fonts.Face;
import java.awt.Rectangle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.fop.apps.io.InternalResourceResolver;
import org.apache.fop.apps.io.ResourceResolverFactory;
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
    private static final int SUBSET_TAG_LENGTH = 6;
    private static final URI FILE = URI.create("podbind:/font");

    private final Face face;

    private final MultiByteFont loaded;

    /** The text of each glyph that the text engine has chosen, as the pages number it. */
    private final Map<Integer, String> shapedFrom = new HashMap<>();

    /** For each glyph as the pages number it, the first character that it was drawn for, or 0. */
    private final int[] characters;

    private final int[] widths;

    EmbeddedFont(Face face) {
        this(face, load(face, false));
    }

    private EmbeddedFont(Face face, MultiByteFont loaded) {
        // FOP 2.12 subsets a CFF font that is not keyed by CID as a font of 256 glyphs with no map to text.
        super(resolver(face), loaded.getFontType() == FontType.TYPE0 ? EmbeddingMode.SUBSET : EmbeddingMode.FULL);
        this.face = face;

        this.loaded = loaded;
        this.widths = loaded.getWidths();
        this.characters = new int[widths.length + 1];
        copyMetrics();
        setAscender(ASCENT);
        setDescender(DESCENT);
        if (face.isKerned()) {
            replaceKerningMap(Kerning.of(face));
        }
    }

    /** Returns the font as FOP itself reads it, with or without its rules for shaping. */
    static MultiByteFont load(Face face, boolean rules) {
        try {
            return (MultiByteFont) FontLoader.loadFont(
                    new FontUris(FILE, null),
                    null,
                    true,
                    EmbeddingMode.SUBSET,
                    EncodingMode.CID,
                    false,
                    rules,
                    resolver(face),
                    false,
                    false,
                    false);
        } catch (IOException | RuntimeException e) {
            throw DiagnosticCode.PDF_FONT.refusal(
                    Position.of(face.name()), "the font cannot be embedded: " + e.getMessage());
        }
    }

    private static InternalResourceResolver resolver(Face face) {
        return ResourceResolverFactory.createInternalResourceResolver(FILE, new Bytes(face));
    }

    private void copyMetrics() {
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
    }

    /** Stops FOP from adding its tag for a subset, which it spells in the digits of the machine's locale. */
    @Override
    public boolean isSubsetEmbedded() {
        return false;
    }

    @Override
    public String getEmbedFontName() {
        if (getEmbeddingMode() == EmbeddingMode.FULL) {
            return super.getEmbedFontName();
        }
        StringBuilder tag = new StringBuilder();
        for (int hash = Arrays.hashCode(characters); tag.length() < SUBSET_TAG_LENGTH; hash /= 26) {
            tag.append((char) ('A' + Math.floorMod(hash, 26)));
        }
        return tag + "+" + super.getEmbedFontName();
    }

    /** FOP's own search is linear, which is slow in a CJK font. */
    @Override
    public int findGlyphIndex(int codePoint) {
        int drawn = codePoint == '\u00a0' ? ' ' : codePoint;
        return face.glyph(drawn);
    }

    @Override
    public char mapChar(char character) {
        return (char) mapCodePoint(character);
    }

    @Override
    public int mapCodePoint(int character) {
        int selector = super.mapCodePoint(character);
        if (characters[selector] == 0) {
            characters[selector] = hasCodePoint(character) ? character : '#';
        }
        return selector;
    }

    @Override
    public Rectangle getBoundingBox(int selector, int size) {
        return loaded.getBoundingBox(loaded.mapCodePoint(characters[selector]), size);
    }

    /** Returns the width that the PDF states for a glyph of the face, in thousandths of an em. */
    int widthOf(int glyph) {
        return glyph < widths.length ? widths[glyph] : 0;
    }

    /** Returns the pages' number for a glyph. If it is new, it will copy as this text. */
    int select(int glyph, String text) {
        notifyMapOperation();
        int selector = getCIDSet().mapCodePoint(glyph, text.codePointAt(0));
        if (shapedFrom.putIfAbsent(selector, text) == null) {
            characters[selector] = text.codePointAt(0);
        }
        return selector;
    }

    String textOf(int selector) {
        return shapedFrom.getOrDefault(selector, "");
    }

    /** FOP 2.12's own map is off by one after each character beyond U+FFFF, which garbles copied text. */
    @Override
    public InputStream getCmapStream() {
        Map<Integer, String> texts = new TreeMap<>();
        for (int selector = 1; selector < characters.length; selector++) {
            int character = characters[selector] == '\u00a0' ? ' ' : characters[selector];
            if (character != 0) {
                texts.put(selector, shapedFrom.getOrDefault(selector, Character.toString(character)));
            }
        }
        return new ByteArrayInputStream(ToUnicode.cmap(texts, 2));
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
