package dev.podbind.xhtml;

import dev.podbind.layout.Block;
import dev.podbind.layout.Token;
import dev.podbind.theme.Color;
import dev.podbind.theme.Colors;
import dev.podbind.theme.Theme;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Spells a theme as CSS for the markup that the shared writers make. */
public final class ThemeCss {
    /** How a format spells a colour, by what it is used for. */
    public interface Paint {
        /** Spells each colour as it is. */
        Paint EXACT = new Paint() {};

        default String text(Color color) {
            return color.hex();
        }

        default String ground(Color color) {
            return color.hex();
        }

        default String thinLine(Color color) {
            return color.hex();
        }
    }

    /** A theme's sizes are for paper. On a phone, a title stands out from the text by this share of that. */
    private static final double SCREEN_TITLE_SHARE = 0.65;

    private static final double SPACE_EMS = 0.7;
    private static final double BLOCK_SPACE_EMS = 0.9;
    private static final double INLINE_CODE_GAIN = 1.1;
    private static final int SIZED_HEADINGS = 4;

    private ThemeCss() {}

    /** Returns the rules for all but colours and fonts. */
    public static String text(Theme theme) {
        Theme.Sizes sizes = theme.sizes();
        Map<String, String> values = new HashMap<>();
        values.put("space", ems(SPACE_EMS * theme.text().spacing()));
        values.put("block-space", ems(BLOCK_SPACE_EMS * theme.text().spacing()));
        values.put("title-size", title(sizes.title()));
        values.put("part-size", title(sizes.part()));
        values.put("chapter-size", title(sizes.chapter()));
        values.put("subtitle-size", title(sizes.subtitle()));
        for (int depth = 1; depth <= SIZED_HEADINGS; depth++) {
            values.put("heading-" + depth + "-size", ems(sizes.heading(depth)));
        }
        values.put("code-size", ems(sizes.code()));
        values.put("inline-code-size", ems(sizes.code() * INLINE_CODE_GAIN));
        values.put("small-size", ems(sizes.small()));
        return CssTemplate.fill(resource("text.css"), values)
                + (theme.text().indented() ? resource("indented.css") : "")
                + (theme.chapters().centered() ? resource("centered.css") : "");
    }

    /** Returns the rules that apply colours, given by the names that {@link #palette} uses. */
    public static String colors(Map<String, String> palette) {
        return CssTemplate.fill(resource("colors.css"), palette);
    }

    /** Returns each colour by its name in the stylesheets, sorted by name. */
    public static Map<String, String> palette(Colors colors, Paint paint) {
        Map<String, String> palette = new TreeMap<>();
        palette.put("text", paint.text(colors.text()));
        palette.put("heading", paint.text(colors.heading()));
        palette.put("muted", paint.text(colors.muted()));
        palette.put("link", paint.text(colors.link()));
        palette.put("accent", paint.text(colors.accent()));
        palette.put("accent-line", colors.accent().hex());
        palette.put("rule", paint.thinLine(colors.rule()));
        palette.put("leader", paint.thinLine(colors.leader()));
        palette.put("ground", paint.ground(colors.ground()));
        palette.put("panel", paint.ground(colors.panel()));
        palette.put("marked-line", paint.ground(colors.markedLine()));
        for (Token token : Token.values()) {
            palette.put(token.name().toLowerCase(Locale.ROOT), paint.text(colors.of(token)));
        }
        for (Block.Callout.Kind kind : Block.Callout.Kind.values()) {
            String name = kind.name().toLowerCase(Locale.ROOT);
            palette.put(name, paint.text(colors.of(kind)));
            palette.put(name + "-line", colors.of(kind).hex());
            palette.put(name + "-ground", paint.ground(colors.tint(kind)));
        }
        return palette;
    }

    public static String ems(double size) {
        return number(size) + "em";
    }

    /** Returns a number that is not negative, with at most two decimals. */
    public static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    private static String title(double size) {
        return ems(1 + (size - 1) * SCREEN_TITLE_SHARE);
    }

    private static String resource(String name) {
        return CssTemplate.resource(ThemeCss.class, name);
    }
}
