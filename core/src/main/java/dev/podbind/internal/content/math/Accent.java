package dev.podbind.internal.content.math;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The marks that go above or below a term. */
enum Accent {
    HAT("^", "\u0302"),
    CHECK("ˇ", "\u030c"),
    TILDE("~", "\u0303"),
    ACUTE("´", "\u0301"),
    GRAVE("`", "\u0300"),
    DOT("˙", "\u0307"),
    DDOT("¨", "\u0308"),
    BREVE("˘", "\u0306"),
    BAR("¯", "\u0304"),
    VEC("→", "\u20d7"),
    MATHRING("˚", "\u030a"),
    WIDEHAT("^", "\u0302"),
    WIDETILDE("~", "\u0303"),
    OVERLINE("‾", "\u0305"),
    UNDERLINE("_", "\u0332"),
    OVERRIGHTARROW("→", "\u20d7"),
    OVERLEFTARROW("←", "\u20d6"),
    OVERLEFTRIGHTARROW("↔", "\u20e1"),
    OVERBRACE("⏞", ""),
    UNDERBRACE("⏟", "");

    final String glyph;
    final String combining;

    Accent(String glyph, String combining) {
        this.glyph = glyph;
        this.combining = combining;
    }

    static Optional<Accent> named(String command) {
        return Arrays.stream(values())
                .filter(accent -> accent.command().equals(command))
                .findFirst();
    }

    String command() {
        return "\\" + name().toLowerCase(Locale.ROOT);
    }

    boolean isBelow() {
        return name().startsWith("UNDER");
    }

    boolean grows() {
        return isBelow() || name().startsWith("OVER") || name().startsWith("WIDE");
    }

    boolean isBrace() {
        return this == OVERBRACE || this == UNDERBRACE;
    }
}
