package dev.podbind.pdf.fo;

import dev.podbind.fonts.EmojiFont;
import dev.podbind.fonts.Face;
import dev.podbind.fonts.Family;
import dev.podbind.fonts.Shaper;
import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import dev.podbind.layout.Token;
import dev.podbind.pdf.design.Design;
import dev.podbind.pdf.design.Graphemes;
import dev.podbind.pdf.design.Scripts;
import dev.podbind.pdf.design.TextStyle;
import dev.podbind.pdf.design.Typefaces;
import dev.podbind.theme.Color;
import org.jspecify.annotations.Nullable;

/** A piece of text with its font, size and colour settled. */
record Run(String text, FontUse font, double size, Color colour) {
    private static final double SCRIPT_SCALE = 0.72;

    /** DejaVu's letters are a tenth larger than those of most fonts of the same size. */
    private static final double DEJAVU_SCALE = 0.9;

    static Run of(Inline.Text text, TextStyle around, Context context) {
        Styles styles = text.styles();
        Typefaces typefaces = context.design.typefaces();
        boolean code = around.verbatim() || styles.monospaced();
        boolean emoji = text.face().equals(Typefaces.EMOJI);
        boolean fallback = !emoji && !text.face().equals(Inline.Text.MAIN_FACE);
        Family own = typefaces.of(code ? TextStyle.Role.CODE : around.role());
        // The repertoire answered for the font of prose, which may have characters that the font of headings lacks.
        Family main = code || own.equals(typefaces.prose()) || Typefaces.shows(own.regular(), text.text())
                ? own
                : typefaces.prose();
        Family family = fallback ? typefaces.fallback(text.face(), context.language) : main;

        double size = around.size();
        if (code && !around.verbatim()) {
            size *= context.design.inlineCodeScale();
        } else if (!code && !family.equals(main) && family.name().startsWith("DejaVu")) {
            size *= DEJAVU_SCALE;
        }
        if (styles.has(Style.SUPERSCRIPT) || styles.has(Style.SUBSCRIPT)) {
            size *= SCRIPT_SCALE;
        }
        FontUse font = emoji
                ? new FontUse(own, false, false, FontUse.Variant.EMOJI)
                : font(text, around, family, fallback ? variant(text, around, family) : FontUse.Variant.PLAIN);
        Color colour = text.token() == Token.PLAIN
                ? around.colour()
                : context.design.colors().of(text.token());
        return new Run(
                emoji || font.variant() == FontUse.Variant.SHAPED ? text.text() : drawable(text.text(), font.face()),
                font,
                size,
                colour);
    }

    /** Returns the run that a block's own properties stand for. */
    static Run plain(TextStyle style, Design design) {
        Family family = design.typefaces().of(style.role());
        FontUse font = new FontUse(family, style.bold(), style.italic(), FontUse.Variant.PLAIN);
        return new Run("", font, style.size(), style.colour());
    }

    Run withText(String other) {
        return new Run(other, font, size, colour);
    }

    /** Whether the two differ in their text alone. A record's own equality is slow before Java has compiled it. */
    boolean looksLike(Run other) {
        return size == other.size && font.isLike(other.font) && colour.equals(other.colour);
    }

    Run scaled(double factor) {
        return new Run(text, font, size * factor, colour);
    }

    double advance(int codePoint) {
        if (codePoint == '\u00ad' || Scripts.isInvisible(codePoint)) {
            return 0;
        } else if (font.variant() == FontUse.Variant.EMOJI) {
            return size * EmojiFont.ADVANCE;
        }
        return size * font.face().advance(codePoint == '\u00a0' ? ' ' : codePoint);
    }

    double width() {
        if (font.variant() == FontUse.Variant.EMOJI) {
            return size * EmojiFont.ADVANCE * Graphemes.of(text).size();
        }
        Shaper shaper =
                font.variant() == FontUse.Variant.SHAPED ? font.face().shaper().orElse(null) : null;
        if (shaper != null) {
            return size * shaper.shape(text, Scripts.hasRightToLeft(text)).width();
        }
        return text.codePoints().mapToDouble(this::advance).sum();
    }

    /** Sets on the open element the properties in which this run differs from what the element inherits. */
    void setProperties(@Nullable Run inherited, Context context) {
        FoWriter fo = context.fo;
        context.use(font);
        if (inherited == null || !font.isNamedLike(inherited.font)) {
            fo.set("font-family", font.names());
        }

        if (inherited == null || inherited.font.bold() != font.bold()) {
            fo.set("font-weight", font.bold() ? "bold" : "normal");
        }
        if (inherited == null || inherited.font.italic() != font.italic()) {
            fo.set("font-style", font.italic() ? "italic" : "normal");
        }
        if (inherited == null || inherited.size != size) {
            fo.set("font-size", size);
        }
        if (inherited == null || !inherited.colour.equals(colour)) {
            fo.set("color", colour);
        }
    }

    /** Says how text in a fallback font is drawn. Most fonts of other scripts have no italic. */
    private static FontUse.Variant variant(Inline.Text text, TextStyle around, Family family) {
        if (Scripts.needShaping(text.text())) {
            return FontUse.Variant.SHAPED;
        }
        if (!text.styles().italic()
                || around.verbatim()
                || family.hasItalic()
                || text.text().codePoints().noneMatch(c -> Character.isLetter(c) || Scripts.isChineseOrJapanese(c))) {
            return FontUse.Variant.PLAIN;
        }
        return text.text().codePoints().anyMatch(Scripts::isChineseOrJapanese)
                ? FontUse.Variant.DOTTED
                : FontUse.Variant.SLANTED;
    }

    /** A family's faces differ in what they have, and the repertoire did not know of the block's own style. */
    private static FontUse font(Inline.Text text, TextStyle around, Family family, FontUse.Variant variant) {
        Styles styles = text.styles();

        FontUse wanted = new FontUse(
                family,
                around.bold() || styles.bold(),
                around.italic() || styles.italic() || text.token() == Token.COMMENT,
                variant);
        if (Typefaces.shows(wanted.face(), text.text())) {
            return wanted;
        }
        FontUse asked = new FontUse(family, styles.bold(), styles.italic(), variant);
        return Typefaces.shows(asked.face(), text.text()) ? asked : new FontUse(family, false, false, variant);
    }

    private static String drawable(String text, Face face) {
        if (face.hasAll(text)) {
            return text;
        }
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .filter(c -> face.has(c) || c == ScriptRuns.BREAK_POINT || !Scripts.isInvisible(c))
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }
}
