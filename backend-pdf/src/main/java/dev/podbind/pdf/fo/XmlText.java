package dev.podbind.pdf.fo;

/** For text that, like metadata, has not been through the layout passes and may hold any character. */
public final class XmlText {
    private XmlText() {}

    /** Returns the text with a space for each character that XML forbids. */
    public static String clean(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            boolean forbidden = c < ' ' || c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
            clean.appendCodePoint(forbidden ? ' ' : c);
        });
        return clean.toString();
    }
}
