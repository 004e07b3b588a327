package dev.podbind.pdf.design;

import dev.podbind.layout.Token;

/** The colours. Those of text have a contrast of at least 4.5 to 1 on a code panel, so they also read in greyscale. */
public final class Palette {
    public static final String INK = "#000000";
    public static final String MUTED = "#5c6570";
    public static final String ACCENT = "#173f66";
    public static final String LINK = "#14569e";
    public static final String RULE = "#c5ccd4";
    public static final String LEADER = "#98a1ab";
    public static final String PANEL = "#f3f5f7";

    private Palette() {}

    public static String of(Token token) {
        return switch (token) {
            case PLAIN -> INK;
            case KEYWORD -> "#6a2583";
            case TYPE -> "#0b636b";
            case FUNCTION -> "#174a96";
            case VARIABLE -> "#7a3d06";
            case STRING -> "#1d6628";
            case REGEX, NUMBER -> "#a3243b";
            case COMMENT -> MUTED;
        };
    }
}
