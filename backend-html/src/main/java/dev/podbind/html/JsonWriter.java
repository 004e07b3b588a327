package dev.podbind.html;

import java.util.HexFormat;

/** Writes JSON of arrays, strings and numbers. It holds no {@code <}, so it is safe within a script element. */
final class JsonWriter {
    private final StringBuilder out = new StringBuilder();
    private boolean first = true;

    JsonWriter start() {
        separate().append('[');
        first = true;
        return this;
    }

    JsonWriter end() {
        out.append(']');
        first = false;
        return this;
    }

    JsonWriter value(int number) {
        separate().append(number);
        return this;
    }

    JsonWriter value(CharSequence text) {
        separate().append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || c == '<' || c > '~') {
                // In ASCII, the file does not depend on the encoding that a server claims for it.
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        out.append('"');
        return this;
    }

    /** Writes an array of strings. */
    JsonWriter values(Iterable<String> texts) {
        start();
        texts.forEach(this::value);
        return end();
    }

    /** Returns what was written since the last call, and forgets it. */
    String drain() {
        String written = out.toString();
        out.setLength(0);
        return written;
    }

    private StringBuilder separate() {
        out.append(first ? "" : ",");
        first = false;
        return out;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
