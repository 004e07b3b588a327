package dev.podbind.internal.run;

import java.util.HexFormat;

/** Makes text from a document safe to show in a message. */
public final class MessageText {
    private MessageText() {}

    /** Returns a string of JSON, with its quotes. */
    public static String json(String text) {
        return "\"" + printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + "\"";
    }

    /** Spells each control character by its number. */
    public static String printable(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            escaped.append(Character.isISOControl(c) ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return escaped.toString();
    }
}
