package dev.podbind.man;

/** The fonts of a page. The fixed ones are strings of the {@link Preamble}, since groff warns of them on a terminal. */
enum Font {
    ROMAN("\\fR"),
    BOLD("\\fB"),
    ITALIC("\\fI"),
    BOLD_ITALIC("\\f(BI"),
    FIXED("\\*(Fr"),
    FIXED_BOLD("\\*(Fb"),
    FIXED_ITALIC("\\*(Fi"),
    FIXED_BOLD_ITALIC("\\*(Fx"),
    /** Fixed where there is such a font, else bold. */
    CODE("\\*(Fc");

    private final String escape;

    Font(String escape) {
        this.escape = escape;
    }

    static Font of(boolean fixed, boolean bold, boolean italic) {
        if (fixed) {
            return bold ? (italic ? FIXED_BOLD_ITALIC : FIXED_BOLD) : (italic ? FIXED_ITALIC : FIXED);
        }
        return bold ? (italic ? BOLD_ITALIC : BOLD) : (italic ? ITALIC : ROMAN);
    }

    String escape() {
        return escape;
    }
}
