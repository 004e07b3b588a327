package dev.podbind.cover;

import dev.podbind.fonts.BundledFont;
import dev.podbind.fonts.Family;
import dev.podbind.fonts.FontLibrary;
import dev.podbind.layout.Direction;
import dev.podbind.theme.Color;
import dev.podbind.theme.Theme;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A cover in the manner of the theme's title page: centred and light, or bold and ranged to one side. */
public final class CoverDesign {
    /** Hears the key of {@code book.toml} whose text does not fit, and where. If it returns, the text is cut short. */
    public interface Overflow {
        void of(String key, String place);
    }

    /** The fonts of titles, and of the rest. */
    public record Fonts(Family heading, Family body, FontLibrary library) {
        /** A font that is not to be had gives way to a bundled one. */
        public static Fonts of(Theme theme, FontLibrary library) {
            Family bundled = (theme.fonts().serif() ? BundledFont.CALADEA : BundledFont.SOURCE_SANS).family();
            Function<Theme.Font, Family> family =
                    font -> (font.file() != null ? FontLibrary.fromFile(font.file()) : library.named(font.name()))
                            .orElse(bundled);
            return new Fonts(
                    family.apply(theme.fonts().heading()),
                    family.apply(theme.fonts().body()),
                    library);
        }
    }

    final CoverText text;
    final Palette palette;
    final boolean centred;
    final boolean rightToLeft;
    final Overflow overflow;
    private final Fonts fonts;
    private final Lettering lettering;

    public CoverDesign(CoverText text, String language, Theme theme, Fonts fonts, Palette palette, Overflow overflow) {
        this.text = text;
        this.palette = palette;
        this.fonts = fonts;
        this.overflow = overflow;
        centred = theme.chapters().centered();
        rightToLeft = Direction.of(language) == Direction.RIGHT_TO_LEFT;
        lettering = new Lettering(
                fonts.library, Locale.forLanguageTag(language), theme.fonts().serif(), rightToLeft);
    }

    /** Draws the front on its ground, with its own part of the band. */
    public void front(Surface surface, Panel panel) throws IOException {
        new Front(this, surface, panel).draw();
    }

    /** Draws the text of the back. It leaves this much of the band free, from the spine on. */
    public void back(Surface surface, Panel panel, double reserved) throws IOException {
        new Back(this, surface, panel).draw(reserved);
    }

    /** Draws the text of a spine that lies along the x axis, with its head at the origin, if legible type fits across it. */
    public void spine(Surface surface, Panel panel, double room) throws IOException {
        new Spine(this, surface, panel, room).draw();
    }

    /** Returns a line of small print, such as that of a barcode, from left to right. */
    public List<GlyphRun> smallPrint(String line) throws IOException {
        return new Lettering(fonts.library, Locale.ROOT, false, false)
                .set(line, new Lettering.Style(BundledFont.SOURCE_SANS.family(), false, false));
    }

    /** Returns the characters that were left out, since no font draws them. */
    public String missing() {
        return String.join("", lettering.missing());
    }

    Passage title(boolean bold) {
        return display(List.of(text.title()), bold, false, 1.08);
    }

    Passage display(List<String> lines, boolean bold, boolean italic, double leading) {
        // Other scripts reach further above and below their lines.
        boolean tall =
                lines.stream().flatMapToInt(String::codePoints).anyMatch(c -> c >= 0x590 && Character.isLetter(c));
        return new Passage(
                lettering,
                new Lettering.Style(fonts.heading, bold, italic),
                lines,
                tall ? Math.max(leading, 1.35) : leading,
                0);
    }

    Passage prose(List<String> paragraphs) {
        return new Passage(lettering, new Lettering.Style(fonts.body, false, false), paragraphs, 1.42, 0.7);
    }

    /** Returns names in one line, which may break only between them. */
    static String listed(List<String> names) {
        return names.size() == 1
                ? names.get(0)
                : names.stream().map(name -> name.replace(' ', '\u00a0')).collect(Collectors.joining(", "));
    }

    TextBlock fitted(
            String key, String place, Passage passage, double largest, double smallest, double width, double height) {
        return passage.fit(largest, smallest, width, height).orElseGet(() -> {
            overflow.of(key, place);
            return passage.cutShort(smallest, width, height);
        });
    }

    /** Returns where lines hold on to their x: 0 for the left end and 1 for the right. */
    double align() {
        return centred ? 0.5 : start();
    }

    double start() {
        return rightToLeft ? 1 : 0;
    }

    /** Draws a block between the margins, and returns where it ends. */
    double draw(Surface surface, Panel panel, TextBlock block, double top, double align, Color colour)
            throws IOException {
        block.draw(surface, panel.margin() + align * panel.measure(), top, align, colour);
        return top + Math.max(block.height(), block.ink().getMaxY());
    }

    /** Draws the short rule below a title, and returns where it ends. */
    double rule(Surface surface, Panel panel, double top, double scale) throws IOException {
        double width = 60 * scale;
        double thickness = Math.max(1, (centred ? 1.5 : 4.5) * scale);
        surface.fill(
                new Rectangle2D.Double(panel.margin() + align() * (panel.measure() - width), top, width, thickness),
                palette.accent());
        return top + thickness;
    }
}
