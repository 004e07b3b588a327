package dev.podbind.latex;

import dev.podbind.layout.Block;
import dev.podbind.layout.Token;
import dev.podbind.theme.Color;
import dev.podbind.theme.Colors;
import dev.podbind.theme.Theme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Puts the theme's values into the macros. They are numbers, colours and checked names, never the theme's own text. */
final class ThemeMacros {
    /** The leading that a class's own line spacing stands for. */
    private static final double CLASS_LEADING = 1.34;

    private final Map<String, String> values = new HashMap<>();

    ThemeMacros(Theme theme, BookPage page) {
        colours(theme.colors());
        sizes(theme.sizes());
        boolean centered = theme.chapters().centered();
        values.put("sans", theme.fonts().serif() ? "\\rmfamily" : "\\sffamily");
        values.put("titles", centered ? "\\mdseries\\centering" : "");
        values.put("subtitles", centered ? "\\itshape" : "");
        values.put("align", centered ? "\\centering" : "\\raggedright");
        values.put("sinkage", centered ? "4" : "2");
        values.put("title-rule", centered ? "\\medskip" : "{\\color{PodAccent}\\rule{\\linewidth}{1.2\\p@}\\par}");
        values.put("ragged", theme.text().justified() ? "" : "\\rightskip\\z@\\@plus4em");
        values.put("spacing", number(theme.text().spacing()));
        values.put("parskip", number(theme.text().spacing() / 2));
        values.put("linespread", number(theme.fonts().leading() / CLASS_LEADING));
        values.put("geometry", page.geometry(theme));
        Theme.Fonts fonts = theme.fonts();
        values.put("fonts", font("main", fonts.body()) + font("sans", fonts.heading()) + font("mono", fonts.code()));
    }

    /** Returns the macros with each name in guillemets replaced. */
    String fill(String macros) {
        StringBuilder filled = new StringBuilder(macros.length());
        int done = 0;
        for (int open = macros.indexOf('«'); open >= 0; open = macros.indexOf('«', done)) {
            int close = macros.indexOf('»', open);
            String name = macros.substring(open + 1, close);
            filled.append(macros, done, open).append(Objects.requireNonNull(values.get(name), name));
            done = close + 1;
        }
        return filled.append(macros, done, macros.length()).toString();
    }

    /** Returns {@code Warning}, which names a colour after {@code Pod}. */
    static String nameOf(Block.Callout.Kind kind) {
        return kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
    }

    static String number(double value) {
        return java.math.BigDecimal.valueOf(Math.round(value * 1000), 3)
                .stripTrailingZeros()
                .toPlainString();
    }

    private void colours(Colors colors) {
        values.put("accent", html(colors.accent()));
        values.put("link", html(colors.link()));
        values.put("muted", html(colors.muted()));
        values.put("rule", html(colors.rule()));
        values.put("marked-line", html(colors.markedLine()));
        values.put("panel", html(colors.panel()));
        // By name if it can be, so that a preamble that changes PodAccent changes the headings with it.
        values.put(
                "heading",
                colors.heading().equals(colors.accent()) ? "{PodAccent}" : "[HTML]{" + html(colors.heading()) + "}");
        values.put("text", colors.text().equals(Color.BLACK) ? "" : "\\color[HTML]{" + html(colors.text()) + "}");
        for (Token token : Token.values()) {
            values.put("code-" + token.name().toLowerCase(Locale.ROOT), html(colors.of(token)));
        }
        List<String> callouts = new ArrayList<>();
        for (Block.Callout.Kind kind : Block.Callout.Kind.values()) {
            callouts.add("\\definecolor{Pod" + nameOf(kind) + "}{HTML}{" + html(colors.of(kind)) + "}");
        }
        values.put("callouts", String.join("\n", callouts));
    }

    private void sizes(Theme.Sizes sizes) {
        values.put("title", number(sizes.title()));
        values.put("title-subtitle", number(1.24 * sizes.subtitle()));
        values.put("subtitle", number(sizes.subtitle()));
        values.put("part", number(sizes.part()));
        values.put("chapter", number(sizes.chapter()));
        values.put("number", number(Math.min(sizes.chapterNumber(), 0.7 * sizes.chapter())));
        values.put("small", number(sizes.small()));
        for (int depth = 1; depth <= 5; depth++) {
            values.put("heading" + depth, number(sizes.heading(depth)));
        }
    }

    /** Only a family that the user's own theme names is asked for, and only by a name that TeX reads as text. */
    private static String font(String role, Theme.Font font) {
        boolean plain = font.name().chars().allMatch(c -> Ascii.isLetterOrDigit(c) || c == ' ' || c == '-');
        return font.position() == null || font.file() != null || !plain
                ? ""
                : "\n\\IfFontExistsTF{" + font.name() + "}{\\set" + role + "font{" + font.name() + "}}{}";
    }

    private static String html(Color color) {
        return color.hex().substring(1).toUpperCase(Locale.ROOT);
    }
}
