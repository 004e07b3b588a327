package dev.podbind.man;

import dev.podbind.layout.Inline;
import dev.podbind.layout.Style;
import dev.podbind.layout.Styles;
import java.util.List;

/** Collects lines for a terminal. All text passes through here, and no control character in it does. */
final class Screen {
    private static final String START = "\u001b[";

    private final StringBuilder out = new StringBuilder();
    private final boolean styled;
    private final boolean coloured;

    Screen(boolean styled, boolean coloured) {
        this.styled = styled;
        this.coloured = coloured;
    }

    /** Leaves one empty line, but none at the top. */
    void gap() {
        int end = out.length();
        if (end > 1 && out.charAt(end - 2) != '\n') {
            out.append('\n');
        }
    }

    /** Writes a line whose styles end with it, since a pager may show it alone. */
    void line(int indent, List<Inline> runs) {
        out.append(" ".repeat(indent));
        String look = "";
        for (Inline run : runs) {
            if (run instanceof Inline.Text text) {
                String next = styled ? look(text) : "";
                if (!next.equals(look)) {
                    out.append(START).append('0').append(next).append('m');
                    look = next;
                }
                append(text.text());
            }
        }
        if (!look.isEmpty()) {
            out.append(START).append("0m");
        }
        while (!out.isEmpty() && out.charAt(out.length() - 1) == ' ') {
            out.setLength(out.length() - 1);
        }
        out.append('\n');
    }

    private void append(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '\u00a0' || character == '\t') {
                out.append(' ');
            } else if (character != '\u00ad') {
                out.append(Character.isISOControl(character) ? '\ufffd' : character);
            }
        }
    }

    /** Only the first eight colours are used, which every terminal suits to its background. */
    private String look(Inline.Text text) {
        Styles styles = text.styles();
        String colour = switch (text.token()) {
            case PLAIN -> styles.monospaced() ? ";36" : "";
            case KEYWORD -> ";35";
            case TYPE, NUMBER -> ";33";
            case FUNCTION -> ";34";
            case VARIABLE -> ";36";
            case STRING, REGEX -> ";32";
            case COMMENT -> ";2";
        };
        return (styles.bold() ? ";1" : "")
                + (styles.italic() || styles.has(Style.UNDERLINE) ? ";4" : "")
                + (coloured ? colour : "");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
